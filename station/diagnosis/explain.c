#include "station/diagnosis/explain.h"

#include "station/diagnosis/explain-parallel.h"

/* Such a module lost much of the exercise, so its answers say nothing about its pins. */
static gboolean
is_stalled(const QcEvidence *evidence)
{
    return qc_evidence_get_changed(evidence, QC_IN(STATUS_ACROSS_PAUSE)) != 0 &&
           !qc_evidence_changes(evidence, QC_IN(STATUS_AT_REST));
}

/* Some GPIO chips read every output as low, which says nothing about the module. */
static gboolean
reads_back_outputs(const QcEvidence *evidence)
{
    QcLevels walk = qc_evidence_get_levels(evidence, QC_IN(CONTROL_WALK));

    return (qc_levels_get_moved(&walk) & evidence->survey->layout->groups[QC_GROUP_CONTROL]) != 0;
}

/* Lines that do not read back as the station drives them. */
static void
explain_by_walks(QcEvidence *evidence)
{
    QcLineMask control = evidence->survey->layout->groups[QC_GROUP_CONTROL];
    QcLevels control_walk = qc_evidence_get_levels(evidence, QC_IN(CONTROL_WALK));
    /* Only a read raises the strobe together with the direction line. */
    QcLevels control_use = qc_evidence_get_levels(evidence, QC_IN(CONTROL_WALK) | QC_IN_READS);
    QcLevels data_walk = qc_evidence_get_levels(evidence, QC_IN(DATA_WALK));
    QcFindings *findings = &evidence->findings;

    qc_findings_add_stuck(findings, &control_use, control, "");
    for (int line = 0; line < evidence->survey->layout->n_lines; line++) {
        QcLineMask twins = qc_levels_get_twins(&control_walk, line);
        QcLineMask followers = twins & evidence->data;

        /* When all the data lines follow a control line, it is a translator turning round. */
        if ((control >> line & 1) != 0 && followers != 0 && followers != evidence->data)
            control |= followers;
    }
    qc_findings_add_bridges(findings, &control_use, control);
    qc_findings_add_stuck(findings, &data_walk, evidence->data & ~control, "");
    qc_findings_add_bridges(findings, &data_walk, evidence->data & ~control);
}

static void
explain_silence(QcEvidence *evidence)
{
    QcFindings *findings = &evidence->findings;
    g_autofree char *strobe = qc_findings_name_pins(findings, evidence->survey->strobe);
    g_autofree char *direction = qc_findings_name_pins(findings, evidence->survey->direction);

    if (!qc_evidence_is_silent(evidence, QC_IN_READS))
        return;
    if (evidence->direct)
        qc_findings_add(findings, "%s is open, or the controller is dead", strobe);
    else
        qc_findings_add(findings, "%s is open or stuck, %s is stuck low, or the controller is dead",
                        strobe, direction);
}

/* The module pulls its select and direction inputs up, so an open one acts as if stuck high. */
static void
explain_by_control_lines(QcEvidence *evidence)
{
    const QcSurvey *survey = evidence->survey;
    QcFindings *findings = &evidence->findings;
    g_autofree char *select = qc_findings_name_pins(findings, survey->select);
    g_autofree char *direction = qc_findings_name_pins(findings, survey->direction);
    g_autofree char *strobe = qc_findings_name_pins(findings, survey->strobe);
    gboolean reads_count = qc_evidence_changes(evidence, QC_IN(STATUS_BETWEEN_READS));
    gboolean commands_work = qc_evidence_get_changed(evidence, QC_IN(STATUS_AFTER_COMMANDS)) != 0;

    if (qc_evidence_changes(evidence, QC_IN(STATUS_AT_REST))) {
        qc_findings_add(findings, "%s is open%s", select, evidence->direct ? "" : " or stuck high");
    } else if (reads_count && !commands_work) {
        qc_findings_add(findings, "%s is open", direction);
        if (!evidence->direct)
            g_string_append_printf(findings->text, ", stuck high or bridged to %s", strobe);
    } else if (evidence->direct) {
        return;
    } else if (qc_evidence_is_silent(evidence, QC_IN_STATUS) &&
               !qc_evidence_is_silent(evidence, QC_IN(DATA))) {
        qc_findings_add(findings, "%s is bridged to %s or to %s", select, direction, strobe);
    } else if (commands_work && !reads_count && !qc_evidence_changes(evidence, QC_IN(DATA))) {
        qc_findings_add(findings, "%s is stuck low", select);
    }
}

/* Whatever a fault did to the instructions, every answer came back through the same bad pin. */
static void
explain_by_answers(QcEvidence *evidence)
{
    QcLevels answers = qc_evidence_get_levels(evidence, QC_IN_READS);
    QcLineMask working =
        qc_levels_get_moved(&answers) & ~qc_evidence_get_unanswered(evidence, QC_IN_READS);
    QcLineMask upper = evidence->survey->upper_half;
    /* A lower half that is all quiet was switched off by a fault in the upper one. */
    gboolean narrowed = (working & evidence->data & ~upper) == 0;

    if (qc_evidence_changes(evidence, QC_IN_READS))
        qc_evidence_add_bad_answers(evidence, narrowed ? upper : evidence->data);
}

static const QcExplanation character_explanations[] = {
    explain_silence,
    explain_by_control_lines,
    explain_by_answers,
    NULL,
};

static char *
explain(const QcSurvey *survey, const QcPart *part, const QcExplanation *explanations)
{
    QcEvidence evidence = {
        .survey = survey,
        .data = survey->layout->groups[QC_GROUP_DATA],
        .findings = {part, survey->layout, g_string_new(NULL)},
    };
    guint undriven = survey->reset != 0 ? QC_IN(DESELECTED) : QC_IN(IDLE);
    GString *text = evidence.findings.text;

    evidence.direct = qc_evidence_get_floating(&evidence, undriven) != 0;
    if (reads_back_outputs(&evidence))
        explain_by_walks(&evidence);
    if (!is_stalled(&evidence)) {
        for (; *explanations != NULL && text->len == 0; explanations++)
            (*explanations)(&evidence);
    }
    return g_string_free(text, text->len == 0);
}

char *
qc_explain_survey(const QcSurvey *survey, const QcPart *part)
{
    return explain(survey, part,
                   survey->reset != 0 ? qc_parallel_explanations : character_explanations);
}

char *
qc_explain_resting_pins(const QcSurvey *survey, const QcPart *part)
{
    return explain(survey, part, qc_resting_explanations);
}
