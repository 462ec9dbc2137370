#include "station/json/trace-json.h"

#include "station/json/life-json.h"
#include "station/json/run-json.h"
#include "station/json/trial-json.h"

static void
add_lot(JsonBuilder *json, const QcTracedLot *traced)
{
    const QcLot *lot = traced->lot;

    qc_json_text(json, "lot", lot->name);
    qc_json_text(json, "part", lot->part_number);
    qc_json_text(json, "supplier", lot->supplier);
    qc_json_bool(json, "simulated", lot->simulated);
    qc_json_bool(json, "closed", lot->closed_at != 0);
    qc_json_text(json, "decision", qc_decision_names[traced->decision]);
    qc_json_add_delivery(json, lot);
    qc_json_add_dispositions(json, lot);
    qc_json_begin_array(json, "attempts");
    for (guint i = 0; i < traced->runs->len; i++) {
        const QcRun *run = g_ptr_array_index(traced->runs, i);

        qc_json_add_run(json_builder_begin_object(json), run);
        qc_json_bool(json, "counts", run->id == traced->counting_run_id);
        json_builder_end_object(json);
    }
    json_builder_end_array(json);
}

static void
add_sample_use(JsonBuilder *json, const QcSampleUse *use)
{
    qc_json_text(json, "part", use->part_number);
    qc_json_bool(json, "simulated", use->simulated);
    qc_json_text(json, "approved_by", use->approved_by);
    qc_json_time(json, "approved_at", use->approved_at);
    qc_json_text(json, "withdrawal", use->withdrawal);
    qc_json_int(json, "judged_attempts", use->judged_runs);
}

static void
add_trial(JsonBuilder *json, const QcTrial *trial, const char *serial)
{
    qc_json_add_trial_summary(json, trial);
    qc_json_text(json, "unit_result",
                 qc_trial_result_names[qc_trial_get_unit(trial, serial).result]);
    qc_json_begin_array(json, "attempts");
    for (QcPhase phase = 0; phase < QC_N_PHASES; phase++) {
        for (guint i = 0; i < trial->runs[phase]->len; i++) {
            const QcRun *run = g_ptr_array_index(trial->runs[phase], i);

            if (!g_str_equal(run->serial, serial))
                continue;
            qc_json_add_run(json_builder_begin_object(json), run);
            qc_json_text(json, "phase", qc_phase_names[phase]);
            json_builder_end_object(json);
        }
    }
    json_builder_end_array(json);
}

void
qc_json_add_trace(JsonBuilder *json, const QcTrace *trace)
{
    qc_json_text(json, "serial", trace->serial);
    qc_json_begin_array(json, "lots");
    for (guint i = 0; i < trace->lots->len; i++) {
        add_lot(json_builder_begin_object(json), g_ptr_array_index(trace->lots, i));
        json_builder_end_object(json);
    }
    json_builder_end_array(json);
    qc_json_begin_array(json, "approved_samples");
    for (guint i = 0; i < trace->samples->len; i++) {
        add_sample_use(json_builder_begin_object(json), g_ptr_array_index(trace->samples, i));
        json_builder_end_object(json);
    }
    json_builder_end_array(json);
    qc_json_begin_array(json, "trials");
    for (guint i = 0; i < trace->trials->len; i++) {
        add_trial(json_builder_begin_object(json), g_ptr_array_index(trace->trials, i),
                  trace->serial);
        json_builder_end_object(json);
    }
    json_builder_end_array(json);
}
