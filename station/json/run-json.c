#include "station/json/run-json.h"

#include "station/json/attempt-json.h"
#include "station/json/evidence-json.h"
#include "station/json/finding-json.h"

void
qc_json_add_measurement(JsonBuilder *json, const QcMeasurement *measurement)
{
    qc_json_text(json, "name", measurement->name);
    qc_json_text(json, "point", measurement->point);
    qc_json_number(json, "value", measurement->value);
    qc_json_text(json, "unit", measurement->unit);
    qc_json_range(json, &measurement->range);
    qc_json_text(json, "clause", measurement->clause);
    qc_json_bool(json, "passed", measurement->passed);
    qc_json_bool(json, "marginal", measurement->marginal);
}

static void
add_step(JsonBuilder *json, const QcStep *step)
{
    qc_json_text(json, "name", step->name);
    qc_json_text(json, "verdict", qc_step_verdict_names[step->verdict]);
    qc_json_text(json, "class", qc_class_names[step->defect_class]);
    qc_json_text(json, "detail", step->detail);
    qc_json_text(json, "clause", step->clause);
    qc_json_text(json, "answered_by", step->answered_by);
    qc_json_add_step_findings(json, step);
    qc_json_begin_array(json, "measurements");
    for (guint i = 0; i < step->measurements->len; i++) {
        qc_json_add_measurement(json_builder_begin_object(json),
                                g_ptr_array_index(step->measurements, i));
        json_builder_end_object(json);
    }
    json_builder_end_array(json);
}

void
qc_json_add_run(JsonBuilder *json, const QcRun *run)
{
    qc_json_text(json, "serial", run->serial);
    qc_json_int(json, "attempt", run->attempt);
    qc_json_text(json, "verdict", qc_verdict_names[run->verdict]);
    qc_json_text(json, "class", qc_class_names[run->defect_class]);
    qc_json_text(json, "detail", run->detail);
    qc_json_add_attempt_note(json, run->retest_reason, &run->voided);
    qc_json_text(json, "uuid", run->uuid);
    qc_json_int(json, "sequence", run->id);
    qc_json_text(json, "operator", run->operator_name);
    qc_json_text(json, "station", run->station);
    qc_json_text(json, "bench", run->bench);
    qc_json_text(json, "software", run->software);
    qc_json_time(json, "started_at", run->started_at);
    qc_json_time(json, "ended_at", run->ended_at);
    qc_json_add_setup(json, run->instruments, run->warnings);
    qc_json_begin_array(json, "steps");
    for (guint i = 0; i < run->steps->len; i++) {
        add_step(json_builder_begin_object(json), g_ptr_array_index(run->steps, i));
        json_builder_end_object(json);
    }
    json_builder_end_array(json);
}
