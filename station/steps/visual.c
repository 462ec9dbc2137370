/* Checks by eye. */
#include "station/judgement.h"
#include "station/steps/step.h"

/* The marks on a pattern's earlier pages must outlast a crash on a later one. */
static gboolean
store_marks_so_far(QcStepContext *context, GError **error)
{
    QcStep *step = context->step;

    if (context->store == NULL || step->findings->len == context->n_marks_stored)
        return TRUE;
    context->n_marks_stored = step->findings->len;
    step->ended_at = g_get_real_time();
    return context->store(context->run, step, context->store_data, NULL, error);
}

static gboolean
show_and_ask(QcQuestion *question, QcAnswer *answer, gpointer data, GError **error)
{
    QcStepContext *context = data;

    if (!store_marks_so_far(context, error) || !qc_step_show(context, question->pattern, error) ||
        !qc_step_ask(context, question, answer, error))
        return FALSE;
    /* On a bench that neither reads nor measures, a blank glass may be an empty socket. */
    return !qc_answer_says_wrong_pattern(answer) ||
           qc_step_confirm_seated(context, "The pattern is wrong and the bench senses no module",
                                  error);
}

gboolean
qc_step_pattern(QcStepContext *context, GError **error)
{
    g_autoptr(GPtrArray) marks = qc_findings_new();
    QcPatternCheck check = {context->step, context->run, context->part, marks,
                            context->can_go_back};

    if (context->visual == QC_VISUAL_SKIP) {
        qc_step_leave(context, QC_STEP_PENDING, QC_NOT_ANSWERED);
        return TRUE;
    }
    if (!qc_judge_pages(&check, show_and_ask, context, error))
        return FALSE;
    context->go_back = check.went_back;
    return qc_step_check_blind(context, error);
}

gboolean
qc_step_appearance(QcStepContext *context, GError **error)
{
    g_auto(QcAnswer) answer = {0};
    QcQuestion question = qc_question_on_appearance(context->run, context->step);

    question.can_go_back = context->can_go_back;
    if (context->findings != NULL) {
        answer.reply = QC_REPLY_YES;
        answer.findings = g_ptr_array_ref(context->findings);
    } else if (!qc_step_ask(context, &question, &answer, error)) {
        return FALSE;
    }
    context->go_back = answer.reply == QC_REPLY_BACK;
    return qc_judge_appearance(context->step, context->run, context->part, &answer, error);
}
