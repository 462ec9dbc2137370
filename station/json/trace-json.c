#include "station/json/trace-json.h"

#include "station/json/life-json.h"
#include "station/json/run-json.h"
#include "station/json/trial-json.h"

static void
add_lot(QcEmitter *json, const QcTracedLot *traced)
{
    const QcLot *lot = traced->lot;

    qc_emit_text(json, "lot", lot->name);
    qc_emit_text(json, "part", lot->part_number);
    qc_emit_text(json, "supplier", lot->supplier);
    qc_emit_bool(json, "simulated", lot->simulated);
    qc_emit_bool(json, "closed", lot->closed_at != 0);
    qc_emit_bool(json, "cancelled", lot->cancelled);
    qc_emit_bool(json, "withdrawn", traced->unit != NULL && traced->unit->withdrawn);
    qc_emit_text(json, "decision", qc_decision_names[traced->decision]);
    qc_json_add_delivery(json, lot);
    qc_json_add_dispositions(json, lot);
    qc_emit_array(json, "attempts");
    for (guint i = 0; i < traced->runs->len; i++) {
        const QcRun *run = g_ptr_array_index(traced->runs, i);

        qc_emit_object(json, NULL);
        qc_json_add_run(json, run);
        qc_emit_bool(json, "counts", run->id == traced->counting_run_id);
        qc_emit_end_object(json);
    }
    qc_emit_end_array(json);
}

static void
add_sample_use(QcEmitter *json, const QcSampleUse *use)
{
    qc_emit_text(json, "part", use->part_number);
    qc_emit_bool(json, "simulated", use->simulated);
    qc_emit_text(json, "approved_by", use->approved_by);
    qc_emit_time(json, "approved_at", use->approved_at);
    qc_emit_text(json, "withdrawal", use->withdrawal);
    qc_emit_int(json, "judged_attempts", use->judged_runs);
}

static void
add_trial(QcEmitter *json, const QcTrial *trial, const char *serial)
{
    qc_json_add_trial_summary(json, trial);
    qc_emit_text(json, "unit_result",
                 qc_trial_result_names[qc_trial_get_unit(trial, serial).result]);
    qc_emit_array(json, "attempts");
    for (QcPhase phase = 0; phase < QC_N_PHASES; phase++) {
        for (guint i = 0; i < trial->runs[phase]->len; i++) {
            const QcRun *run = g_ptr_array_index(trial->runs[phase], i);

            if (!g_str_equal(run->serial, serial))
                continue;
            qc_emit_object(json, NULL);
            qc_json_add_run(json, run);
            qc_emit_text(json, "phase", qc_phase_names[phase]);
            qc_emit_end_object(json);
        }
    }
    qc_emit_end_array(json);
}

void
qc_json_add_trace(QcEmitter *json, const QcTrace *trace)
{
    qc_emit_text(json, "serial", trace->serial);
    qc_emit_array(json, "lots");
    for (guint i = 0; i < trace->lots->len; i++) {
        qc_emit_object(json, NULL);
        add_lot(json, g_ptr_array_index(trace->lots, i));
        qc_emit_end_object(json);
    }
    qc_emit_end_array(json);
    qc_emit_array(json, "approved_samples");
    for (guint i = 0; i < trace->samples->len; i++) {
        qc_emit_object(json, NULL);
        add_sample_use(json, g_ptr_array_index(trace->samples, i));
        qc_emit_end_object(json);
    }
    qc_emit_end_array(json);
    qc_emit_array(json, "trials");
    for (guint i = 0; i < trace->trials->len; i++) {
        qc_emit_object(json, NULL);
        add_trial(json, g_ptr_array_index(trace->trials, i), trace->serial);
        qc_emit_end_object(json);
    }
    qc_emit_end_array(json);
}
