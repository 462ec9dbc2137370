#include "db/trials.h"

#include "criteria/reliability.h"
#include "db/definitions.h"
#include "db/query.h"
#include "db/run-rows.h"

const char *const qc_phase_names[] = {"before", "after", NULL};

void
qc_trial_free(QcTrial *trial)
{
    if (trial == NULL)
        return;
    if (trial->stress != NULL) {
        g_free(trial->stress->applied);
        g_free(trial->stress->recorded_by);
        g_free(trial->stress);
    }
    for (int phase = 0; phase < QC_N_PHASES; phase++)
        g_ptr_array_unref(trial->runs[phase]);
    g_clear_pointer(&trial->part, qc_part_free);
    g_free(trial->uuid);
    g_free(trial->name);
    g_free(trial->lot_name);
    g_free(trial->opened_by);
    g_free(trial);
}

gboolean
qc_db_add_trial(QcDb *db, const QcNewTrial *trial, GError **error)
{
    g_autoptr(QcTransaction) transaction = qc_db_begin(db, QC_TRANSACTION_DURABLE, error);
    g_autofree char *uuid = g_uuid_string_random();
    gint64 taken;

    if (transaction == NULL ||
        !qc_db_select_int(db, "find-trial", QC_VALUES(QC_TEXT(trial->name)), &taken, error))
        return FALSE;
    if (taken != 0)
        return qc_fail(error, QC_ERROR_INPUT, "trial %s exists already; choose another name",
                       trial->name);

    gint64 definition_id = qc_db_freeze_definition(db, trial->part, error);
    const QcValue *values =
        QC_VALUES(QC_TEXT(uuid), QC_TEXT(trial->name), QC_TEXT(trial->kind), QC_INT(definition_id),
                  QC_INT(trial->lot_id), QC_BOOL(trial->simulated), QC_TEXT(trial->station),
                  QC_TEXT(QC_VERSION), QC_TEXT(trial->opened_by), QC_INT(g_get_real_time()));

    return definition_id != 0 && qc_db_insert(db, "add-trial", values, error) &&
           qc_transaction_commit(transaction, error);
}

gboolean
qc_db_add_trial_stress(QcDb *db, const QcTrial *trial, const QcStress *stress, GError **error)
{
    const QcValue *values =
        QC_VALUES(QC_INT(trial->id), QC_TEXT(stress->applied), QC_REAL(stress->duration_h),
                  QC_INT(stress->cycles), QC_REAL(stress->recovery_h), QC_TEXT(stress->recorded_by),
                  QC_INT(stress->recorded_at));

    return qc_db_insert(db, "add-trial-stress", values, error) != 0;
}

static gboolean
insert_step(QcDb *db, const QcRun *run, const QcStep *step, GError **error)
{
    const QcValue *values = QC_VALUES(
        QC_INT(run->id), QC_INT(step->position), QC_TEXT(step->name),
        QC_TEXT(qc_step_verdict_names[step->verdict]), QC_TEXT(qc_class_names[step->defect_class]),
        QC_TEXT(step->detail), QC_TEXT(step->clause), QC_INT(step->started_at),
        QC_INT(MAX(step->started_at, step->ended_at)));
    gint64 id = qc_db_insert(db, "add-trial-step", values, error);

    for (guint i = 0; id != 0 && i < step->measurements->len; i++) {
        if (!qc_db_insert_measurement(db, "add-trial-measurement", id, step->measurements->pdata[i],
                                      error))
            return FALSE;
    }
    return id != 0;
}

gboolean
qc_db_add_trial_run(QcDb *db, const QcTrial *trial, QcPhase phase, QcRun *run, GError **error)
{
    g_autoptr(QcTransaction) transaction = qc_db_begin(db, QC_TRANSACTION_DURABLE, error);
    gint64 setup_id =
        transaction != NULL ? qc_db_freeze_setup(db, run->instruments, run->warnings, error) : 0;
    const QcValue *values = QC_VALUES(
        QC_INT(trial->id), QC_TEXT(qc_phase_names[phase]), QC_TEXT(run->uuid), QC_TEXT(run->serial),
        QC_INT(run->attempt), QC_TEXT(run->operator_name), QC_TEXT(run->station),
        QC_TEXT(run->bench), QC_TEXT(run->software), QC_TEXT(run->visual), QC_TEXT(run->sim_faults),
        QC_INT(run->started_at), QC_INT(run->ended_at != 0 ? run->ended_at : g_get_real_time()),
        QC_TEXT(qc_verdict_names[run->verdict]), QC_TEXT(qc_class_names[run->defect_class]),
        QC_TEXT(run->detail), QC_INT(setup_id));

    run->id = setup_id != 0 ? qc_db_insert(db, "add-trial-run", values, error) : 0;
    if (run->id == 0)
        return FALSE;
    for (guint i = 0; i < run->steps->len; i++) {
        if (!insert_step(db, run, run->steps->pdata[i], error))
            return FALSE;
    }
    return qc_transaction_commit(transaction, error);
}

static gboolean
read_stress(QcDb *db, QcTrial *trial, GError **error)
{
    g_auto(QcQuery) query = qc_query_start(db, "get-trial-stress", QC_VALUES(QC_INT(trial->id)));

    if (qc_query_next(&query)) {
        QcStress *stress = trial->stress = g_new0(QcStress, 1);

        stress->applied = qc_query_dup(&query);
        stress->duration_h = qc_query_real(&query);
        stress->cycles = qc_query_int(&query);
        stress->recovery_h = qc_query_real(&query);
        stress->recorded_by = qc_query_dup(&query);
        stress->recorded_at = qc_query_int(&query);
    }
    return qc_query_check(&query, error);
}

static gboolean
read_steps(QcDb *db, QcRun *run, GError **error)
{
    g_auto(QcQuery) query = qc_query_start(db, "list-trial-steps", QC_VALUES(QC_INT(run->id)));

    while (qc_query_next(&query)) {
        gint64 id = qc_query_int(&query);
        QcStep *step = qc_db_read_step_columns(&query);

        g_ptr_array_add(run->steps, step);
        if (!qc_db_read_measurements(db, "list-trial-measurements", id, step, error))
            return FALSE;
    }
    return qc_query_check(&query, error);
}

static gboolean
read_runs(QcDb *db, QcTrial *trial, GError **error)
{
    g_auto(QcQuery) query = qc_query_start(db, "list-trial-runs", QC_VALUES(QC_INT(trial->id)));

    while (qc_query_next(&query)) {
        gboolean after = qc_query_enum(&query, qc_phase_names) == QC_PHASE_AFTER;
        QcRun *run = qc_run_new_blank();

        g_ptr_array_add(trial->runs[after ? QC_PHASE_AFTER : QC_PHASE_BEFORE], run);
        qc_db_read_run_columns(&query, run);
        if (!qc_db_read_setup(db, qc_query_int(&query), run->instruments, run->warnings, error) ||
            !read_steps(db, run, error))
            return FALSE;
    }
    return qc_query_check(&query, error);
}

/* While the query is on its row, those inside it read the same snapshot. */
static QcTrial *
read_trial(QcDb *db, gint64 id, GError **error)
{
    g_auto(QcQuery) query = qc_query_start(db, "get-trial", QC_VALUES(QC_INT(id)));

    if (!qc_query_expect_row(&query, error))
        return NULL;

    g_autoptr(QcTrial) trial = g_new0(QcTrial, 1);
    const char *kind;

    for (int phase = 0; phase < QC_N_PHASES; phase++)
        trial->runs[phase] = g_ptr_array_new_with_free_func((GDestroyNotify)qc_run_free);
    trial->id = id;
    trial->uuid = qc_query_dup(&query);
    trial->name = qc_query_dup(&query);
    kind = qc_query_text(&query);
    trial->lot_name = qc_query_dup(&query);
    trial->simulated = qc_query_int(&query);
    trial->opened_by = qc_query_dup(&query);
    trial->opened_at = qc_query_int(&query);
    trial->part = qc_db_load_definition(db, qc_query_text(&query), error);
    if (trial->part != NULL)
        trial->spec = qc_part_find_stress(trial->part, kind, error);
    if (trial->spec == NULL || !read_stress(db, trial, error) || !read_runs(db, trial, error))
        return NULL;
    return g_steal_pointer(&trial);
}

QcTrial *
qc_db_get_trial(QcDb *db, const char *name, GError **error)
{
    gint64 id;

    if (!qc_db_select_int(db, "find-trial", QC_VALUES(QC_TEXT(name)), &id, error))
        return NULL;
    if (id != 0)
        return read_trial(db, id, error);
    qc_fail(error, QC_ERROR_INPUT, "there is no trial %s in %s; 'lcdqc trial list' names them",
            name, qc_db_get_path(db));
    return NULL;
}

GPtrArray *
qc_db_list_trials(QcDb *db, const char *serial, GError **error)
{
    g_autoptr(GPtrArray) trials = g_ptr_array_new_with_free_func((GDestroyNotify)qc_trial_free);
    g_auto(QcQuery) query = qc_query_start(db, "list-trials", QC_VALUES(QC_TEXT(serial)));

    while (qc_query_next(&query)) {
        QcTrial *trial = read_trial(db, qc_query_int(&query), error);

        if (trial == NULL)
            return NULL;
        g_ptr_array_add(trials, trial);
    }
    return qc_query_check(&query, error) ? g_steal_pointer(&trials) : NULL;
}
