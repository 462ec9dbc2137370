#include "station/engine.h"

#include "criteria/names.h"
#include "station/admission.h"
#include "station/approval/sample.h"
#include "station/attempt.h"
#include "station/field.h"
#include "station/judgement.h"
#include "station/lot.h"
#include "station/operators.h"
#include "station/outcome.h"
#include "station/sequence.h"
#include "station/waivers.h"

gboolean
qc_engine_choose_visual(const QcBench *bench, const char *name, QcVisual *visual, GError **error)
{
    gboolean simulated = qc_bench_is_simulated(bench);
    int chosen = simulated ? QC_VISUAL_SIM : QC_VISUAL_ASK;

    if (name != NULL)
        chosen = qc_names_parse(qc_visual_names, "visual mode", name, error);
    if (chosen < 0)
        return FALSE;
    *visual = (QcVisual)chosen;
    return simulated || chosen != QC_VISUAL_SIM ||
           qc_fail(error, QC_ERROR_INPUT,
                   "the simulated inspector cannot judge a real module; use --visual ask or skip");
}

static gboolean
check_lot(const QcLot *lot, const QcBench *bench, GError **error)
{
    if (!qc_lot_is_open(lot))
        return qc_fail(error, QC_ERROR_INPUT, "lot %s is %s and takes no more units", lot->name,
                       qc_lot_get_state_name(lot));
    if (lot->simulated != qc_bench_is_simulated(bench))
        return qc_fail(error, QC_ERROR_INPUT,
                       "lot %s is %s and this bench is %s; open a lot on this bench", lot->name,
                       lot->simulated ? "simulated" : "real",
                       lot->simulated ? "real" : "simulated");
    return TRUE;
}

static gboolean
check_findings(const QcPart *part, const GPtrArray *findings, GError **error)
{
    for (guint i = 0; i < part->steps->len; i++) {
        if (((const QcStepSpec *)part->steps->pdata[i])->kind == QC_STEP_KIND_APPEARANCE)
            return qc_judge_check_findings(part, findings, error);
    }
    return findings == NULL ||
           qc_fail(error, QC_ERROR_INPUT,
                   "%s has no appearance step to grade findings in; add one to its part file",
                   part->number);
}

static gboolean
note_retest(const char *reason, QcRun *run, GError **error)
{
    if (reason != NULL)
        run->retest_reason = qc_field_clean("reason", reason, QC_MAX_REMARK_LENGTH, error);
    return reason == NULL || run->retest_reason != NULL;
}

static QcRun *
describe_run(QcStation *station, const QcLot *lot, const QcSequenceSetup *setup,
             const QcRunRequest *request, GError **error)
{
    QcDb *db = qc_station_get_db(station, NULL);
    /* A generated serial seeds the simulator now, and is settled when the run is stored. */
    g_autofree char *generated =
        request->serial == NULL ? qc_db_make_serial(db, lot->id, error) : NULL;
    const char *serial = request->serial != NULL ? request->serial : generated;
    g_autoptr(QcRun) run =
        serial != NULL ? qc_attempt_new(station, setup, serial, request->sim_faults, error) : NULL;

    if (run == NULL || !note_retest(request->retest_reason, run, error))
        return NULL;
    run->new_serial = generated != NULL;
    run->line_run = request->line_run;
    return g_steal_pointer(&run);
}

static gboolean
store_step(const QcRun *run, const QcStep *step, gpointer db, GCancellable *cancellable,
           GError **error)
{
    gboolean stored;

    qc_db_set_cancellable(db, cancellable);
    stored = qc_db_add_step(db, run, step, error);
    qc_db_set_cancellable(db, NULL);
    return stored;
}

static gboolean
draw_run(QcRun *run, gpointer db, GCancellable *cancellable, GError **error)
{
    g_autoptr(GError) cause = NULL;
    gboolean drawn;

    qc_db_set_cancellable(db, cancellable);
    drawn = qc_db_draw_run(db, run, &cause);
    qc_db_set_cancellable(db, NULL);
    if (!drawn && !g_cancellable_set_error_if_cancelled(cancellable, error))
        g_propagate_error(error, g_steal_pointer(&cause));
    return drawn;
}

static gboolean
run_and_store(QcDb *db, const QcSequenceSetup *setup, const char *const *sim_faults, QcRun *run,
              GError **error)
{
    g_autoptr(GError) trouble = NULL;
    /* The serial seeds the simulator, so a simulated unit is the same one when it is retested.
     */
    gboolean mounted =
        qc_bench_mount(setup->bench, setup->part, sim_faults, g_str_hash(run->serial), &trouble);
    gboolean started;

    if (mounted)
        qc_sequence_describe_bench(setup->bench, setup->part, run);
    started = qc_admission_start_run(db, setup->part, run, error);
    if (started)
        qc_attempt_tell(setup, QC_EVENT_RUN_STARTED, run);
    if (started && mounted)
        qc_sequence_run(setup, run);
    if (mounted)
        qc_bench_unmount(setup->bench);
    else
        qc_outcome_break_off(run, trouble);

    if (!started || !qc_db_finish_run(db, run, error))
        return FALSE;
    qc_attempt_tell(setup, QC_EVENT_VERDICT, run);
    return TRUE;
}

QcRun *
qc_engine_run(QcStation *station, const QcRunRequest *request, const QcClient *client,
              GCancellable *cancellable, GError **error)
{
    g_autoptr(QcLot) lot = NULL;
    g_autoptr(QcApproval) approval = NULL;
    g_autoptr(QcRun) run = NULL;
    QcSequenceSetup setup = {
        .client = client, .cancellable = cancellable, .store = store_step, .draw = draw_run};
    const QcPart *part;
    QcDb *db;

    setup.bench = qc_station_get_bench(station, error);
    if (setup.bench == NULL ||
        !qc_engine_choose_visual(setup.bench, request->visual, &setup.visual, error))
        return NULL;
    setup.blind_check = request->blind_check;
    if (setup.blind_check && setup.visual == QC_VISUAL_SKIP) {
        qc_fail(error, QC_ERROR_INPUT, "a blind check needs someone to count; use --visual ask");
        return NULL;
    }
    lot = qc_lot_find(station, request->lot, error);
    if (lot == NULL || !check_lot(lot, setup.bench, error))
        return NULL;

    if (!qc_operator_check_active(station, error) || !qc_waivers_check(station, error))
        return NULL;

    setup.store_data = db = qc_station_get_db(station, NULL);
    setup.part = part = qc_station_get_lot_part(station, lot, error);
    if (part == NULL || !qc_sequence_check_bench(setup.bench, part, request->sim_faults, error))
        return NULL;

    if (!check_findings(part, request->findings, error))
        return NULL;
    setup.findings = request->findings;

    run = describe_run(station, lot, &setup, request, error);
    if (run == NULL || !qc_station_hold_bench(station, error) ||
        !qc_db_choose_approval(db, lot, &approval, error))
        return NULL;
    run->lot_id = lot->id;
    setup.approved = qc_sample_assign(approval, lot, run);
    if (!run_and_store(db, &setup, request->sim_faults, run, error))
        return NULL;
    return g_steal_pointer(&run);
}
