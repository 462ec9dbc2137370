#include "reports/data/json-report.h"

#include "reports/data/json-attempt.h"
#include "reports/data/json-lot.h"
#include "reports/data/json-sample.h"

#define FORMAT_NAME "lcdqc-lot-report"
/* Rises only if a member goes or changes its meaning. Added members leave it as it is. */
#define FORMAT_VERSION 1

void
qc_emit_status(QcEmitter *out, const QcReport *report)
{
    g_autofree char *notice = qc_report_describe_status(report);

    qc_emit_bool(out, "simulated", report->lot->simulated);
    qc_emit_bool(out, "provisional", report->provisional);
    qc_emit_text(out, "notice", *notice != '\0' ? notice : NULL);
}

static void
emit_heading(QcEmitter *out, const QcReport *report)
{
    qc_emit_text(out, "format", FORMAT_NAME);
    qc_emit_int(out, "version", FORMAT_VERSION);
    qc_emit_status(out, report);
    qc_emit_time(out, "made_at", report->made_at);
    qc_emit_text(out, "made_with", QC_VERSION);
    qc_emit_text(out, "company", report->letterhead.company);
    qc_emit_text(out, "address", report->letterhead.address);
}

static void
emit_step_count(QcEmitter *out, gconstpointer item)
{
    const QcStepCount *count = item;

    qc_emit_text(out, "step", count->step);
    qc_emit_text(out, "reason", count->reason);
    qc_emit_text(out, "clause", count->clause);
    qc_emit_int(out, "attempts", count->count);
}

static void
emit_yield(QcEmitter *out, const QcYield *yield)
{
    qc_emit_object(out, "yield");
    qc_emit_int(out, "units", yield->units);
    qc_emit_int(out, "first_pass", yield->first_pass);
    qc_emit_int(out, "final_pass", yield->final_pass);
    qc_emit_number(out, "first_pass_share", yield->first_pass_share);
    qc_emit_number(out, "final_share", yield->final_share);
    qc_emit_end_object(out);
}

static void
emit_pareto_bar(QcEmitter *out, gconstpointer item)
{
    const QcParetoBar *bar = item;

    qc_emit_text(out, "name", bar->name);
    qc_emit_text(out, "class", qc_class_names[bar->defect_class]);
    qc_emit_text(out, "clause", bar->clause);
    qc_emit_int(out, "count", bar->count);
    qc_emit_number(out, "cumulative_share", bar->cumulative);
}

static void
emit_histogram(QcEmitter *out, const QcHistogram *histogram)
{
    qc_emit_object(out, "histogram");
    qc_emit_number(out, "start", histogram->start);
    qc_emit_number(out, "width", histogram->width);
    qc_emit_array(out, "counts");
    for (int i = 0; i < histogram->n_bins; i++)
        qc_emit_int(out, NULL, histogram->counts[i]);
    qc_emit_end_array(out);
    qc_emit_end_object(out);
}

static void
emit_series(QcEmitter *out, gconstpointer item)
{
    const QcSeries *series = item;

    qc_emit_text(out, "name", series->name);
    qc_emit_text(out, "point", series->point);
    qc_emit_text(out, "unit", series->unit);
    qc_emit_range(out, &series->range);
    qc_emit_text(out, "clause", series->clause);
    qc_emit_int(out, "n", series->summary.n);
    qc_emit_int(out, "out_of_limits", series->out_of_limits);
    qc_emit_int(out, "marginal", series->marginal);
    qc_emit_number(out, "lowest", series->summary.min);
    qc_emit_number(out, "highest", series->summary.max);
    qc_emit_number(out, "mean", series->summary.mean);
    qc_emit_number(out, "deviation", series->summary.deviation);
    qc_emit_number(out, "ppk", series->ppk);
    emit_histogram(out, &series->histogram);
}

static void
emit_summary(QcEmitter *out, const QcReport *report)
{
    qc_emit_objects(out, "waived", report->waivers, emit_step_count);
    qc_emit_objects(out, "not_run", report->not_run, emit_step_count);
    emit_yield(out, &report->yield);
    qc_emit_objects(out, "pareto", report->pareto, emit_pareto_bar);
    qc_emit_objects(out, "statistics", report->series, emit_series);
}

static void
emit_unit(QcEmitter *out, gconstpointer item)
{
    const QcUnit *unit = item;

    qc_emit_line_break(out);
    qc_emit_text(out, "serial", unit->serial);
    qc_emit_text(out, "verdict", qc_verdict_names[unit->verdict]);
    qc_emit_text(out, "class", qc_class_names[unit->defect_class]);
    qc_emit_text(out, "detail", unit->detail);
    qc_emit_int(out, "attempts", (int)unit->attempts->len);
    qc_emit_known_int(out, "sample_position", unit->place.position);
    qc_emit_int(out, "run_sequence", unit->run_id);
    qc_emit_unit_standing(out, unit);
}

static void
emit_attempt(const QcAttempt *attempt, gpointer out)
{
    qc_emit_object(out, NULL);
    qc_emit_line_break(out);
    qc_emit_attempt_facts(out, attempt);
    qc_emit_steps(out, attempt->run);
    qc_emit_end_object(out);
}

static void
emit_audit_entry(const QcAuditEntry *entry, gpointer out)
{
    qc_emit_object(out, NULL);
    qc_emit_line_break(out);
    qc_emit_int(out, "sequence", entry->sequence);
    qc_emit_time(out, "stored_at", entry->stored_at);
    qc_emit_text(out, "operator", entry->operator_name);
    qc_emit_bool(out, "pin_confirmed", entry->confirmed);
    qc_emit_text(out, "station", entry->station);
    qc_emit_text(out, "action", entry->action);
    qc_emit_text(out, "hash", entry->hash);
    qc_emit_end_object(out);
}

static gboolean
emit_records(QcEmitter *out, const QcReport *report, GError **error)
{
    qc_emit_objects(out, "units", report->progress->sample->units, emit_unit);
    qc_emit_array(out, "attempts");
    if (!qc_report_visit_attempts(report, emit_attempt, out, error))
        return FALSE;
    qc_emit_end_array(out);
    qc_emit_array(out, "audit");
    if (!qc_report_visit_audit(report, emit_audit_entry, out, error))
        return FALSE;
    qc_emit_end_array(out);
    qc_emit_object(out, "audit_head");
    qc_emit_int(out, "sequence", report->audit_head.sequence);
    qc_emit_text(out, "hash", report->audit_head.hash);
    qc_emit_end_object(out);
    return TRUE;
}

gboolean
qc_json_report_write(const QcReport *report, const char *path, GError **error)
{
    g_autoptr(QcSink) sink = qc_sink_open(path, error);

    if (sink == NULL)
        return FALSE;

    g_autoptr(QcEmitter) out = qc_emitter_new(sink, FALSE);

    emit_heading(out, report);
    qc_emit_line_break(out);
    qc_emit_lot(out, report);
    qc_emit_line_break(out);
    emit_summary(out, report);
    return emit_records(out, report, error) && qc_emitter_finish(out, error);
}
