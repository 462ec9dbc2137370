#include "station/json/evidence-json.h"

#include "station/approval/sample.h"

static void
add_instrument(JsonBuilder *json, const QcUsedInstrument *used)
{
    qc_json_text(json, "role", used->role);
    qc_json_text(json, "device", used->device);
    qc_json_text(json, "identity", used->identity);
    qc_json_number(json, "gain", used->gain);
    qc_json_number(json, "offset", used->offset);
    qc_json_text(json, "calibration_due", used->calibration_due);
    qc_json_bool(json, "overdue", used->overdue);
}

void
qc_json_add_setup(JsonBuilder *json, const GPtrArray *instruments, const GPtrArray *warnings)
{
    qc_json_begin_array(json, "instruments");
    for (guint i = 0; i < instruments->len; i++) {
        add_instrument(json_builder_begin_object(json), instruments->pdata[i]);
        json_builder_end_object(json);
    }
    json_builder_end_array(json);
    qc_json_begin_array(json, "warnings");
    for (guint i = 0; i < warnings->len; i++)
        json_builder_add_string_value(json, warnings->pdata[i]);
    json_builder_end_array(json);
}

static void
add_readings(JsonBuilder *json, const QcApprovedSample *sample, const QcPart *part)
{
    g_autoptr(GArray) rows = qc_sample_list_limits(sample, part);

    qc_json_begin_array(json, "readings");
    for (guint i = 0; i < rows->len; i++) {
        const QcSampleLimit *row = &g_array_index(rows, QcSampleLimit, i);

        json_builder_begin_object(json);
        qc_json_text(json, "name", row->limit->name);
        qc_json_text(json, "point", row->point);
        qc_json_number(json, "value", row->value);
        qc_json_text(json, "unit", row->limit->unit);
        qc_json_range(json, &row->range);
        qc_json_bool(json, "sets_limit", row->sets_limit);
        json_builder_end_object(json);
    }
    json_builder_end_array(json);
}

void
qc_json_add_approval(JsonBuilder *json, const QcApproval *approval, const QcPart *part)
{
    if (approval == NULL) {
        qc_json_text(json, "approved_sample", NULL);
        return;
    }
    qc_json_begin_object(json, "approved_sample");
    qc_json_text(json, "serial", approval->sample->serial);
    qc_json_text(json, "uuid", approval->uuid);
    qc_json_text(json, "part", approval->part_number);
    qc_json_text(json, "criteria_sha256", approval->criteria_sha256);
    qc_json_bool(json, "simulated", approval->simulated);
    qc_json_number(json, "tolerance_percent", approval->sample->tolerance_percent);
    qc_json_text(json, "approved_by", approval->approved_by);
    qc_json_time(json, "approved_at", approval->approved_at);
    qc_json_text(json, "station", approval->station);
    qc_json_text(json, "bench", approval->bench);
    qc_json_text(json, "withdrawal", approval->withdrawal);
    qc_json_add_setup(json, approval->instruments, approval->warnings);
    add_readings(json, approval->sample, part);
    json_builder_end_object(json);
}

static void
add_figure(JsonBuilder *json, const QcFigure *figure)
{
    qc_json_number(json, "value", figure->value);
    qc_json_text(json, "result", qc_item_result_names[figure->result]);
    qc_json_text(json, "serial", figure->serial);
    qc_json_text(json, "method", figure->method);
    qc_json_text(json, "correction", figure->correction);
    qc_json_bool(json, "superseded", figure->superseded);
    qc_json_text(json, "recorded_by", figure->recorded_by);
    qc_json_time(json, "recorded_at", figure->recorded_at);
}

static void
add_item(JsonBuilder *json, const QcItem *item)
{
    qc_json_text(json, "name", item->limit->name);
    qc_json_text(json, "title", item->limit->title);
    qc_json_text(json, "result", qc_item_result_names[item->result]);
    qc_json_text(json, "unit", item->limit->unit);
    qc_json_range(json, &item->limit->range);
    qc_json_number(json, "typical", item->limit->typical);
    qc_json_text(json, "clause", item->limit->clause);
    qc_json_begin_array(json, "figures");
    for (guint i = 0; i < item->figures->len; i++) {
        add_figure(json_builder_begin_object(json), item->figures->pdata[i]);
        json_builder_end_object(json);
    }
    json_builder_end_array(json);
}

static void
add_lot_setups(JsonBuilder *json, const QcLotEvidence *evidence)
{
    qc_json_begin_array(json, "instruments");
    for (guint i = 0; i < evidence->instruments->len; i++) {
        const QcLotInstrument *entry = evidence->instruments->pdata[i];

        add_instrument(json_builder_begin_object(json), entry->instrument);
        qc_json_int(json, "attempts", entry->n_runs);
        json_builder_end_object(json);
    }
    json_builder_end_array(json);
    qc_json_begin_array(json, "warnings");
    for (guint i = 0; i < evidence->warnings->len; i++) {
        const QcLotWarning *warning = evidence->warnings->pdata[i];

        qc_json_text(json_builder_begin_object(json), "text", warning->text);
        qc_json_int(json, "attempts", warning->n_runs);
        json_builder_end_object(json);
    }
    json_builder_end_array(json);
}

void
qc_json_add_evidence(JsonBuilder *json, const QcLotEvidence *evidence)
{
    qc_json_add_approval(json, evidence->approval, evidence->part);
    qc_json_int(json, "attempts_without_sample", evidence->runs_without_sample);
    add_lot_setups(json, evidence);
    qc_json_begin_array(json, "qualification");
    for (guint i = 0; i < evidence->items->len; i++) {
        add_item(json_builder_begin_object(json), evidence->items->pdata[i]);
        json_builder_end_object(json);
    }
    json_builder_end_array(json);
}
