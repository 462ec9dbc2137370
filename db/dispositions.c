#include "db/dispositions.h"

#include "db/query.h"

const char *const qc_disposition_names[] = {"accept",     "return", "sort",
                                            "concession", "scrap",  NULL};
const char *const qc_disposition_titles[] = {
    "accept", "return to the supplier", "sort 100 %", "use as is under concession", "scrap", NULL,
};

static void
disposition_free(gpointer data)
{
    QcDisposition *disposition = data;

    g_free(disposition->reason);
    g_free(disposition->recorded_by);
    g_free(disposition->approved_by);
    g_free(disposition);
}

gboolean
qc_db_add_disposition(QcDb *db, gint64 lot_id, QcDispositionKind kind, const char *reason,
                      const char *recorded_by, const char *approved_by, GError **error)
{
    const QcValue *values =
        QC_VALUES(QC_INT(lot_id), QC_TEXT(qc_disposition_names[kind]), QC_TEXT(reason),
                  QC_TEXT(recorded_by), QC_TEXT(approved_by), QC_INT(g_get_real_time()));

    return qc_db_insert(db, "add-disposition", values, error) != 0;
}

GPtrArray *
qc_db_list_dispositions(QcDb *db, gint64 lot_id, GError **error)
{
    g_autoptr(GPtrArray) dispositions = g_ptr_array_new_with_free_func(disposition_free);
    g_auto(QcQuery) query = qc_query_start(db, "list-dispositions", QC_VALUES(QC_INT(lot_id)));

    while (qc_query_next(&query)) {
        QcDisposition *disposition = g_new0(QcDisposition, 1);

        g_ptr_array_add(dispositions, disposition);
        disposition->kind = qc_query_enum(&query, qc_disposition_names);
        disposition->reason = qc_query_dup(&query);
        disposition->recorded_by = qc_query_dup(&query);
        disposition->approved_by = qc_query_dup(&query);
        disposition->recorded_at = qc_query_int(&query);
    }
    return qc_query_check(&query, error) ? g_steal_pointer(&dispositions) : NULL;
}

char *
qc_disposition_describe(const QcDisposition *disposition)
{
    GString *text = g_string_new(qc_disposition_titles[disposition->kind]);

    if (disposition->reason != NULL)
        g_string_append_printf(text, ": %s", disposition->reason);
    g_string_append_printf(text, " (%s", disposition->recorded_by);
    if (disposition->approved_by != NULL)
        g_string_append_printf(text, ", approved by %s", disposition->approved_by);
    g_string_append_c(text, ')');
    return g_string_free(text, FALSE);
}
