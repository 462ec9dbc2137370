/* Checks by eye. */
#include "station/judgement.h"
#include "station/steps/step.h"

static gboolean
judge_pattern(QcStepContext *context, const QcAnswer *answer, GError **error)
{
    if (answer->reply == QC_REPLY_BACK)
        return TRUE;
    /* On a bench that neither reads nor measures, a blank glass may be an empty socket. */
    if (answer->reply == QC_REPLY_NO &&
        !qc_step_confirm_seated(context, "The pattern is wrong and the bench senses no module",
                                error))
        return FALSE;
    qc_judge_pattern(context->step, answer);
    return TRUE;
}

gboolean
qc_step_pattern(QcStepContext *context, GError **error)
{
    int page = 0, n_pages = 1;

    if (context->visual == QC_VISUAL_SKIP) {
        qc_step_leave(context, QC_STEP_PENDING, QC_NOT_ANSWERED);
        return TRUE;
    }
    while (page < n_pages && context->step->verdict == QC_STEP_PASS && !context->go_back) {
        g_autoptr(QcPattern) pattern = qc_pattern_new(context->part, context->spec->subject, page);
        g_auto(QcAnswer) answer = {0};
        QcQuestion question = qc_question_on_pattern(pattern);

        question.can_go_back = context->can_go_back || page > 0;
        if (!qc_step_show(context, pattern, error) ||
            !qc_step_ask(context, &question, &answer, error) ||
            !judge_pattern(context, &answer, error))
            return FALSE;
        n_pages = pattern->n_pages;
        page += answer.reply == QC_REPLY_BACK ? -1 : 1;
        context->go_back = page < 0;
    }
    return qc_step_check_blind(context, error);
}

gboolean
qc_step_appearance(QcStepContext *context, GError **error)
{
    g_auto(QcAnswer) answer = {0};
    QcQuestion question = qc_question_on_appearance();

    question.can_go_back = context->can_go_back;
    if (context->findings != NULL) {
        answer.reply = QC_REPLY_YES;
        answer.findings = g_ptr_array_ref(context->findings);
    } else if (!qc_step_ask(context, &question, &answer, error)) {
        return FALSE;
    }
    context->go_back = answer.reply == QC_REPLY_BACK;
    return qc_judge_appearance(context->step, context->part, &answer, error);
}
