#include "station/line/recall.h"

gboolean
qc_refuse_key(const char *key, const char *lot, const char *serial, GError **error)
{
    return qc_refuse(error, QC_REFUSAL_KEY_CONFLICT,
                     "the key '%s' belongs to %s of lot %s; give each test a key of its own", key,
                     serial != NULL ? serial : "a unit", lot);
}

static gboolean
is_unlike(const char *asked, const char *stored)
{
    return asked != NULL && !g_str_equal(asked, stored);
}

/* A code may have passed to another lot, or be shared by now. @name may be NULL. */
static gboolean
names_other_lot(QcDb *db, const char *name, const QcLot *lot)
{
    g_autoptr(QcLot) named = name != NULL ? qc_db_get_lot(db, name, NULL) : NULL;

    return named != NULL ? named->id != lot->id : is_unlike(name, lot->code);
}

static gboolean
read_back(QcDb *db, const QcLineRun *line_run, QcLineResult *result, GError **error)
{
    g_autoptr(QcRun) run = qc_db_get_run(db, line_run->run_id, error);
    g_autoptr(QcLot) lot = run != NULL ? qc_db_get_lot_by_id(db, run->lot_id, error) : NULL;
    g_autoptr(QcPart) part = lot != NULL ? qc_db_get_lot_part(db, lot, error) : NULL;

    if (part == NULL)
        return FALSE;
    if (names_other_lot(db, result->lot_name, lot) || is_unlike(result->serial, run->serial))
        return qc_refuse_key(line_run->key, lot->name, run->serial, error);
    if (run->verdict == QC_VERDICT_RUNNING)
        return qc_refuse(error, QC_REFUSAL_BUSY,
                         "%s is still under test on %s; ask again when it has ended", run->serial,
                         run->bench);
    if (result->lot_name == NULL)
        result->lot_name = g_strdup(lot->name);
    result->visual = qc_visual_outcome_of_run(run, part);
    qc_line_result_set_run(result, g_steal_pointer(&run), line_run->counter);
    return qc_line_result_read_lot(result, db, error);
}

gboolean
qc_recall_result(QcDb *db, const QcLineRun *line_run, QcLineResult *result, GError **error)
{
    g_autoptr(QcTransaction) snapshot = NULL;

    /* A run whose verdict could not be stored would otherwise read as running until a restart. */
    if (!qc_db_abort_dead_runs(db, error))
        return FALSE;
    snapshot = qc_db_begin(db, QC_TRANSACTION_READ, error);
    return snapshot != NULL && read_back(db, line_run, result, error);
}
