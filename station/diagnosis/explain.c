#include "station/diagnosis/explain.h"

#include "station/diagnosis/findings.h"

#define SERIES(name) (1u << QC_SERIES_##name)
/* These leave out the status after commands, where an open line repeats the command as charge. */
#define STATUS_SERIES (SERIES(STATUS_AT_REST) | SERIES(STATUS_BETWEEN_READS))
#define READ_SERIES (STATUS_SERIES | SERIES(DATA))

typedef struct {
    const QcSurvey *survey;
    QcLineMask data;
    /* The bias reaches the module's pins, so no translator hides them, and what the walks did not
     * find is not there. */
    gboolean direct;
    QcFindings findings;
} Evidence;

static const QcSample *
sample_in(const Evidence *evidence, guint series, guint index)
{
    const QcSample *sample = &g_array_index(evidence->survey->samples, QcSample, index);

    return (series >> sample->series & 1) != 0 ? sample : NULL;
}

static QcLevels
levels_in(const Evidence *evidence, guint series)
{
    QcLevels levels = {0};

    for (guint i = 0; i < evidence->survey->samples->len; i++) {
        const QcSample *sample = sample_in(evidence, series, i);

        if (sample != NULL) {
            qc_levels_add(&levels, sample->pulled_up);
            qc_levels_add(&levels, sample->pulled_down);
        }
    }
    return levels;
}

/* The data lines that followed the bias every time. */
static QcLineMask
floating_in(const Evidence *evidence, guint series)
{
    QcLineMask floating = evidence->data;

    for (guint i = 0; i < evidence->survey->samples->len; i++) {
        const QcSample *sample = sample_in(evidence, series, i);

        if (sample != NULL)
            floating &= sample->pulled_up & ~sample->pulled_down;
    }
    return floating;
}

/* The data lines that changed within a run. */
static QcLineMask
changed_in(const Evidence *evidence, guint series)
{
    guint n_samples = evidence->survey->samples->len;
    QcLineMask changed = 0;

    for (guint i = 0; i < n_samples; i++) {
        const QcSample *sample = sample_in(evidence, series, i);

        for (guint j = i + 1; sample != NULL && j < n_samples; j++) {
            const QcSample *next = sample_in(evidence, 1u << sample->series, j);

            if (next != NULL && next->run == sample->run) {
                changed |= (sample->pulled_up ^ next->pulled_up) & evidence->data;
                break;
            }
        }
    }
    return changed;
}

/* One line alone does not count: it may be open, and picking up noise. */
static gboolean
changes_in(const Evidence *evidence, guint series)
{
    QcLineMask changed = changed_in(evidence, series);

    return (changed & (changed - 1)) != 0;
}

/* The data lines to which a strobe never made a difference. */
static QcLineMask
unanswered_in(const Evidence *evidence, guint series)
{
    QcSample idle = {0};
    QcLineMask answered = 0;

    for (guint i = 0; i < evidence->survey->samples->len; i++) {
        const QcSample *sample = sample_in(evidence, series | SERIES(IDLE), i);

        if (sample == NULL)
            continue;
        if (sample->series == QC_SERIES_IDLE)
            idle = *sample;
        answered |= (sample->pulled_up ^ idle.pulled_up) | (sample->pulled_down ^ idle.pulled_down);
    }
    return evidence->data & ~answered;
}

static gboolean
is_silent_in(const Evidence *evidence, guint series)
{
    return unanswered_in(evidence, series) == evidence->data;
}

/* Such a module lost much of the exercise, so its answers say nothing about its pins. */
static gboolean
is_stalled(const Evidence *evidence)
{
    return changed_in(evidence, SERIES(STATUS_ACROSS_PAUSE)) != 0 &&
           !changes_in(evidence, SERIES(STATUS_AT_REST));
}

/* Lines that do not read back as the station drives them. */
static void
explain_by_walks(Evidence *evidence)
{
    QcLineMask control = evidence->survey->layout->groups[QC_GROUP_CONTROL];
    QcLevels control_walk = levels_in(evidence, SERIES(CONTROL_WALK));
    /* Only a read raises the strobe together with the direction line. */
    QcLevels control_use = levels_in(evidence, SERIES(CONTROL_WALK) | READ_SERIES);
    QcLevels data_walk = levels_in(evidence, SERIES(DATA_WALK));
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
explain_silence(Evidence *evidence)
{
    QcFindings *findings = &evidence->findings;
    g_autofree char *strobe = qc_findings_name_pins(findings, evidence->survey->strobe);
    g_autofree char *direction = qc_findings_name_pins(findings, evidence->survey->direction);

    if (!is_silent_in(evidence, READ_SERIES))
        return;
    if (evidence->direct)
        qc_findings_add(findings, "%s is open, or the controller is dead", strobe);
    else
        qc_findings_add(findings, "%s is open or stuck, %s is stuck low, or the controller is dead",
                        strobe, direction);
}

/* The module pulls its select and direction inputs up, so an open one acts as if stuck high. */
static void
explain_by_control_lines(Evidence *evidence)
{
    const QcSurvey *survey = evidence->survey;
    QcFindings *findings = &evidence->findings;
    g_autofree char *select = qc_findings_name_pins(findings, survey->select);
    g_autofree char *direction = qc_findings_name_pins(findings, survey->direction);
    g_autofree char *strobe = qc_findings_name_pins(findings, survey->strobe);
    gboolean reads_count = changes_in(evidence, SERIES(STATUS_BETWEEN_READS));
    gboolean commands_work = changed_in(evidence, SERIES(STATUS_AFTER_COMMANDS)) != 0;

    if (changes_in(evidence, SERIES(STATUS_AT_REST))) {
        qc_findings_add(findings, "%s is open%s", select, evidence->direct ? "" : " or stuck high");
    } else if (reads_count && !commands_work) {
        qc_findings_add(findings, "%s is open", direction);
        if (!evidence->direct)
            g_string_append_printf(findings->text, ", stuck high or bridged to %s", strobe);
    } else if (evidence->direct) {
        return;
    } else if (is_silent_in(evidence, STATUS_SERIES) && !is_silent_in(evidence, SERIES(DATA))) {
        qc_findings_add(findings, "%s is bridged to %s or to %s", select, direction, strobe);
    } else if (commands_work && !reads_count && !changes_in(evidence, SERIES(DATA))) {
        qc_findings_add(findings, "%s is stuck low", select);
    }
}

/* Whatever a fault did to the instructions, every answer came back through the same bad pin. */
static void
explain_by_answers(Evidence *evidence)
{
    QcLevels answers = levels_in(evidence, READ_SERIES);
    /* An open line moves with the bias, or with the charge that the last write left on it. */
    QcLineMask open = unanswered_in(evidence, READ_SERIES) & qc_levels_get_moved(&answers);
    QcLineMask working = qc_levels_get_moved(&answers) & ~open;
    QcLineMask upper = evidence->survey->upper_half;
    QcLineMask suspects = evidence->data;

    if (!changes_in(evidence, READ_SERIES))
        return;
    /* A lower half that is all quiet was switched off by a fault in the upper one. */
    if ((working & evidence->data & ~upper) == 0)
        suspects = upper;
    qc_findings_add_each(&evidence->findings, open & suspects, "open");
    qc_findings_add_stuck(&evidence->findings, &answers, suspects,
                          evidence->direct ? " inside the controller" : " or open");
    qc_findings_add_bridges(&evidence->findings, &answers, working & suspects);
}

char *
qc_explain_survey(const QcSurvey *survey, const QcPart *part)
{
    /* Each assumes that the walks, and those before it, found nothing. */
    static void (*const explanations[])(Evidence *) = {
        explain_silence,
        explain_by_control_lines,
        explain_by_answers,
    };
    Evidence evidence = {
        .survey = survey,
        .data = survey->layout->groups[QC_GROUP_DATA],
        .findings = {part, survey->layout, g_string_new(NULL)},
    };
    GString *text = evidence.findings.text;

    evidence.direct = floating_in(&evidence, SERIES(IDLE)) != 0;
    explain_by_walks(&evidence);
    if (!is_stalled(&evidence)) {
        for (gsize i = 0; i < G_N_ELEMENTS(explanations) && text->len == 0; i++)
            explanations[i](&evidence);
    }
    return g_string_free(text, text->len == 0);
}
