#include "station/json/severity-json.h"

void
qc_json_add_severity_reasons(JsonBuilder *json, char *const reasons[QC_N_CLASSES])
{
    qc_json_begin_object(json, "severity_reasons");
    for (QcClass c = QC_CLASS_MAJOR; c > QC_CLASS_NONE; c--)
        qc_json_text(json, qc_class_names[c], reasons[c]);
    json_builder_end_object(json);
}

void
qc_json_add_standing(JsonBuilder *json, const QcSwitchStanding *standing)
{
    qc_json_text(json, "supplier", standing->supplier);
    qc_json_text(json, "part", standing->part_number);
    qc_json_bool(json, "simulated", standing->simulated);
    qc_json_int(json, "lots", standing->n_lots);
    qc_json_begin_object(json, "classes");
    for (QcClass c = QC_CLASS_MAJOR; c > QC_CLASS_NONE; c--) {
        const QcSwitchState *state = &standing->classes[c].state;

        qc_json_begin_object(json, qc_class_names[c]);
        qc_json_text(json, "state", qc_switch_state_get_name(state));
        qc_json_text(json, "reason", qc_switch_state_get_reason(state));
        qc_json_text(json, "outlook", standing->classes[c].outlook);
        qc_json_bool(json, "reduced_offered", standing->classes[c].offered);
        qc_json_int(json, "accepted_in_row", state->accepted_in_row);
        if (qc_switching_keeps_score(state))
            qc_json_int(json, "score", state->score);
        else
            qc_json_text(json, "score", NULL);
        json_builder_end_object(json);
    }
    json_builder_end_object(json);
}

void
qc_json_add_history(JsonBuilder *json, const GPtrArray *entries)
{
    qc_json_begin_array(json, "history");
    for (guint i = 0; i < entries->len; i++) {
        const QcHistoryEntry *entry = g_ptr_array_index(entries, i);

        json_builder_begin_object(json);
        qc_json_text(json, "class", qc_class_names[entry->defect_class]);
        qc_json_text(json, "event", qc_switch_kind_names[entry->kind]);
        qc_json_text(json, "lot", entry->lot);
        qc_json_int(json, "inspected", entry->inspected);
        qc_json_int(json, "defective", entry->defective);
        qc_json_text(json, "by", entry->by);
        qc_json_text(json, "reason", entry->remark);
        qc_json_time(json, "at", entry->at);
        qc_json_text(json, "state", entry->led_to);
        json_builder_end_object(json);
    }
    json_builder_end_array(json);
}
