#include "station/line/opening.h"

#include "station/engine.h"
#include "station/line/recall.h"
#include "station/operators.h"
#include "station/waivers.h"

/* How far back like failures are counted, which leaves room for retests among them. */
#define RUNS_PER_LIKE_FAILURE 10

static gboolean
check_config(const QcBench *bench, const QcMachineConfig *config, GError **error)
{
    QcVisual visual;

    if (config->sim_faults != NULL && config->sim_faults[0] != NULL &&
        !qc_bench_is_simulated(bench))
        return qc_fail(error, QC_ERROR_INPUT,
                       "%s is a real bench and cannot simulate the fault %s; use --bench sim",
                       qc_bench_get_name(bench), config->sim_faults[0]);
    return qc_engine_choose_visual(bench, config->visual, &visual, error);
}

/* After a power cut, the instruments may well come up later than the server does. */
static gboolean
take_bench(QcStation *station, QcLineOpening *opening, GError **error)
{
    g_autoptr(GError) cause = NULL;
    gboolean taken;

    if (!qc_station_probe_bench(station, &taken, error))
        return FALSE;
    if (qc_station_hold_bench(station, &cause))
        return TRUE;
    if (taken || opening->simulated || !g_error_matches(cause, QC_ERROR, QC_ERROR_STATION)) {
        g_propagate_error(error, g_steal_pointer(&cause));
        return FALSE;
    }
    opening->lost_bench = g_steal_pointer(&cause);
    return TRUE;
}

/* A restart must not be a way to go on with a worn socket. */
static gboolean
recount_failures(QcStation *station, const QcBench *bench, QcLineOpening *opening, GError **error)
{
    QcDb *db = qc_station_get_db(station, NULL);
    g_autoptr(GArray) ids = qc_db_list_line_failures(
        db, qc_station_get_name(station), qc_bench_get_name(bench), opening->simulated,
        opening->faults.like_failures * RUNS_PER_LIKE_FAILURE, error);

    for (guint i = 0; ids != NULL && i < ids->len; i++) {
        g_autoptr(QcRun) run = qc_db_get_run(db, g_array_index(ids, gint64, i), error);

        if (run == NULL)
            return FALSE;
        /* Only a streak that lasts to the end raises the fault. */
        qc_faults_set(&opening->faults, QC_FAULT_LIKE_FAILURES, NULL);
        qc_faults_count_run(&opening->faults, run);
    }
    return ids != NULL;
}

static gboolean
restore(QcStation *station, const QcBench *bench, QcLineOpening *opening, GError **error)
{
    QcDb *db = qc_station_get_db(station, NULL);
    g_auto(QcLineRun) last = {0};

    if (!qc_db_find_last_line_run(db, qc_station_get_name(station), qc_bench_get_name(bench),
                                  opening->simulated, &last, error))
        return FALSE;
    opening->counter = last.counter;
    opening->last_run_id = last.run_id;
    if (!last.held)
        return TRUE;
    opening->held = qc_line_result_new(NULL, NULL, last.key);
    return qc_recall_result(db, &last, opening->held, error);
}

gboolean
qc_line_open(QcStation *station, const QcMachineConfig *config, QcLineOpening *opening,
             GError **error)
{
    const QcBench *bench = qc_station_get_bench(station, error);

    if (bench == NULL)
        return FALSE;
    opening->simulated = qc_bench_is_simulated(bench);
    opening->faults.like_failures = config->like_failures;
    return check_config(bench, config, error) && qc_station_get_db(station, error) != NULL &&
           qc_operator_check_active(station, error) && qc_waivers_check(station, error) &&
           take_bench(station, opening, error) && restore(station, bench, opening, error) &&
           recount_failures(station, bench, opening, error);
}
