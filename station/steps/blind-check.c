/* Proof that whoever confirmed the patterns is looking at the glass. */
#include "station/steps/step.h"

#define TRIES 2
#define LEAST_DOTS 2
/* One dot more than was lit can always be told. */
#define MOST_DOTS (QC_MAX_COUNT - 1)

/* It comes after the last pattern, so that a faulty glass has had every chance to fail as such. */
static gboolean
is_due(const QcStepContext *context)
{
    const GPtrArray *specs = context->part->steps;

    for (guint i = context->step->position + 1; i < specs->len; i++) {
        const QcStepSpec *later = specs->pdata[i];

        if (later->kind == QC_STEP_KIND_PATTERN &&
            qc_bench_get_waiver(context->bench, later) == NULL)
            return FALSE;
    }
    return context->blind_check && context->step->verdict == QC_STEP_PASS && !context->go_back;
}

/* Not by qc_step_show(), whose event would give the dots away. */
static gboolean
light_dots(QcStepContext *context, int *lit, GError **error)
{
    g_autoptr(QcPattern) dots = NULL;

    *lit = g_random_int_range(LEAST_DOTS, MOST_DOTS + 1);
    dots = qc_pattern_new_dots_to_count(context->part, lit);
    context->settled = NULL;
    return qc_display_show(qc_bench_get_display(context->bench), &dots->frame, context->cancellable,
                           error);
}

gboolean
qc_step_check_blind(QcStepContext *context, GError **error)
{
    g_autoptr(GString) record = g_string_new("blind check: ");

    if (!is_due(context))
        return TRUE;
    for (int try = 0; try < TRIES; try++) {
        QcQuestion question = {
            .kind = QC_QUESTION_COUNT,
            .text = try == 0 ? "How many dots does the glass show?"
                             : "That count was wrong. How many dots does the glass show now?",
        };
        g_auto(QcAnswer) answer = {0};
        int lit;

        if (!light_dots(context, &lit, error) || !qc_step_ask(context, &question, &answer, error))
            return FALSE;
        g_string_append(record, try > 0 ? ", then " : "");
        if (answer.reply != QC_REPLY_YES) {
            g_string_append(record, answer.reply == QC_REPLY_NO ? "the inspector doubts the glass"
                                                                : "no count was given");
            break;
        }
        g_string_append_printf(record, "%s counted of %d dots", QC_NUMBER(answer.value), lit);
        if (answer.value == lit) {
            qc_step_leave(context, QC_STEP_PASS, "%s", record->str);
            return TRUE;
        }
    }
    /* It may be the inspector or the glass. Left pending, the step could be passed unseen. */
    context->miscounted = TRUE;
    qc_step_leave(context, QC_STEP_NOT_RUN,
                  "%s; test the unit again, and report any pattern that is wrong", record->str);
    return TRUE;
}
