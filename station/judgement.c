#include "station/judgement.h"

QcQuestion
qc_question_on_pattern(const QcPattern *pattern)
{
    return (QcQuestion){.kind = QC_QUESTION_PATTERN, .text = pattern->look_for, .pattern = pattern};
}

QcQuestion
qc_question_on_appearance(void)
{
    return (QcQuestion){
        .kind = QC_QUESTION_APPEARANCE,
        .text = "Glass, polarizer, frame, board and backlight are free of defects.",
    };
}

static gboolean
check_finding(const QcPart *part, const QcFinding *finding, GError **error)
{
    for (guint i = 0; i < finding->photos->len; i++) {
        if (qc_photo_get_extension(finding->photos->pdata[i], error) == NULL)
            return FALSE;
    }
    return qc_finding_check(finding, part, error);
}

gboolean
qc_judge_check_findings(const QcPart *part, const GPtrArray *findings, GError **error)
{
    for (guint i = 0; findings != NULL && i < findings->len; i++) {
        if (!check_finding(part, findings->pdata[i], error)) {
            g_prefix_error(error, "finding %u: ", i + 1);
            return FALSE;
        }
    }
    return TRUE;
}

/* Takes @detail. */
static void
set_verdict(QcStep *step, QcStepVerdict verdict, QcClass defect_class, char *detail)
{
    step->verdict = verdict;
    step->defect_class = defect_class;
    g_free(step->detail);
    step->detail = detail;
}

void
qc_judge_pattern(QcStep *step, const QcAnswer *answer)
{
    if (answer->reply == QC_REPLY_YES)
        set_verdict(step, QC_STEP_PASS, QC_CLASS_NONE, NULL);
    else if (answer->reply == QC_REPLY_NO)
        set_verdict(step, QC_STEP_FAIL, QC_CLASS_MAJOR,
                    g_strjoin(": ", "the glass does not match the pattern", answer->remark, NULL));
    else
        set_verdict(step, QC_STEP_PENDING, QC_CLASS_NONE, g_strdup(QC_NOT_ANSWERED));
}

static char *
describe_remark(const QcAnswer *answer)
{
    return g_strdup(answer->remark != NULL ? answer->remark : "the inspector found a defect");
}

static void
conclude_from_breaches(QcStep *step)
{
    const QcRuling *worst = NULL;

    for (guint i = 0; i < step->breaches->len; i++) {
        const QcRuling *breach = &g_array_index(step->breaches, QcRuling, i);

        if (worst == NULL || breach->defect_class > worst->defect_class)
            worst = breach;
    }
    if (worst == NULL)
        set_verdict(step, QC_STEP_PASS, QC_CLASS_NONE,
                    g_strdup_printf("%u finding%s within the limits", step->findings->len,
                                    step->findings->len == 1 ? "" : "s"));
    else
        set_verdict(step, worst->standing == QC_STANDING_DEFECT ? QC_STEP_FAIL : QC_STEP_PENDING,
                    worst->defect_class, g_strdup(worst->reason));
}

static void
grade_findings(QcStep *step, const QcPart *part, const QcAnswer *answer)
{
    g_autoptr(QcGrade) grade = qc_grade_findings(part, answer->findings);

    for (guint i = 0; i < answer->findings->len; i++)
        qc_graded_findings_add(step->findings, answer->findings->pdata[i],
                               &g_array_index(grade->rulings, QcRuling, i));
    for (guint i = 0; i < grade->breaches->len; i++)
        qc_breaches_add(step->breaches, &g_array_index(grade->breaches, QcRuling, i));
    if (answer->reply == QC_REPLY_NO && answer->defect_class != QC_CLASS_NONE) {
        g_autofree char *reason = describe_remark(answer);

        qc_breaches_add(step->breaches, &(QcRuling){QC_STANDING_DEFECT, answer->defect_class,
                                                    reason, step->clause});
    }
    conclude_from_breaches(step);
}

gboolean
qc_judge_appearance(QcStep *step, const QcPart *part, const QcAnswer *answer, GError **error)
{
    if (!qc_judge_check_findings(part, answer->findings, error))
        return FALSE;
    if (answer->reply != QC_REPLY_YES && answer->reply != QC_REPLY_NO)
        set_verdict(step, QC_STEP_PENDING, QC_CLASS_NONE, g_strdup(QC_NOT_ANSWERED));
    else if (answer->findings != NULL && answer->findings->len > 0)
        grade_findings(step, part, answer);
    else if (answer->reply == QC_REPLY_NO)
        set_verdict(step, QC_STEP_FAIL, MAX(answer->defect_class, QC_CLASS_MINOR),
                    describe_remark(answer));
    else
        set_verdict(step, QC_STEP_PASS, QC_CLASS_NONE, NULL);
    return TRUE;
}
