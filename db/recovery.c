#include "criteria/verdict.h"
#include "db/connection.h"
#include "db/query.h"

static GArray *
find_dead_runs(QcDb *db, GError **error)
{
    g_autoptr(GArray) ids = g_array_new(FALSE, FALSE, sizeof(gint64));
    g_auto(QcQuery) query = qc_query_start(db, "list-unfinished-runs", NULL);

    while (qc_query_next(&query)) {
        gint64 id = qc_query_int(&query);
        gboolean held = FALSE;

        if (!qc_locks_probe_run(db->locks, id, &held, error))
            return NULL;
        if (!held)
            g_array_append_val(ids, id);
    }
    return qc_query_check(&query, error) ? g_steal_pointer(&ids) : NULL;
}

static gboolean
abort_run(QcDb *db, gint64 id, GError **error)
{
    const QcValue *values = QC_VALUES(QC_INT(id), QC_TEXT(qc_verdict_names[QC_VERDICT_ABORTED]),
                                      QC_TEXT(qc_class_names[QC_CLASS_NONE]),
                                      QC_TEXT("the program stopped before it stored a verdict"),
                                      QC_INT(g_get_real_time()), QC_INT(-1));

    return qc_db_insert(db, "add-verdict", values, error) != 0;
}

/* Under the write lock no run can finish between being listed and being probed. */
static gboolean
abort_under_write_lock(QcDb *db, GError **error)
{
    g_autoptr(QcTransaction) transaction = qc_db_begin(db, QC_TRANSACTION_WRITE, error);
    g_autoptr(GArray) dead = transaction != NULL ? find_dead_runs(db, error) : NULL;

    if (dead == NULL)
        return FALSE;
    for (guint i = 0; i < dead->len; i++) {
        if (!abort_run(db, g_array_index(dead, gint64, i), error))
            return FALSE;
    }
    return qc_transaction_commit(transaction, error);
}

gboolean
qc_db_abort_dead_runs(QcDb *db, GError **error)
{
    /* There are usually none, and then opening waits for no writer. */
    g_autoptr(GArray) suspects = find_dead_runs(db, error);

    return suspects != NULL && (suspects->len == 0 || abort_under_write_lock(db, error));
}
