/* The sampling plan against the counts, and the steps that failed. */
#include "reports/certificate/rows.h"

#define FAILURES_ON_ONE_PAGE 6

static void
add_scheme(QcCertificate *certificate, const QcReport *report)
{
    const QcPlan *plan = &report->lot->plan;
    const char code_letter[] = {plan->code_letter, '\0'};
    const char *clause = report->part->scheme_clause;
    g_autofree char *kind = qc_scheme_describe_kind(&plan->scheme);
    g_autofree char *specified = qc_scheme_describe(&report->part->scheme);

    qc_certificate_add_field(certificate, QC_SPAN_WHOLE, "Plan", kind);
    if (qc_sampling_uses_tables(plan->scheme.sampling)) {
        qc_certificate_add_field(certificate, QC_SPAN_HALF, "Standard",
                                 qc_standard_titles[plan->scheme.standard]);
        qc_certificate_add_field(certificate, QC_SPAN_HALF, "Clause", clause);
        qc_certificate_add_field(certificate, QC_SPAN_HALF, "Inspection level",
                                 qc_level_names[plan->scheme.level]);
        qc_certificate_add_field(certificate, QC_SPAN_HALF, "Code letter", code_letter);
    } else {
        qc_certificate_add_field(certificate, QC_SPAN_WHOLE, "Clause", clause);
    }
    if (!qc_scheme_equal(&plan->scheme, &report->part->scheme))
        qc_certificate_add_field(certificate, QC_SPAN_WHOLE, "Departs from the part's", specified);
}

static char *
explain_severity(const QcLot *lot, QcClass defect_class)
{
    return g_strjoin(": ", qc_severity_names[lot->plan.classes[defect_class].severity],
                     lot->severity_reasons[defect_class], NULL);
}

static void
add_severities(QcCertificate *certificate, const QcLot *lot)
{
    g_autofree char *major = explain_severity(lot, QC_CLASS_MAJOR);
    g_autofree char *minor = explain_severity(lot, QC_CLASS_MINOR);

    if (g_str_equal(major, minor)) {
        qc_certificate_add_field(certificate, QC_SPAN_WHOLE, "Severity and why", major);
    } else {
        qc_certificate_add_field(certificate, QC_SPAN_WHOLE, "Severity, major", major);
        qc_certificate_add_field(certificate, QC_SPAN_WHOLE, "Severity, minor", minor);
    }
}

static QcCertificateCell *
add_word(QcCertificate *certificate, const char *word)
{
    QcCertificateCell *cell = qc_certificate_add_text(certificate, 1, word);

    cell->centred = TRUE;
    return cell;
}

static void
add_count(QcCertificate *certificate, double count)
{
    qc_certificate_add_number(certificate, 1, QC_CELL_NUMBER, count);
}

static void
add_stage(QcCertificate *certificate, const QcReport *report, QcClass defect_class, int stage)
{
    const QcPlan *plan = &report->lot->plan;
    const QcClassPlan *class_plan = &plan->classes[defect_class];
    const QcStage *numbers = &class_plan->stages[stage];
    const QcClassTally *tally = &report->progress->sample->tally.classes[defect_class];
    g_autofree char *name = class_plan->n_stages > 1
                                ? g_strdup_printf("%s %d/%d", qc_class_names[defect_class],
                                                  stage + 1, class_plan->n_stages)
                                : g_strdup(qc_class_names[defect_class]);

    qc_certificate_start_row(certificate, QC_ROW_TABLE);
    add_word(certificate, name);
    qc_certificate_add_number(certificate, 1, QC_CELL_AQL, plan->scheme.aql[defect_class]);
    add_word(certificate, qc_severity_names[class_plan->severity]);
    add_count(certificate, numbers->n);
    add_count(certificate, numbers->ac >= 0 ? (double)numbers->ac : NAN);
    add_count(certificate, numbers->re);
    add_count(certificate, qc_plan_get_inspect(plan, defect_class, stage));
    if (stage == tally->stage) {
        add_count(certificate, tally->inspected);
        add_count(certificate, tally->defective);
        add_word(certificate, qc_decision_names[tally->decision])->tone =
            qc_decision_get_tone(tally->decision);
    } else {
        qc_certificate_add_text(certificate, 3, NULL);
    }
}

static void
add_counting_note(QcCertificate *certificate, gboolean by_defects, QcRules rules)
{
    g_autofree char *text = g_strdup_printf(
        "n: sample size. Ac, Re: acceptance and rejection numbers. %s, %s that is not voided.",
        by_defects ? "Each defect of a unit counts, in its own class"
                   : "A unit counts once, in its worst class",
        rules == QC_RULES_FIRST_RESULT ? "by its first valid attempt" : "over every attempt");

    qc_certificate_add_note(certificate, text);
}

static void
add_stages(QcCertificate *certificate, const QcReport *report)
{
    const QcPlan *plan = &report->lot->plan;
    gboolean by_defects = plan->scheme.counting == QC_COUNTING_DEFECTS;
    const char *counted = by_defects ? "Defects" : "Defective";
    const QcTableHeading headings[] = {
        {"Class", 1},      {"AQL", 1},       {"Severity", 1}, {"n", 1},      {"Ac", 1}, {"Re", 1},
        {"To inspect", 1}, {"Inspected", 1}, {counted, 1},    {"Result", 1}, {NULL},
    };

    qc_certificate_start_table(certificate, headings);
    for (QcClass defect_class = QC_CLASS_MAJOR; defect_class > QC_CLASS_NONE; defect_class--) {
        for (int stage = 0; stage < plan->classes[defect_class].n_stages; stage++)
            add_stage(certificate, report, defect_class, stage);
    }
    add_counting_note(certificate, by_defects, report->lot->rules);
    if (plan->scheme.sampling == QC_SAMPLING_FIXED)
        qc_certificate_add_note(
            certificate, "A fixed plan's n and Ac are chosen, and do not follow from the AQL.");
    if (qc_plan_is_staged(plan))
        qc_certificate_add_note(certificate, "One row for each stage; all numbers are cumulative. "
                                             "A stage without Ac cannot accept.");
}

static void
add_failures(QcCertificate *certificate, const QcReport *report)
{
    const GPtrArray *failures = report->failures;
    g_autofree char *uncounted = qc_report_describe_uncounted(report);
    static const QcTableHeading headings[] = {
        {"Step", 2}, {"Class", 1}, {"Clause", 6}, {"Units", 1}, {NULL}};
    guint shown = qc_certificate_count_shown(certificate, failures->len, FAILURES_ON_ONE_PAGE);

    if (failures->len == 0) {
        qc_certificate_add_field(certificate, QC_SPAN_WHOLE, "Failed steps", "None in the sample.");
        return;
    }
    qc_certificate_add_section(certificate, "Failed steps in the sample");
    qc_certificate_start_table(certificate, headings);
    for (guint i = 0; i < shown; i++) {
        const QcStepCount *failure = failures->pdata[i];

        qc_certificate_start_row(certificate, QC_ROW_TABLE);
        qc_certificate_add_text(certificate, 2, failure->step);
        add_word(certificate, qc_class_names[failure->defect_class]);
        qc_certificate_add_text(certificate, 6, failure->clause);
        add_count(certificate, failure->count);
    }
    qc_certificate_add_note(certificate,
                            shown < failures->len
                                ? "Only the commonest are shown; the Defects sheet has them all."
                                : "A unit can fail several steps.");
    if (uncounted != NULL)
        qc_certificate_add_note(certificate, uncounted);
}

void
qc_certificate_add_plan(QcCertificate *certificate, const QcReport *report)
{
    qc_certificate_add_shared_section(certificate, "Sampling plan and result",
                                      QC_SHARED_BEFORE_EVIDENCE);
    add_scheme(certificate, report);
    add_severities(certificate, report->lot);
    add_stages(certificate, report);
    add_failures(certificate, report);
}
