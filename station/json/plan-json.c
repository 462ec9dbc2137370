#include "station/json/plan-json.h"

static void
add_class(JsonBuilder *json, const QcPlan *plan, const QcTally *tally, QcClass defect_class)
{
    const QcClassPlan *class_plan = &plan->classes[defect_class];
    int stage = tally != NULL ? tally->classes[defect_class].stage : 0;

    qc_json_begin_object(json, qc_class_names[defect_class]);
    qc_json_number(json, "aql", plan->scheme.aql[defect_class]);
    qc_json_text(json, "severity", qc_severity_names[class_plan->severity]);
    qc_json_int(json, "n", class_plan->stages[stage].n);
    qc_json_int(json, "ac", class_plan->stages[stage].ac);
    qc_json_int(json, "re", class_plan->stages[stage].re);
    qc_json_int(json, "inspect", qc_plan_get_inspect(plan, defect_class, stage));
    if (tally != NULL) {
        qc_json_int(json, "inspected", tally->classes[defect_class].inspected);
        qc_json_int(json, "defective", tally->classes[defect_class].defective);
        qc_json_text(json, "decision", qc_decision_names[tally->classes[defect_class].decision]);
    }
    json_builder_end_object(json);
}

void
qc_json_add_plan(JsonBuilder *json, const QcPlan *plan, const QcTally *tally)
{
    qc_json_text(json, "standard", qc_standard_names[plan->scheme.standard]);
    qc_json_text(json, "level", qc_level_names[plan->scheme.level]);
    qc_json_int(json, "lot_size", plan->lot_size);
    qc_json_text(json, "code_letter", (const char[]){plan->code_letter, '\0'});
    qc_json_begin_object(json, "classes");
    add_class(json, plan, tally, QC_CLASS_MAJOR);
    add_class(json, plan, tally, QC_CLASS_MINOR);
    json_builder_end_object(json);
}
