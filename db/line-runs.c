#include "db/line-runs.h"

#include "criteria/verdict.h"
#include "db/query.h"

void
qc_line_run_clear(QcLineRun *line_run)
{
    g_clear_pointer(&line_run->key, g_free);
}

gboolean
qc_db_add_line_run(QcDb *db, QcLineRun *line_run, const char *station, const char *bench,
                   GError **error)
{
    gint64 last;

    if (!qc_db_select_int(db, "get-last-line-counter",
                          QC_VALUES(QC_TEXT(station), QC_TEXT(bench), QC_BOOL(line_run->simulated)),
                          &last, error))
        return FALSE;
    line_run->counter = last + 1;
    return qc_db_insert(db, "add-line-run",
                        QC_VALUES(QC_INT(line_run->run_id), QC_TEXT(station), QC_TEXT(bench),
                                  QC_BOOL(line_run->simulated), QC_INT(line_run->counter),
                                  QC_TEXT(line_run->key), QC_BOOL(line_run->held)),
                        error) != 0;
}

static gboolean
find(QcDb *db, const char *name, const QcValue *values, QcLineRun *found, GError **error)
{
    g_auto(QcQuery) query = qc_query_start(db, name, values);

    *found = (QcLineRun){0};
    if (qc_query_next(&query)) {
        found->run_id = qc_query_int(&query);
        found->counter = qc_query_int(&query);
        found->key = qc_query_dup(&query);
        found->simulated = qc_query_int(&query) != 0;
        found->held = qc_query_int(&query) != 0;
    }
    return qc_query_check(&query, error);
}

gboolean
qc_db_find_line_run(QcDb *db, const char *key, QcLineRun *found, GError **error)
{
    return find(db, "find-line-run-by-key", QC_VALUES(QC_TEXT(key)), found, error);
}

gboolean
qc_db_find_last_line_run(QcDb *db, const char *station, const char *bench, gboolean simulated,
                         QcLineRun *found, GError **error)
{
    return find(db, "find-last-line-run",
                QC_VALUES(QC_TEXT(station), QC_TEXT(bench), QC_BOOL(simulated)), found, error);
}

GArray *
qc_db_list_line_failures(QcDb *db, const char *station, const char *bench, gboolean simulated,
                         guint limit, GError **error)
{
    g_autoptr(GArray) ids = g_array_new(FALSE, FALSE, sizeof(gint64));
    g_auto(QcQuery) query =
        qc_query_start(db, "list-line-runs-newest-first",
                       QC_VALUES(QC_TEXT(station), QC_TEXT(bench), QC_BOOL(simulated)));

    while (ids->len < limit && qc_query_next(&query)) {
        gint64 id = qc_query_int(&query);
        QcVerdict verdict = qc_query_enum(&query, qc_verdict_names);
        gboolean cleared = qc_query_int(&query) != 0;

        if (cleared || verdict == QC_VERDICT_PASS || verdict == QC_VERDICT_INCOMPLETE)
            break;
        if (verdict == QC_VERDICT_FAIL)
            g_array_prepend_val(ids, id);
    }
    return qc_query_check(&query, error) ? g_steal_pointer(&ids) : NULL;
}

static gboolean
add_once(QcDb *db, const char *check, const char *add, gint64 run_id, const char *controller,
         GError **error)
{
    g_autoptr(QcTransaction) transaction = qc_db_begin(db, QC_TRANSACTION_WRITE, error);
    const QcValue *values =
        QC_VALUES(QC_INT(run_id), QC_TEXT(controller), QC_INT(g_get_real_time()));
    gint64 known;

    return transaction != NULL &&
           qc_db_select_int(db, check, QC_VALUES(QC_INT(run_id)), &known, error) &&
           (known || qc_db_insert(db, add, values, error) != 0) &&
           qc_transaction_commit(transaction, error);
}

gboolean
qc_db_acknowledge_run(QcDb *db, gint64 run_id, const char *controller, GError **error)
{
    return add_once(db, "is-run-acknowledged", "add-line-acknowledgement", run_id, controller,
                    error);
}

gboolean
qc_db_clear_like_failures(QcDb *db, gint64 run_id, const char *controller, GError **error)
{
    return add_once(db, "is-run-cleared", "add-line-clearance", run_id, controller, error);
}
