#include "db/runs.h"

#include "db/connection.h"
#include "db/query.h"
#include "db/run-rows.h"

QcRun *
qc_run_new_blank(void)
{
    QcRun *run = g_new0(QcRun, 1);

    run->verdict = QC_VERDICT_RUNNING;
    run->cause_position = -1;
    run->steps = g_ptr_array_new_with_free_func((GDestroyNotify)qc_step_free);
    run->instruments = g_ptr_array_new_with_free_func((GDestroyNotify)qc_used_instrument_free);
    run->warnings = g_ptr_array_new_with_free_func(g_free);
    return run;
}

QcRun *
qc_run_new(void)
{
    QcRun *run = qc_run_new_blank();

    run->uuid = g_uuid_string_random();
    run->software = g_strdup(QC_VERSION);
    run->started_at = g_get_real_time();
    return run;
}

void
qc_run_free(QcRun *run)
{
    if (run == NULL)
        return;
    g_free(run->uuid);
    g_free(run->serial);
    g_free(run->operator_name);
    g_free(run->station);
    g_free(run->bench);
    g_free(run->software);
    g_free(run->visual);
    g_free(run->sim_faults);
    g_free(run->detail);
    g_free(run->retest_reason);
    qc_void_clear(&run->voided);
    g_ptr_array_unref(run->steps);
    g_ptr_array_unref(run->instruments);
    g_ptr_array_unref(run->warnings);
    g_free(run);
}

const QcStep *
qc_run_get_cause(const QcRun *run)
{
    for (guint i = 0; i < run->steps->len; i++) {
        const QcStep *step = run->steps->pdata[i];

        if (step->position == run->cause_position)
            return step;
    }
    /* Earlier versions, and trials, do not store it. */
    return qc_attempt_find_cause(run->steps, run->verdict);
}

static gint64
time_or_now(gint64 time_us)
{
    return time_us != 0 ? time_us : g_get_real_time();
}

static gint64
insert_run(QcDb *db, const QcRun *run, gint64 attempt, GError **error)
{
    gint64 setup_id = qc_db_freeze_setup(db, run->instruments, run->warnings, error);
    const QcValue *values =
        QC_VALUES(QC_TEXT(run->uuid), QC_INT(run->lot_id), QC_TEXT(run->serial), QC_INT(attempt),
                  QC_TEXT(run->operator_name), QC_TEXT(run->station), QC_TEXT(run->bench),
                  QC_TEXT(run->software), QC_TEXT(run->visual), QC_TEXT(run->sim_faults),
                  QC_INT(run->started_at), QC_INT(setup_id), QC_INT(run->approval_id),
                  QC_TEXT(run->retest_reason));

    return setup_id != 0 ? qc_db_insert(db, "add-run", values, error) : 0;
}

static gboolean
add_line_run(QcDb *db, QcRun *run, gint64 id, GError **error)
{
    QcLineRun *line_run = g_steal_pointer(&run->line_run);

    if (line_run == NULL)
        return TRUE;
    line_run->run_id = id;
    return qc_db_add_line_run(db, line_run, run->station, run->bench, error);
}

gboolean
qc_db_start_run(QcDb *db, QcRun *run, GError **error)
{
    g_autoptr(QcTransaction) transaction = qc_db_begin(db, QC_TRANSACTION_WRITE, error);
    gint64 last_attempt;

    if (transaction == NULL || !qc_db_check_lot_is_open(db, run->lot_id, error))
        return FALSE;
    if (run->new_serial) {
        g_free(run->serial);
        run->serial = qc_db_make_serial(db, run->lot_id, error);
        if (run->serial == NULL)
            return FALSE;
    }
    if (!qc_db_select_int(db, "get-last-attempt",
                          QC_VALUES(QC_INT(run->lot_id), QC_TEXT(run->serial)), &last_attempt,
                          error))
        return FALSE;

    gint64 id = insert_run(db, run, last_attempt + 1, error);

    if (id == 0 || !add_line_run(db, run, id, error))
        return FALSE;
    /* Held before the row can be seen, or another connection would take the run for dead. */
    if (!qc_locks_hold_run(db->locks, id, error))
        return FALSE;
    if (!qc_transaction_commit(transaction, error)) {
        qc_locks_release_run(db->locks, id);
        return FALSE;
    }
    run->id = id;
    run->attempt = last_attempt + 1;
    return TRUE;
}

void
qc_db_release_run(QcDb *db, const QcRun *run)
{
    qc_locks_release_run(db->locks, run->id);
}

static gboolean
add_draw(QcDb *db, const QcRun *run, GError **error)
{
    gint64 id;

    return qc_db_select_int(db, "find-draw", QC_VALUES(QC_INT(run->id)), &id, error) &&
           (id != 0 || qc_db_insert(db, "add-draw", QC_VALUES(QC_INT(run->lot_id), QC_INT(run->id)),
                                    error) != 0);
}

gboolean
qc_db_draw_run(QcDb *db, QcRun *run, GError **error)
{
    g_autoptr(QcTransaction) transaction = NULL;

    if (run->drawn)
        return TRUE;
    transaction = qc_db_begin(db, QC_TRANSACTION_DURABLE, error);
    run->drawn = transaction != NULL && add_draw(db, run, error) &&
                 qc_transaction_commit(transaction, error);
    return run->drawn;
}

gboolean
qc_db_insert_measurement(QcDb *db, const char *name, gint64 step_id,
                         const QcMeasurement *measurement, GError **error)
{
    const QcRange *range = &measurement->range;
    const QcValue *values = QC_VALUES(
        QC_INT(step_id), QC_TEXT(measurement->name), QC_TEXT(measurement->point),
        QC_REAL(measurement->value), QC_TEXT(measurement->unit), QC_REAL(range->min),
        QC_REAL(range->max), QC_BOOL(range->min_exclusive), QC_BOOL(range->max_exclusive),
        QC_TEXT(measurement->clause), QC_BOOL(measurement->passed), QC_BOOL(measurement->marginal));

    return qc_db_insert(db, name, values, error) != 0;
}

gboolean
qc_db_add_step(QcDb *db, const QcRun *run, const QcStep *step, GError **error)
{
    gboolean draws = qc_step_draws_unit(step);
    g_autoptr(QcTransaction) transaction =
        qc_db_begin(db, draws ? QC_TRANSACTION_DURABLE : QC_TRANSACTION_WRITE, error);
    const QcValue *values = QC_VALUES(
        QC_INT(run->id), QC_INT(step->position), QC_TEXT(step->name),
        QC_TEXT(qc_step_verdict_names[step->verdict]), QC_TEXT(qc_class_names[step->defect_class]),
        QC_TEXT(step->detail), QC_TEXT(step->clause), QC_INT(step->started_at),
        QC_INT(time_or_now(step->ended_at)), QC_TEXT(step->answered_by));
    gint64 id = transaction != NULL ? qc_db_insert(db, "add-step", values, error) : 0;

    if (id == 0)
        return FALSE;
    for (guint i = 0; i < step->measurements->len; i++) {
        if (!qc_db_insert_measurement(db, "add-measurement", id, step->measurements->pdata[i],
                                      error))
            return FALSE;
    }
    return qc_db_add_findings(db, id, step->findings, step->breaches, error) &&
           (!draws || add_draw(db, run, error)) && qc_transaction_commit(transaction, error);
}

static gboolean
store_verdict(QcDb *db, const QcRun *run, GError **error)
{
    g_autoptr(QcTransaction) transaction = qc_db_begin(db, QC_TRANSACTION_DURABLE, error);
    const QcValue *values =
        QC_VALUES(QC_INT(run->id), QC_TEXT(qc_verdict_names[run->verdict]),
                  QC_TEXT(qc_class_names[run->defect_class]), QC_TEXT(run->detail),
                  QC_INT(time_or_now(run->ended_at)), QC_INT(run->cause_position));

    return transaction != NULL && qc_db_insert(db, "add-verdict", values, error) &&
           (!qc_verdict_draws_unit(run->verdict) || add_draw(db, run, error)) &&
           qc_transaction_commit(transaction, error);
}

gboolean
qc_db_finish_run(QcDb *db, const QcRun *run, GError **error)
{
    gboolean stored = store_verdict(db, run, error);

    qc_locks_release_run(db->locks, run->id);
    return stored;
}
