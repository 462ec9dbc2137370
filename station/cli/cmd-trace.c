#include "station/cli/attempt-text.h"
#include "station/cli/run-text.h"
#include "station/cli/table.h"
#include "station/json/trace-json.h"
#include "station/life/attempts.h"
#include "station/trial/assessment.h"

static const char *
mark_simulated(gboolean simulated)
{
    return simulated ? " (SIMULATED)" : "";
}

static void
print_attempt(const QcRun *run, const char *standing)
{
    g_autofree char *time = qc_table_format_time(run->started_at);

    printf("  Attempt %d, %s by %s on %s: %s", run->attempt, time, run->operator_name, run->station,
           qc_verdict_names[run->verdict]);
    if (run->defect_class != QC_CLASS_NONE)
        printf(" (%s)", qc_class_names[run->defect_class]);
    printf("; %s\n", standing);
    if (run->retest_reason != NULL)
        printf("    retest: %s\n", run->retest_reason);
    if (!qc_verdict_is_valid(run->verdict) && *run->detail != '\0')
        printf("    %s\n", run->detail);
    for (guint i = 0; i < run->steps->len; i++) {
        const QcStep *step = g_ptr_array_index(run->steps, i);

        if (step->verdict == QC_STEP_FAIL || step->verdict == QC_STEP_WAIVED)
            printf("    %s %s: %s\n", step->name, qc_step_verdict_names[step->verdict],
                   step->detail);
        qc_print_step_findings(step);
    }
    if (run->voided.reason != NULL) {
        g_autofree char *text = qc_void_describe(&run->voided);

        printf("    %s\n", text);
    }
}

static void
print_lot(const QcTracedLot *traced)
{
    const QcLot *lot = traced->lot;

    printf("\nLot %s%s: %s from %s\n", lot->name, mark_simulated(lot->simulated), lot->part_number,
           lot->supplier);
    for (guint i = 0; i < traced->runs->len; i++) {
        const QcRun *run = g_ptr_array_index(traced->runs, i);

        print_attempt(run, run->id == traced->counting_run_id ? "counts in the sample"
                                                              : "does not count");
    }
    printf("  Lot decision: %s (%s)\n", qc_decision_names[traced->decision],
           qc_lot_is_open(lot) ? "still open" : qc_lot_get_state_name(lot));
    if (traced->unit != NULL && traced->unit->withdrawn)
        printf("  The unit is %s\n", traced->unit->detail);
    for (guint i = 0; i < lot->dispositions->len; i++) {
        g_autofree char *text = qc_disposition_describe(g_ptr_array_index(lot->dispositions, i));

        printf("  %s: %s\n", i + 1 < lot->dispositions->len ? "Earlier disposition" : "Disposition",
               text);
    }
}

static void
print_sample_use(const QcSampleUse *use)
{
    g_autofree char *time = qc_table_format_time(use->approved_at);

    printf("\nApproved sample of %s%s, %s by %s\n  Attempts judged against it: %d\n",
           use->part_number, mark_simulated(use->simulated), time, use->approved_by,
           use->judged_runs);
    if (use->withdrawal != NULL)
        printf("  Withdrawn: %s\n", use->withdrawal);
}

static void
print_trial(const QcTrial *trial, const char *serial)
{
    printf("\nTrial %s%s: %s\n", trial->name, mark_simulated(trial->simulated),
           trial->stress != NULL ? trial->stress->applied : "no stress recorded yet");
    for (QcPhase phase = 0; phase < QC_N_PHASES; phase++) {
        for (guint i = 0; i < trial->runs[phase]->len; i++) {
            const QcRun *run = g_ptr_array_index(trial->runs[phase], i);

            if (g_str_equal(run->serial, serial))
                print_attempt(run,
                              phase == QC_PHASE_BEFORE ? "before the stress" : "after the stress");
        }
    }
    printf("  The unit's result: %s\n",
           qc_trial_result_names[qc_trial_get_unit(trial, serial).result]);
}

static QcExit
trace_unit(QcCall *call, GError **error)
{
    g_autoptr(QcTrace) trace = qc_attempt_trace(call->station, call->operands[0], error);

    if (trace == NULL)
        return QC_EXIT_ERROR;
    if (call->json != NULL) {
        qc_json_add_trace(call->json, trace);
        return QC_EXIT_DONE;
    }
    printf("Unit %s\n", trace->serial);
    for (guint i = 0; i < trace->lots->len; i++)
        print_lot(g_ptr_array_index(trace->lots, i));
    for (guint i = 0; i < trace->samples->len; i++)
        print_sample_use(g_ptr_array_index(trace->samples, i));
    for (guint i = 0; i < trace->trials->len; i++)
        print_trial(g_ptr_array_index(trace->trials, i), trace->serial);
    return QC_EXIT_DONE;
}

const QcCommand qc_trace_commands[] = {
    {"trace", "SERIAL", "Show a unit's whole history", "lcdqc trace 0001", NULL, trace_unit},
    {NULL},
};
