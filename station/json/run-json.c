#include "station/json/run-json.h"

#include "reports/data/json-attempt.h"
#include "station/json/evidence-json.h"

static void
add_step(QcEmitter *json, gconstpointer item)
{
    const QcStep *step = item;

    qc_emit_text(json, "name", step->name);
    qc_emit_text(json, "verdict", qc_step_verdict_names[step->verdict]);
    qc_emit_text(json, "class", qc_class_names[step->defect_class]);
    qc_emit_text(json, "detail", step->detail);
    qc_emit_text(json, "clause", step->clause);
    qc_emit_text(json, "answered_by", step->answered_by);
    qc_emit_findings(json, step);
    qc_emit_objects(json, "measurements", step->measurements, qc_emit_measurement);
}

void
qc_json_add_run(QcEmitter *json, const QcRun *run)
{
    const QcStep *cause = qc_run_get_cause(run);

    qc_emit_text(json, "serial", run->serial);
    qc_emit_int(json, "attempt", run->attempt);
    qc_emit_text(json, "verdict", qc_verdict_names[run->verdict]);
    qc_emit_text(json, "class", qc_class_names[run->defect_class]);
    qc_emit_text(json, "detail", run->detail);
    qc_emit_text(json, "cause", cause != NULL ? cause->name : NULL);
    qc_emit_retest_and_void(json, run->retest_reason, &run->voided);
    qc_emit_text(json, "uuid", run->uuid);
    qc_emit_int(json, "sequence", run->id);
    qc_emit_text(json, "operator", run->operator_name);
    qc_emit_text(json, "station", run->station);
    qc_emit_text(json, "bench", run->bench);
    qc_emit_text(json, "software", run->software);
    qc_emit_time(json, "started_at", run->started_at);
    qc_emit_time(json, "ended_at", run->ended_at);
    qc_json_add_setup(json, run->instruments, run->warnings);
    qc_emit_objects(json, "steps", run->steps, add_step);
}
