#include "db/attempts.h"

#include "criteria/spelling.h"
#include "db/query.h"

/* Leaves room for the number within a serial's 100 characters. */
#define MAX_STEM_CHARACTERS 80

void
qc_void_clear(QcVoid *voided)
{
    g_free(voided->reason);
    g_free(voided->recorded_by);
    g_free(voided->approved_by);
}

static void
note_free(gpointer data)
{
    QcAttemptNote *note = data;

    g_free(note->serial);
    g_free(note->retest_reason);
    qc_void_clear(&note->voided);
    g_free(note);
}

GPtrArray *
qc_db_list_attempt_notes(QcDb *db, gint64 lot_id, GError **error)
{
    g_autoptr(GPtrArray) notes = g_ptr_array_new_with_free_func(note_free);
    g_auto(QcQuery) query = qc_query_start(db, "list-attempt-notes", QC_VALUES(QC_INT(lot_id)));

    while (qc_query_next(&query)) {
        QcAttemptNote *note = g_new0(QcAttemptNote, 1);

        note->serial = qc_query_dup(&query);
        note->attempt = qc_query_int(&query);
        note->verdict = qc_query_enum(&query, qc_verdict_names);
        note->retest_reason = qc_query_dup(&query);
        note->voided.reason = qc_query_dup(&query);
        note->voided.recorded_by = qc_query_dup(&query);
        note->voided.approved_by = qc_query_dup(&query);
        note->voided.recorded_at = qc_query_int(&query);
        note->voided_by_pin = qc_query_int(&query) != 0;
        g_ptr_array_add(notes, note);
    }
    return qc_query_check(&query, error) ? g_steal_pointer(&notes) : NULL;
}

gboolean
qc_db_add_void(QcDb *db, gint64 lot_id, gint64 run_id, const QcVoid *voided, GError **error)
{
    g_autoptr(QcTransaction) transaction = qc_db_begin(db, QC_TRANSACTION_DURABLE, error);
    const QcValue *values =
        QC_VALUES(QC_INT(run_id), QC_TEXT(voided->reason), QC_TEXT(voided->recorded_by),
                  QC_TEXT(voided->approved_by), QC_INT(voided->recorded_at));
    gint64 earlier;

    if (transaction == NULL || !qc_db_check_lot_is_open(db, lot_id, error) ||
        !qc_db_select_int(db, "find-void", QC_VALUES(QC_INT(run_id)), &earlier, error))
        return FALSE;
    if (earlier != 0)
        return qc_fail(error, QC_ERROR_INPUT,
                       "the attempt has been voided meanwhile; see 'lcdqc lot show'");
    return qc_db_insert(db, "add-void", values, error) != 0 &&
           qc_transaction_commit(transaction, error);
}

gboolean
qc_db_find_attempt(QcDb *db, gint64 lot_id, const char *serial, int attempt, gint64 *run_id,
                   GError **error)
{
    return qc_db_select_int(db, "find-attempt",
                            QC_VALUES(QC_INT(lot_id), QC_TEXT(serial), QC_INT(attempt)), run_id,
                            error);
}

GStrv
qc_db_list_like_serials(QcDb *db, gint64 lot_id, const char *serial, GError **error)
{
    g_autofree char *key = qc_serial_make_twin_key(serial, FALSE);
    g_autoptr(GStrvBuilder) twins = g_strv_builder_new();
    g_auto(QcQuery) query =
        qc_query_start(db, "list-like-serials", QC_VALUES(QC_INT(lot_id), QC_TEXT(key)));

    while (qc_query_next(&query)) {
        const char *stored = qc_query_text(&query);
        g_autofree char *stored_key = qc_serial_make_twin_key(stored, FALSE);

        if (g_str_equal(stored_key, key))
            g_strv_builder_add(twins, stored);
    }
    return qc_query_check(&query, error) ? g_strv_builder_end(twins) : NULL;
}

GArray *
qc_db_list_lots_with_failed_step(QcDb *db, gint64 lot_id, const char *serial, GError **error)
{
    return qc_db_select_ids(db, "list-lots-with-failed-step",
                            QC_VALUES(QC_INT(lot_id), QC_TEXT(serial)), error);
}

static char *
make_prefix(QcDb *db, gint64 lot_id, GError **error)
{
    g_auto(QcQuery) query = qc_query_start(db, "get-serial-prefix",
                                           QC_VALUES(QC_INT(MAX_STEM_CHARACTERS), QC_INT(lot_id)));

    return qc_query_expect_row(&query, error) ? qc_query_dup(&query) : NULL;
}

char *
qc_db_make_serial(QcDb *db, gint64 lot_id, GError **error)
{
    g_autofree char *prefix = make_prefix(db, lot_id, error);
    gint64 number, used;

    if (prefix == NULL ||
        !qc_db_select_int(db, "get-last-serial-number", QC_VALUES(QC_TEXT(prefix)), &number, error))
        return NULL;
    for (;;) {
        g_autofree char *serial = g_strdup_printf("%s%04" G_GINT64_FORMAT, prefix, ++number);

        if (!qc_db_select_int(db, "is-serial-used", QC_VALUES(QC_TEXT(serial)), &used, error))
            return NULL;
        if (!used)
            return g_steal_pointer(&serial);
    }
}
