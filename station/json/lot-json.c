#include "station/json/lot-json.h"

#include "reports/data/json-sample.h"
#include "station/json/attempt-json.h"
#include "station/json/evidence-json.h"
#include "station/json/life-json.h"
#include "station/json/plan-json.h"
#include "station/json/severity-json.h"

void
qc_json_add_lot_summary(QcEmitter *json, const QcLotStatus *status)
{
    const QcLot *lot = status->lot;
    const QcTally *tally = &status->progress->sample->tally;
    g_autofree char *reason = qc_lot_explain_decision(lot, status->progress);

    qc_emit_text(json, "lot", lot->name);
    qc_emit_text(json, "uuid", lot->uuid);
    qc_emit_int(json, "sequence", lot->id);
    qc_emit_text(json, "part", lot->part_number);
    qc_emit_text(json, "criteria_revision", lot->part_revision);
    qc_emit_text(json, "criteria_sha256", lot->criteria_sha256);
    qc_emit_text(json, "supplier", lot->supplier);
    qc_json_add_delivery(json, lot);
    qc_emit_bool(json, "simulated", lot->simulated);
    qc_emit_text(json, "station", lot->station);
    qc_emit_text(json, "software", lot->software);
    qc_emit_text(json, "opened_by", lot->opened_by);
    qc_emit_time(json, "opened_at", lot->opened_at);
    qc_emit_bool(json, "closed", lot->closed_at != 0);
    qc_emit_text(json, "closed_by", lot->closed_by);
    qc_emit_time(json, "closed_at", lot->closed_at);
    qc_emit_text(json, "decision", qc_decision_names[qc_lot_status_get_decision(status)]);
    qc_emit_text(json, "reason", reason);
    qc_json_add_lot_findings(json, status->progress->lot_findings);
    qc_json_add_dispositions(json, lot);
    qc_emit_corrections(json, lot);
    qc_emit_strv(json, "notices", (const char *const *)status->notices);
    qc_emit_holds(json, status->progress->sample, G_MAXUINT);
    qc_emit_defectives(json, status->progress->sample);
    qc_emit_int(json, "remaining",
                status->progress->sample->decision == QC_DECISION_PENDING ? tally->remaining : 0);
    qc_json_add_plan(json, &lot->plan, tally);
    qc_json_add_severity_reasons(json, lot->severity_reasons);
}

void
qc_json_add_lot(QcEmitter *json, const QcLotStatus *status)
{
    const GPtrArray *units = status->progress->sample->units;

    qc_json_add_lot_summary(json, status);
    qc_json_add_evidence(json, status->evidence);
    qc_json_add_attempt_notes(json, status->attempt_notes);
    qc_emit_array(json, "units");
    for (guint i = 0; i < units->len; i++) {
        const QcUnit *unit = g_ptr_array_index(units, i);

        qc_emit_object(json, NULL);
        qc_emit_text(json, "serial", unit->serial);
        qc_emit_text(json, "verdict", qc_verdict_names[unit->verdict]);
        qc_emit_text(json, "class", qc_class_names[unit->defect_class]);
        qc_emit_text(json, "detail", unit->detail);
        qc_emit_int(json, "attempts", (int)unit->attempts->len);
        qc_emit_int(json, "sample_position", unit->place.position);
        qc_emit_unit_standing(json, unit);
        qc_emit_end_object(json);
    }
    qc_emit_end_array(json);
}

void
qc_json_add_unit_verdict(QcEmitter *json, const QcUnit *unit)
{
    qc_emit_text(json, "unit_verdict", unit != NULL ? qc_verdict_names[unit->verdict] : NULL);
    qc_emit_text(json, "unit_class", unit != NULL ? qc_class_names[unit->defect_class] : NULL);
}

void
qc_json_add_lot_decision(QcEmitter *json, const QcLotStatus *status, const char *serial)
{
    qc_json_add_unit_verdict(json, qc_sample_find_unit(status->progress->sample, serial));
    qc_emit_text(json, "lot", status->lot->name);
    qc_emit_bool(json, "simulated", status->lot->simulated);
    qc_emit_text(json, "lot_decision", qc_decision_names[qc_lot_status_get_decision(status)]);
    qc_emit_holds(json, status->progress->sample, QC_MAX_HOLDS_TOLD);
}
