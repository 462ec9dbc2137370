/* Checks by eye. */
#include "station/steps/step.h"

#define NOT_ANSWERED "nobody has looked yet"

static gboolean
judge_pattern(QcStepContext *context, const QcAnswer *answer, GError **error)
{
    if (answer->reply == QC_REPLY_NONE)
        qc_step_leave(context, QC_STEP_PENDING, NOT_ANSWERED);
    if (answer->reply != QC_REPLY_NO)
        return TRUE;
    /* On a bench that neither reads nor measures, a blank glass may be an empty socket. */
    if (!qc_step_confirm_seated(context, "The pattern is wrong and the bench senses no module",
                                error))
        return FALSE;
    qc_step_fail(context, QC_CLASS_MAJOR, "the glass does not match the pattern%s%s",
                 answer->remark != NULL ? ": " : "", answer->remark != NULL ? answer->remark : "");
    return TRUE;
}

gboolean
qc_step_pattern(QcStepContext *context, GError **error)
{
    int page = 0, n_pages = 1;

    if (context->visual == QC_VISUAL_SKIP) {
        qc_step_leave(context, QC_STEP_PENDING, NOT_ANSWERED);
        return TRUE;
    }
    while (page < n_pages && context->step->verdict == QC_STEP_PASS && !context->go_back) {
        g_autoptr(QcPattern) pattern = qc_pattern_new(context->part, context->spec->subject, page);
        g_auto(QcAnswer) answer = {0};
        QcQuestion question = {
            .kind = QC_QUESTION_PATTERN,
            .text = pattern->look_for,
            .pattern = pattern,
            .can_go_back = context->can_go_back || page > 0,
        };

        if (!qc_step_show(context, pattern, error) ||
            !qc_step_ask(context, &question, &answer, error) ||
            !judge_pattern(context, &answer, error))
            return FALSE;
        n_pages = pattern->n_pages;
        page += answer.reply == QC_REPLY_BACK ? -1 : 1;
        context->go_back = page < 0;
    }
    return TRUE;
}

gboolean
qc_step_appearance(QcStepContext *context, GError **error)
{
    g_auto(QcAnswer) answer = {0};
    QcQuestion question = {
        .kind = QC_QUESTION_APPEARANCE,
        .text = "Glass, polarizer, frame, board and backlight are free of defects.",
        .can_go_back = context->can_go_back,
    };

    if (!qc_step_ask(context, &question, &answer, error))
        return FALSE;
    context->go_back = answer.reply == QC_REPLY_BACK;
    if (answer.reply == QC_REPLY_NONE)
        qc_step_leave(context, QC_STEP_PENDING, NOT_ANSWERED);
    if (answer.reply == QC_REPLY_NO)
        qc_step_fail(context, MAX(answer.defect_class, QC_CLASS_MINOR), "%s",
                     answer.remark != NULL ? answer.remark : "the inspector found a defect");
    return TRUE;
}
