#include "db/corrections.h"

#include "db/query.h"

const char *const qc_correction_names[] = {"detail", "serial", "withdrawal", "cancellation", NULL};

gint64
qc_db_add_correction(QcDb *db, gint64 lot_id, const QcCorrection *correction, gint64 run_id,
                     GError **error)
{
    const QcValue *values =
        QC_VALUES(QC_INT(lot_id), QC_TEXT(qc_correction_names[correction->kind]),
                  QC_TEXT(correction->subject), QC_TEXT(correction->old_value),
                  QC_TEXT(correction->new_value), QC_INT(run_id), QC_TEXT(correction->reason),
                  QC_TEXT(correction->recorded_by), QC_TEXT(correction->approved_by),
                  QC_INT(g_get_real_time()));

    return qc_db_insert(db, "add-correction", values, error);
}

gboolean
qc_db_move_run(QcDb *db, gint64 lot_id, gint64 correction_id, gint64 run_id, const char *serial,
               GError **error)
{
    gint64 last;

    return qc_db_select_int(db, "get-last-attempt", QC_VALUES(QC_INT(lot_id), QC_TEXT(serial)),
                            &last, error) &&
           qc_db_insert(db, "add-serial-correction",
                        QC_VALUES(QC_INT(lot_id), QC_INT(correction_id), QC_INT(run_id),
                                  QC_TEXT(serial), QC_INT(last + 1)),
                        error) != 0;
}

static void
correction_free(gpointer data)
{
    QcCorrection *correction = data;
    const char *texts[] = {correction->subject, correction->old_value,   correction->new_value,
                           correction->reason,  correction->recorded_by, correction->approved_by};

    for (gsize i = 0; i < G_N_ELEMENTS(texts); i++)
        g_free((char *)texts[i]);
    g_free(correction);
}

GPtrArray *
qc_db_list_corrections(QcDb *db, gint64 lot_id, GError **error)
{
    g_autoptr(GPtrArray) corrections = g_ptr_array_new_with_free_func(correction_free);
    g_auto(QcQuery) query = qc_query_start(db, "list-corrections", QC_VALUES(QC_INT(lot_id)));

    while (qc_query_next(&query)) {
        QcCorrection *correction = g_new(QcCorrection, 1);

        correction->kind = qc_query_enum(&query, qc_correction_names);
        correction->subject = qc_query_dup(&query);
        correction->old_value = qc_query_dup(&query);
        correction->new_value = qc_query_dup(&query);
        correction->reason = qc_query_dup(&query);
        correction->recorded_by = qc_query_dup(&query);
        correction->approved_by = qc_query_dup(&query);
        correction->recorded_at = qc_query_int(&query);
        g_ptr_array_add(corrections, correction);
    }
    return qc_query_check(&query, error) ? g_steal_pointer(&corrections) : NULL;
}

const char *
qc_correction_get_title(const QcCorrection *correction)
{
    static const char *const titles[] = {
        [QC_CORRECTION_DETAIL] = "Corrected detail",
        [QC_CORRECTION_SERIAL] = "Corrected serial",
        [QC_CORRECTION_WITHDRAWAL] = "Withdrawn unit",
        [QC_CORRECTION_CANCELLATION] = "Lot cancelled",
    };

    return titles[correction->kind];
}

static const char *
or_nothing(const char *value)
{
    return value != NULL ? value : "nothing";
}

char *
qc_correction_describe(const QcCorrection *correction)
{
    GString *text = g_string_new(NULL);

    if (correction->kind == QC_CORRECTION_DETAIL)
        g_string_printf(text, "%s from %s to %s: ", correction->subject,
                        or_nothing(correction->old_value), or_nothing(correction->new_value));
    else if (correction->kind == QC_CORRECTION_SERIAL)
        g_string_printf(text, "%s to %s: ", correction->old_value, correction->new_value);
    else if (correction->kind == QC_CORRECTION_WITHDRAWAL)
        g_string_printf(text, "%s: ", correction->subject);
    g_string_append_printf(text, "%s (%s, ", correction->reason, correction->recorded_by);
    if (correction->approved_by != NULL)
        g_string_append_printf(text, "approved by %s)", correction->approved_by);
    else
        g_string_append(text, "without a PIN)");
    return g_string_free(text, FALSE);
}
