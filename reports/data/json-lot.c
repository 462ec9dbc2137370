#include "reports/data/json-lot.h"

#include "reports/data/json-attempt.h"
#include "reports/data/json-sample.h"

static void
emit_identity(QcEmitter *out, const QcLot *lot)
{
    qc_emit_text(out, "lot", lot->name);
    qc_emit_text(out, "uuid", lot->uuid);
    qc_emit_int(out, "sequence", lot->id);
    qc_emit_text(out, "part", lot->part_number);
    qc_emit_text(out, "criteria_revision", lot->part_revision);
    qc_emit_text(out, "criteria_sha256", lot->criteria_sha256);
    qc_emit_text(out, "supplier", lot->supplier);
    qc_emit_text(out, "station", lot->station);
    qc_emit_text(out, "software", lot->software);
    qc_emit_text(out, "opened_by", lot->opened_by);
    qc_emit_time(out, "opened_at", lot->opened_at);
    qc_emit_text(out, "closed_by", lot->closed_by);
    qc_emit_time(out, "closed_at", lot->closed_at);
}

static void
emit_delivery(QcEmitter *out, const QcDelivery *delivery)
{
    qc_emit_text(out, "order", delivery->order);
    qc_emit_text(out, "date_code", delivery->date_code);
    qc_emit_text(out, "received_on", delivery->received_on);
    qc_emit_text(out, "label", delivery->label);
    qc_emit_text(out, "resubmits", delivery->resubmits);
    qc_emit_known_int(out, "quantity_ordered", delivery->quantity_ordered);
    qc_emit_known_int(out, "per_box", delivery->per_box);
    qc_emit_known_int(out, "boxes_per_carton", delivery->boxes_per_carton);
    qc_emit_int(out, "pick_seed", delivery->pick_seed);
}

static void
emit_stage(QcEmitter *out, const QcPlan *plan, QcClass defect_class, int stage)
{
    const QcStage *numbers = &plan->classes[defect_class].stages[stage];

    qc_emit_int(out, "n", numbers->n);
    qc_emit_int(out, "ac", numbers->ac);
    qc_emit_int(out, "re", numbers->re);
    qc_emit_int(out, "inspect", qc_plan_get_inspect(plan, defect_class, stage));
}

static void
emit_class(QcEmitter *out, const QcReport *report, QcClass defect_class)
{
    const QcPlan *plan = &report->lot->plan;
    const QcClassTally *tally = &report->progress->sample->tally.classes[defect_class];

    qc_emit_object(out, qc_class_names[defect_class]);
    qc_emit_number(out, "aql", plan->scheme.aql[defect_class]);
    qc_emit_text(out, "severity", qc_severity_names[plan->classes[defect_class].severity]);
    qc_emit_text(out, "severity_reason", report->lot->severity_reasons[defect_class]);
    emit_stage(out, plan, defect_class, tally->stage);
    qc_emit_int(out, "stage", tally->stage + 1);
    qc_emit_array(out, "stages");
    for (int i = 0; i < plan->classes[defect_class].n_stages; i++) {
        qc_emit_object(out, NULL);
        emit_stage(out, plan, defect_class, i);
        qc_emit_end_object(out);
    }
    qc_emit_end_array(out);
    qc_emit_int(out, "inspected", tally->inspected);
    qc_emit_int(out, "defective", tally->defective);
    qc_emit_bool(out, "in_gap", tally->in_gap);
    qc_emit_text(out, "decision", qc_decision_names[tally->decision]);
    qc_emit_end_object(out);
}

static void
emit_plan(QcEmitter *out, const QcReport *report)
{
    const QcPlan *plan = &report->lot->plan;
    const char code_letter[] = {plan->code_letter, '\0'};

    qc_emit_int(out, "lot_size", plan->lot_size);
    qc_emit_text(out, "standard", qc_standard_names[plan->scheme.standard]);
    qc_emit_text(out, "level", qc_level_names[plan->scheme.level]);
    qc_emit_text(out, "code_letter", plan->code_letter != '\0' ? code_letter : NULL);
    qc_emit_text(out, "sampling", qc_sampling_names[plan->scheme.sampling]);
    qc_emit_text(out, "count", qc_counting_names[plan->scheme.counting]);
    qc_emit_bool(out, "one_sample_size", plan->scheme.one_sample_size);
    qc_emit_object(out, "classes");
    emit_class(out, report, QC_CLASS_MAJOR);
    emit_class(out, report, QC_CLASS_MINOR);
    qc_emit_end_object(out);
}

static void
emit_disposition(QcEmitter *out, gconstpointer item)
{
    const QcDisposition *disposition = item;

    qc_emit_text(out, "kind", qc_disposition_names[disposition->kind]);
    qc_emit_text(out, "reason", disposition->reason);
    qc_emit_text(out, "recorded_by", disposition->recorded_by);
    qc_emit_text(out, "approved_by", disposition->approved_by);
    qc_emit_time(out, "recorded_at", disposition->recorded_at);
}

static void
emit_lot_finding(QcEmitter *out, gconstpointer item)
{
    const QcLotFinding *finding = item;

    qc_emit_int(out, "number", finding->number);
    qc_emit_text(out, "kind", qc_lot_finding_names[finding->kind]);
    qc_emit_text(out, "reason", finding->remark);
    qc_emit_text(out, "recorded_by", finding->recorded_by);
    qc_emit_time(out, "recorded_at", finding->recorded_at);
    if (finding->withdrawal == NULL) {
        qc_emit_null(out, "withdrawal");
        return;
    }
    qc_emit_object(out, "withdrawal");
    qc_emit_text(out, "reason", finding->withdrawal);
    qc_emit_text(out, "recorded_by", finding->withdrawn_by);
    qc_emit_text(out, "approved_by", finding->withdrawal_approved_by);
    qc_emit_time(out, "recorded_at", finding->withdrawn_at);
    qc_emit_end_object(out);
}

static void
emit_decision(QcEmitter *out, const QcReport *report)
{
    const QcDisposition *standing = qc_lot_get_disposition(report->lot);

    qc_emit_text(out, "decision", qc_decision_names[report->decision]);
    qc_emit_text(out, "reason", report->explanation);
    qc_emit_text(out, "disposition",
                 standing != NULL ? qc_disposition_names[standing->kind] : NULL);
    qc_emit_objects(out, "dispositions", report->lot->dispositions, emit_disposition);
    qc_emit_objects(out, "lot_findings", report->progress->lot_findings, emit_lot_finding);
    qc_emit_corrections(out, report->lot);
    qc_emit_holds(out, report->progress->sample, G_MAXUINT);
    qc_emit_defectives(out, report->progress->sample);
}

static void
emit_approval(QcEmitter *out, const QcApproval *approval)
{
    if (approval == NULL) {
        qc_emit_null(out, "approved_sample");
        return;
    }
    qc_emit_object(out, "approved_sample");
    qc_emit_text(out, "serial", approval->sample->serial);
    qc_emit_text(out, "uuid", approval->uuid);
    qc_emit_text(out, "criteria_sha256", approval->criteria_sha256);
    qc_emit_number(out, "tolerance_percent", approval->sample->tolerance_percent);
    qc_emit_text(out, "approved_by", approval->approved_by);
    qc_emit_time(out, "approved_at", approval->approved_at);
    qc_emit_text(out, "withdrawal", approval->withdrawal);
    qc_emit_end_object(out);
}

static void
emit_lot_instrument(QcEmitter *out, gconstpointer item)
{
    const QcLotInstrument *entry = item;

    qc_emit_instrument(out, entry->instrument);
    qc_emit_int(out, "attempts", entry->n_runs);
}

static void
emit_warning(QcEmitter *out, gconstpointer item)
{
    const QcLotWarning *warning = item;

    qc_emit_text(out, "text", warning->text);
    qc_emit_int(out, "attempts", warning->n_runs);
}

void
qc_emit_figure(QcEmitter *out, gconstpointer item)
{
    const QcFigure *figure = item;

    qc_emit_number(out, "value", figure->value);
    qc_emit_text(out, "result", qc_item_result_names[figure->result]);
    qc_emit_text(out, "serial", figure->serial);
    qc_emit_text(out, "method", figure->method);
    qc_emit_text(out, "correction", figure->correction);
    qc_emit_bool(out, "superseded", figure->superseded);
    qc_emit_text(out, "recorded_by", figure->recorded_by);
    qc_emit_time(out, "recorded_at", figure->recorded_at);
}

static void
emit_qualification_item(QcEmitter *out, gconstpointer data)
{
    const QcItem *item = data;

    qc_emit_text(out, "name", item->limit->name);
    qc_emit_text(out, "title", item->limit->title);
    qc_emit_text(out, "result", qc_item_result_names[item->result]);
    qc_emit_text(out, "unit", item->limit->unit);
    qc_emit_range(out, &item->limit->range);
    qc_emit_number(out, "typical", item->limit->typical);
    qc_emit_text(out, "clause", item->limit->clause);
    qc_emit_objects(out, "figures", item->figures, qc_emit_figure);
}

static void
emit_evidence(QcEmitter *out, const QcLotEvidence *evidence)
{
    qc_emit_criteria_change(out, evidence->criteria_change);
    emit_approval(out, evidence->approval);
    qc_emit_int(out, "attempts_without_sample", evidence->runs_without_sample);
    qc_emit_objects(out, "instruments", evidence->instruments, emit_lot_instrument);
    qc_emit_objects(out, "warnings", evidence->warnings, emit_warning);
    qc_emit_objects(out, "qualification", evidence->items, emit_qualification_item);
}

void
qc_emit_lot(QcEmitter *out, const QcReport *report)
{
    emit_identity(out, report->lot);
    emit_delivery(out, &report->lot->delivery);
    emit_plan(out, report);
    emit_decision(out, report);
    emit_evidence(out, report->evidence);
}
