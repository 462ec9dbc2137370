#include "reports/report.h"

#include "criteria/spelling.h"

#define CURVE_STEPS 50

typedef struct {
    const QcReport *report;
    QcAttemptVisitor visit;
    gpointer data;
} Visit;

/* Classes can have samples of different sizes, each made of the first units drawn. */
static void
place_in_sample(QcAttempt *attempt, const QcSample *sample, const QcUnit *unit)
{
    gboolean major = qc_sample_counts_unit(sample, unit, QC_CLASS_MAJOR);
    gboolean minor = qc_sample_counts_unit(sample, unit, QC_CLASS_MINOR);

    attempt->sample_position = unit->place.position;
    attempt->counts = major || minor;
    if (major && minor)
        attempt->standing = "yes";
    else if (attempt->counts)
        attempt->standing = major ? "major only" : "minor only";
    else
        attempt->standing = "no: surplus";
}

static QcAttempt
place_run(const QcReport *report, const QcRun *run)
{
    const QcUnit *unit = qc_sample_find_unit(report->progress->sample, run->serial);
    QcAttempt attempt = {.run = run, .unit = unit};

    attempt.has_counted_defects =
        qc_unit_defects_count(unit->defects, (QcUnitDefect){.run_id = run->id}) > 0 &&
        qc_sample_counts_unit(report->progress->sample, unit, QC_CLASS_NONE);
    if (run->voided.reason != NULL)
        attempt.standing = "no: voided";
    else if (unit->withdrawn)
        attempt.standing = "no: withdrawn";
    else if (unit->run_id == run->id && qc_verdict_is_valid(unit->verdict))
        place_in_sample(&attempt, report->progress->sample, unit);
    else if (attempt.has_counted_defects)
        attempt.standing = "defects only";
    else if (!qc_verdict_is_valid(run->verdict))
        attempt.standing = "no: not valid";
    else
        attempt.standing = run->id > unit->run_id ? "no: retest" : "no: superseded";
    return attempt;
}

static gboolean
visit_run(const QcRun *run, gpointer data, GError **error)
{
    const Visit *visit = data;
    QcAttempt attempt = place_run(visit->report, run);

    visit->visit(&attempt, visit->data);
    return TRUE;
}

gboolean
qc_report_visit_attempts(const QcReport *report, QcAttemptVisitor visit, gpointer data,
                         GError **error)
{
    Visit context = {report, visit, data};

    return qc_db_visit_runs(report->db, report->lot, visit_run, &context, error);
}

gboolean
qc_report_visit_flawed_attempts(const QcReport *report, QcFlaw flaw, QcAttemptVisitor visit,
                                gpointer data, GError **error)
{
    Visit context = {report, visit, data};
    const GArray *ids = report->flawed_runs[flaw];

    for (guint i = 0; i < ids->len; i++) {
        g_autoptr(QcRun) run = qc_db_get_run(report->db, g_array_index(ids, gint64, i), error);

        if (run == NULL || !visit_run(run, &context, error))
            return FALSE;
    }
    return TRUE;
}

gboolean
qc_report_visit_attempt(const QcReport *report, const char *serial, int attempt,
                        QcAttemptVisitor visit, gpointer data, GError **error)
{
    Visit context = {report, visit, data};
    gint64 run_id;

    if (!qc_db_find_attempt(report->db, report->lot->id, serial, attempt, &run_id, error))
        return FALSE;

    g_autoptr(QcRun) run = qc_db_get_run(report->db, run_id, error);

    return run != NULL && visit_run(run, &context, error);
}

gboolean
qc_report_visit_audit(const QcReport *report, QcAuditVisitor visit, gpointer data, GError **error)
{
    return qc_db_visit_audit(report->db, report->lot->id, visit, data, error);
}

GBytes *
qc_report_get_photo(const QcReport *report, gint64 number, GError **error)
{
    return qc_db_get_photo(report->db, number, error);
}

QcPlanCurve *
qc_report_get_curve(const QcReport *report, QcClass defect_class)
{
    const QcPlan *plan = &report->lot->plan;
    QcPlanCurve *curve = g_new0(QcPlanCurve, 1);

    curve->model = qc_risk_get_default_model(plan);
    curve->points = qc_risk_get_curve(plan, defect_class, curve->model, CURVE_STEPS);
    curve->risks = qc_risk_summarise(plan, defect_class, curve->model);
    return curve;
}

void
qc_plan_curve_free(QcPlanCurve *curve)
{
    if (curve == NULL)
        return;
    g_array_unref(curve->points);
    g_free(curve);
}

static void
step_count_free(gpointer data)
{
    QcStepCount *count = data;

    g_free(count->step);
    g_free(count->reason);
    g_free(count->clause);
    g_free(count);
}

static void
count_step(GPtrArray *counts, const QcStep *step, const char *reason)
{
    QcClass found = qc_step_get_found(step);

    for (guint i = 0; i < counts->len; i++) {
        QcStepCount *count = counts->pdata[i];

        if (g_str_equal(count->step, step->name) && g_strcmp0(count->reason, reason) == 0 &&
            count->defect_class == found) {
            count->count++;
            return;
        }
    }

    QcStepCount first = {g_strdup(step->name), g_strdup(reason), g_strdup(step->clause), found, 1};

    g_ptr_array_add(counts, g_memdup2(&first, sizeof first));
}

static void
add_once(GPtrArray *names, const char *name)
{
    if (!g_ptr_array_find_with_equal_func(names, name, g_str_equal, NULL))
        g_ptr_array_add(names, g_strdup(name));
}

/* A step that failed in two attempts is listed once. One that follows from a pin is listed too. */
static gboolean
is_listed_failure(const QcAttempt *attempt, const QcStep *step)
{
    const GArray *defects = attempt->unit->defects;

    if (qc_unit_defects_count(defects, (QcUnitDefect){.step = step->name}) == 0)
        return attempt->counts && qc_step_get_found(step) != QC_CLASS_NONE;
    return attempt->has_counted_defects &&
           qc_unit_defects_count(defects, (QcUnitDefect){step->name, .run_id = attempt->run->id}) >
               0;
}

static void
summarise_step(QcReport *report, const QcAttempt *attempt, const QcStep *step)
{
    gboolean left_out = step->verdict == QC_STEP_NOT_RUN || step->verdict == QC_STEP_PENDING;

    if (step->answered_by != NULL)
        add_once(report->operators, step->answered_by);
    if (step->verdict == QC_STEP_WAIVED)
        count_step(report->waivers, step, step->detail);
    else if (is_listed_failure(attempt, step))
        count_step(report->failures, step, NULL);
    else if (left_out && attempt->counts)
        count_step(report->not_run, step, step->detail);
}

typedef struct {
    QcReport *report;
    QcYieldCounter *yield;
    QcAttempt attempt; /* the one in hand */
} Summing;

static void
note_flaw(QcReport *report, const QcAttempt *attempt)
{
    const QcRun *run = attempt->run;
    QcFlaw flaw = attempt->has_counted_defects ? QC_FLAW_COUNTED : QC_FLAW_OTHER;

    for (guint i = 0; i < run->steps->len; i++) {
        const QcStep *step = run->steps->pdata[i];

        if (qc_step_draws_unit(step)) {
            g_array_append_vals(report->flawed_runs[flaw], &run->id, 1);
            return;
        }
    }
}

static gboolean
fails_past_class_sample(const QcAttempt *attempt, const QcTally *tally)
{
    for (guint i = 0; attempt->counts && i < attempt->run->steps->len; i++) {
        QcClass found = qc_step_get_found(attempt->run->steps->pdata[i]);

        if (found != QC_CLASS_NONE && attempt->sample_position > tally->classes[found].drawn)
            return TRUE;
    }
    return FALSE;
}

static void
note_reversal(QcReport *report, const QcRun *run, const QcUnit *unit)
{
    const QcReversal reversal = {unit, run->attempt, run->verdict};

    if (qc_verdict_is_valid(run->verdict) && run->voided.reason == NULL &&
        run->verdict != unit->verdict && !unit->withdrawn)
        g_array_append_val(report->reversals, reversal);
}

static void
summarise_reading(const QcMeasurement *reading, gpointer data)
{
    const Summing *summing = data;

    qc_series_list_add(summing->report->series, reading, summing->report->part);
    summing->report->marginal_readings += summing->attempt.counts && reading->marginal;
}

static gboolean
summarise_run(const QcRun *run, gpointer data, GError **error)
{
    Summing *summing = data;
    QcReport *report = summing->report;
    const QcAttempt *attempt = &summing->attempt;

    summing->attempt = place_run(report, run);
    if (report->attempts++ == 0)
        report->first_test_at = run->started_at;
    report->last_test_at = MAX(report->last_test_at, MAX(run->started_at, run->ended_at));
    add_once(report->operators, run->operator_name);
    add_once(report->stations, run->station);
    add_once(report->benches, run->bench);

    for (guint i = 0; i < run->steps->len; i++)
        summarise_step(report, attempt, run->steps->pdata[i]);
    if (attempt->has_counted_defects)
        qc_pareto_add_run(report->pareto, attempt->unit, run);
    report->failed_past_class_sample +=
        fails_past_class_sample(attempt, &report->progress->sample->tally);
    note_flaw(report, attempt);
    note_reversal(report, run, attempt->unit);
    if (!attempt->unit->withdrawn)
        qc_yield_counter_add(summing->yield, attempt->unit->serial, run);
    return attempt->sample_position == 0 ||
           qc_db_visit_measurements(report->db, run->id, summarise_reading, summing, error);
}

static int
commonest_first(gconstpointer a, gconstpointer b)
{
    return (*(QcStepCount *const *)b)->count - (*(QcStepCount *const *)a)->count;
}

static gboolean
summarise_attempts(QcReport *report, GError **error)
{
    g_autoptr(QcYieldCounter) yield = qc_yield_counter_new();
    Summing summing = {.report = report, .yield = yield};

    if (!qc_db_visit_run_outlines(report->db, report->lot, summarise_run, &summing, error))
        return FALSE;
    g_ptr_array_sort(report->failures, commonest_first);
    qc_series_list_finish(report->series);
    qc_pareto_finish(report->pareto);
    report->yield = qc_yield_counter_get(yield);
    return TRUE;
}

static void
state_decision(QcReport *report)
{
    const QcLot *lot = report->lot;

    report->provisional = qc_lot_is_open(lot);
    report->decision = qc_lot_get_decision(lot, report->progress);
    if (lot->closed_at == 0 || lot->decision == report->progress->sample->decision)
        report->explanation = qc_lot_explain_decision(lot, report->progress);
    else
        report->explanation =
            g_strdup("The stored units do not support this decision; run 'lcdqc db verify'.");
}

static QcReport *
report_new(QcDb *db)
{
    QcReport *report = g_new0(QcReport, 1);

    report->db = db;
    report->made_at = g_get_real_time();
    report->operators = g_ptr_array_new_null_terminated(0, g_free, TRUE);
    report->stations = g_ptr_array_new_null_terminated(0, g_free, TRUE);
    report->benches = g_ptr_array_new_null_terminated(0, g_free, TRUE);
    report->waivers = g_ptr_array_new_with_free_func(step_count_free);
    report->failures = g_ptr_array_new_with_free_func(step_count_free);
    report->not_run = g_ptr_array_new_with_free_func(step_count_free);
    report->reversals = g_array_new(FALSE, FALSE, sizeof(QcReversal));
    report->series = qc_series_list_new();
    report->pareto = qc_pareto_new();
    for (int i = 0; i < QC_N_FLAWS; i++)
        report->flawed_runs[i] = g_array_new(FALSE, FALSE, sizeof(gint64));
    return report;
}

QcReport *
qc_report_read_unsummed(QcDb *db, const char *lot_name, GError **error)
{
    g_autoptr(QcReport) report = report_new(db);

    report->snapshot = qc_db_begin(db, QC_TRANSACTION_READ, error);
    if (report->snapshot == NULL)
        return NULL;
    report->lot = qc_db_get_lot(db, lot_name, error);
    if (report->lot == NULL)
        return NULL;
    add_once(report->stations, report->lot->station);
    report->part = qc_db_get_lot_part(db, report->lot, error);
    if (report->part == NULL)
        return NULL;
    report->progress = qc_db_get_progress(db, report->lot, error);
    if (report->progress == NULL)
        return NULL;
    report->evidence = qc_db_get_evidence(db, report->lot, error);
    if (report->evidence == NULL)
        return NULL;
    report->notes = qc_db_list_attempt_notes(db, report->lot->id, error);
    if (report->notes == NULL || !qc_db_get_letterhead(db, &report->letterhead, error) ||
        !qc_db_get_audit_head(db, &report->audit_head, error))
        return NULL;
    report->confirmations = qc_db_get_confirmations(db, report->lot->id, error);
    if (report->confirmations == NULL)
        return NULL;
    state_decision(report);
    return g_steal_pointer(&report);
}

QcReport *
qc_report_read(QcDb *db, const char *lot_name, GError **error)
{
    g_autoptr(QcReport) report = qc_report_read_unsummed(db, lot_name, error);

    return report != NULL && summarise_attempts(report, error) ? g_steal_pointer(&report) : NULL;
}

void
qc_report_free(QcReport *report)
{
    if (report == NULL)
        return;
    for (int i = 0; i < QC_N_FLAWS; i++)
        g_array_unref(report->flawed_runs[i]);
    g_clear_pointer(&report->confirmations, g_hash_table_unref);
    g_ptr_array_unref(report->pareto);
    g_ptr_array_unref(report->series);
    g_clear_pointer(&report->notes, g_ptr_array_unref);
    g_array_unref(report->reversals);
    g_ptr_array_unref(report->not_run);
    g_ptr_array_unref(report->failures);
    g_ptr_array_unref(report->waivers);
    g_ptr_array_unref(report->benches);
    g_ptr_array_unref(report->stations);
    g_ptr_array_unref(report->operators);
    g_free(report->explanation);
    g_clear_pointer(&report->progress, qc_lot_progress_free);
    g_clear_pointer(&report->evidence, qc_lot_evidence_free);
    g_clear_pointer(&report->part, qc_part_free);
    g_clear_pointer(&report->lot, qc_lot_free);
    qc_letterhead_clear(&report->letterhead);
    g_clear_pointer(&report->snapshot, qc_transaction_free);
    g_free(report);
}

char *
qc_report_describe_uncounted(const QcReport *report)
{
    const QcClassTally *classes = report->progress->sample->tally.classes;
    QcClass smaller = classes[QC_CLASS_MAJOR].drawn < classes[QC_CLASS_MINOR].drawn
                          ? QC_CLASS_MAJOR
                          : QC_CLASS_MINOR;
    const char *name = qc_class_names[smaller];
    int units = report->failed_past_class_sample;

    if (units == 0)
        return NULL;
    return g_strdup_printf("This includes %s defects of %d unit%s beyond the %s sample of %d, "
                           "which the plan does not count.",
                           name, units, units == 1 ? "" : "s", name, classes[smaller].drawn);
}

char *
qc_report_describe_status(const QcReport *report)
{
    const char *simulated = report->lot->simulated ? "SIMULATED: no real module was tested" : "";
    const char *state = report->provisional ? "PROVISIONAL: the lot is still open" : "";

    if (report->lot->cancelled)
        state = "CANCELLED: this report decides nothing";
    return g_strconcat(simulated, *simulated && *state ? "  ·  " : "", state, NULL);
}

char *
qc_report_describe_person(const QcReport *report, const char *name)
{
    static const char *const remarks[] = {
        [QC_CONFIRMED_NEVER] = "",
        [QC_CONFIRMED_AT_TIMES] = " (PIN at times)",
        [QC_CONFIRMED_ALWAYS] = " (PIN)",
    };

    int confirmed = GPOINTER_TO_INT(g_hash_table_lookup(report->confirmations, name));
    g_autofree char *key = qc_serial_make_twin_key(name, FALSE);

    if (confirmed == QC_CONFIRMED_NEVER && strstr(key, "(pin") != NULL)
        return g_strconcat(name, " (typed so; no PIN was given)", NULL);
    return g_strconcat(name, remarks[confirmed], NULL);
}
