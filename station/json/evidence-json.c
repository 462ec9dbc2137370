#include "station/json/evidence-json.h"

#include "reports/data/json-attempt.h"
#include "reports/data/json-lot.h"
#include "reports/data/json-sample.h"
#include "station/approval/sample.h"

void
qc_json_add_setup(QcEmitter *json, const GPtrArray *instruments, const GPtrArray *warnings)
{
    qc_emit_objects(json, "instruments", instruments, qc_emit_instrument);
    qc_emit_texts(json, "warnings", warnings);
}

static void
add_readings(QcEmitter *json, const QcApprovedSample *sample, const QcPart *part)
{
    g_autoptr(GArray) rows = qc_sample_list_limits(sample, part);

    qc_emit_array(json, "readings");
    for (guint i = 0; i < rows->len; i++) {
        const QcSampleLimit *row = &g_array_index(rows, QcSampleLimit, i);

        qc_emit_object(json, NULL);
        qc_emit_text(json, "name", row->limit->name);
        qc_emit_text(json, "point", row->point);
        qc_emit_number(json, "value", row->value);
        qc_emit_text(json, "unit", row->limit->unit);
        qc_emit_range(json, &row->range);
        qc_emit_bool(json, "sets_limit", row->sets_limit);
        qc_emit_end_object(json);
    }
    qc_emit_end_array(json);
}

void
qc_json_add_approval(QcEmitter *json, const QcApproval *approval, const QcPart *part)
{
    if (approval == NULL) {
        qc_emit_null(json, "approved_sample");
        return;
    }
    qc_emit_object(json, "approved_sample");
    qc_emit_text(json, "serial", approval->sample->serial);
    qc_emit_text(json, "uuid", approval->uuid);
    qc_emit_text(json, "part", approval->part_number);
    qc_emit_text(json, "criteria_sha256", approval->criteria_sha256);
    qc_emit_bool(json, "simulated", approval->simulated);
    qc_emit_number(json, "tolerance_percent", approval->sample->tolerance_percent);
    qc_emit_text(json, "approved_by", approval->approved_by);
    qc_emit_time(json, "approved_at", approval->approved_at);
    qc_emit_text(json, "station", approval->station);
    qc_emit_text(json, "bench", approval->bench);
    qc_emit_text(json, "withdrawal", approval->withdrawal);
    qc_json_add_setup(json, approval->instruments, approval->warnings);
    add_readings(json, approval->sample, part);
    qc_emit_end_object(json);
}

static void
add_item(QcEmitter *json, const QcItem *item)
{
    qc_emit_text(json, "name", item->limit->name);
    qc_emit_text(json, "title", item->limit->title);
    qc_emit_text(json, "result", qc_item_result_names[item->result]);
    qc_emit_text(json, "unit", item->limit->unit);
    qc_emit_range(json, &item->limit->range);
    qc_emit_number(json, "typical", item->limit->typical);
    qc_emit_text(json, "clause", item->limit->clause);
    qc_emit_objects(json, "figures", item->figures, qc_emit_figure);
}

static void
add_lot_setups(QcEmitter *json, const QcLotEvidence *evidence)
{
    qc_emit_array(json, "instruments");
    for (guint i = 0; i < evidence->instruments->len; i++) {
        const QcLotInstrument *entry = evidence->instruments->pdata[i];

        qc_emit_object(json, NULL);
        qc_emit_instrument(json, entry->instrument);
        qc_emit_int(json, "attempts", entry->n_runs);
        qc_emit_end_object(json);
    }
    qc_emit_end_array(json);
    qc_emit_array(json, "warnings");
    for (guint i = 0; i < evidence->warnings->len; i++) {
        const QcLotWarning *warning = evidence->warnings->pdata[i];

        qc_emit_object(json, NULL);
        qc_emit_text(json, "text", warning->text);
        qc_emit_int(json, "attempts", warning->n_runs);
        qc_emit_end_object(json);
    }
    qc_emit_end_array(json);
}

void
qc_json_add_evidence(QcEmitter *json, const QcLotEvidence *evidence)
{
    qc_emit_criteria_change(json, evidence->criteria_change);
    qc_json_add_approval(json, evidence->approval, evidence->part);
    qc_emit_int(json, "attempts_without_sample", evidence->runs_without_sample);
    add_lot_setups(json, evidence);
    qc_emit_array(json, "qualification");
    for (guint i = 0; i < evidence->items->len; i++) {
        qc_emit_object(json, NULL);
        add_item(json, evidence->items->pdata[i]);
        qc_emit_end_object(json);
    }
    qc_emit_end_array(json);
}
