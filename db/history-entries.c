#include "db/history-entries.h"

#include "db/lot-names.h"
#include "db/query.h"

static void
entry_free(gpointer data)
{
    QcHistoryEntry *entry = data;
    const char *texts[] = {entry->lot, entry->by, entry->remark, entry->led_to, entry->reason};

    for (gsize i = 0; i < G_N_ELEMENTS(texts); i++)
        g_free((char *)texts[i]);
    g_free(entry);
}

static GPtrArray *
list_entries(QcDb *db, const char *name, const QcValue *values, GError **error)
{
    g_autoptr(GPtrArray) entries = g_ptr_array_new_with_free_func(entry_free);
    g_auto(QcQuery) query = qc_query_start(db, name, values);

    while (qc_query_next(&query)) {
        QcHistoryEntry *entry = g_new0(QcHistoryEntry, 1);

        g_ptr_array_add(entries, entry);
        entry->id = qc_query_int(&query);
        entry->turn = qc_query_int(&query);
        entry->history_id = qc_query_int(&query);
        entry->defect_class = qc_query_enum(&query, qc_class_names);
        entry->kind = qc_query_enum(&query, qc_switch_kind_names);
        entry->outcome = qc_query_enum(&query, qc_switch_kind_names);
        entry->lot_id = qc_query_int(&query);
        entry->inspected = qc_query_int(&query);
        entry->defective = qc_query_int(&query);
        entry->by = qc_query_dup(&query);
        entry->remark = qc_query_dup(&query);
        entry->at = qc_query_int(&query);
        entry->led_to = qc_query_dup(&query);
        entry->reason = qc_query_dup(&query);
    }
    return qc_query_check(&query, error) ? g_steal_pointer(&entries) : NULL;
}

GPtrArray *
qc_db_list_history(QcDb *db, const QcSwitchStanding *standing, int limit, GError **error)
{
    gint64 rows = limit > 0 ? (gint64)limit * (QC_N_CLASSES - 1) : -1;
    g_autoptr(GPtrArray) entries = list_entries(
        db, "list-history-entries", QC_VALUES(QC_INT(standing->id), QC_INT(rows)), error);

    for (guint i = 0; entries != NULL && i < entries->len; i++) {
        QcHistoryEntry *entry = entries->pdata[i];

        if (entry->lot_id == 0)
            continue;
        entry->lot = qc_db_name_lot(db, entry->lot_id, error);
        if (entry->lot == NULL)
            return NULL;
    }
    return g_steal_pointer(&entries);
}

GPtrArray *
qc_db_list_entries_of_lot(QcDb *db, gint64 lot_id, GError **error)
{
    return list_entries(db, "list-entries-of-lot", QC_VALUES(QC_INT(lot_id)), error);
}

GPtrArray *
qc_db_list_entries_from(QcDb *db, gint64 history_id, gint64 turn, GError **error)
{
    return list_entries(db, "list-entries-from", QC_VALUES(QC_INT(history_id), QC_INT(turn)),
                        error);
}

gboolean
qc_db_has_unmerged_entries(QcDb *db, gint64 history_id, gboolean *found, GError **error)
{
    gint64 any;

    if (!qc_db_select_int(db, "has-unmerged-entries", QC_VALUES(QC_INT(history_id)), &any, error))
        return FALSE;
    *found = any != 0;
    return TRUE;
}

gboolean
qc_db_add_history_entry(QcDb *db, const QcHistoryEntry *entry, const QcSwitchState *led_to,
                        GError **error)
{
    const QcValue *values = QC_VALUES(
        QC_INT(entry->history_id), QC_TEXT(qc_class_names[entry->defect_class]),
        QC_TEXT(qc_switch_kind_names[entry->kind]), QC_INT(entry->lot_id), QC_INT(entry->inspected),
        QC_INT(entry->defective), QC_TEXT(entry->by), QC_TEXT(entry->remark), QC_INT(entry->at),
        QC_TEXT(qc_severity_names[led_to->severity]), QC_BOOL(led_to->discontinued),
        QC_TEXT(led_to->reason), QC_TEXT(qc_standard_names[led_to->standard]), QC_REAL(led_to->aql),
        QC_INT(led_to->lots), QC_INT(led_to->rejected), QC_TEXT(led_to->rejected_lots),
        QC_INT(led_to->accepted_in_row), QC_TEXT(led_to->first_accepted), QC_INT(led_to->score),
        QC_TEXT(entry->lot_id != 0 ? qc_switch_kind_names[entry->outcome] : NULL),
        QC_INT(entry->turn));

    return qc_db_insert(db, "add-history-entry", values, error) != 0;
}

gboolean
qc_db_withdraw_history_entry(QcDb *db, const QcHistoryEntry *entry, GError **error)
{
    return qc_db_insert(db, "add-history-withdrawal", QC_VALUES(QC_INT(entry->id)), error) != 0;
}

gboolean
qc_db_get_next_review(QcDb *db, QcReview *review, GError **error)
{
    g_auto(QcQuery) query = qc_query_start(db, "get-next-review", NULL);

    *review = (QcReview){0};
    if (qc_query_next(&query)) {
        review->id = qc_query_int(&query);
        review->lot_id = qc_query_int(&query);
    }
    return qc_query_check(&query, error);
}

gboolean
qc_db_end_review(QcDb *db, const QcReview *review, GError **error)
{
    g_auto(QcQuery) query = qc_query_start(db, "end-review", QC_VALUES(QC_INT(review->id)));

    qc_query_next(&query);
    return qc_query_check(&query, error);
}
