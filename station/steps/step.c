#include "station/steps/step.h"

#include "station/sim-inspector.h"

void
qc_step_emit(const QcStepContext *context, QcEvent event)
{
    event.run = context->run;
    event.part = context->part;
    event.step = context->step;
    if (context->client->event != NULL)
        context->client->event(&event, context->client->data);
}

void
qc_step_fail(QcStepContext *context, QcClass defect_class, const char *format, ...)
{
    QcStep *step = context->step;
    va_list arguments;

    if (step->defect_class >= defect_class)
        return;
    step->verdict = QC_STEP_FAIL;
    step->defect_class = defect_class;
    g_free(step->detail);
    va_start(arguments, format);
    step->detail = g_strdup_vprintf(format, arguments);
    va_end(arguments);
}

void
qc_step_point_to(QcStepContext *context, QcCircuit circuit)
{
    g_autofree char *pins = qc_circuit_name_pins(context->part, circuit);
    g_autofree char *symptom = NULL;

    if (pins == NULL || context->step->verdict != QC_STEP_FAIL)
        return;
    symptom = context->step->detail;
    context->step->detail = g_strdup_printf("%s; check %s", symptom, pins);
}

void
qc_step_leave(QcStepContext *context, QcStepVerdict verdict, const char *format, ...)
{
    QcStep *step = context->step;
    va_list arguments;

    if (step->verdict == QC_STEP_FAIL)
        return;
    step->verdict = verdict;
    g_free(step->detail);
    va_start(arguments, format);
    step->detail = g_strdup_vprintf(format, arguments);
    va_end(arguments);
}

gboolean
qc_step_show(QcStepContext *context, const QcPattern *pattern, GError **error)
{
    context->settled = NULL;
    if (context->draw != NULL &&
        !context->draw(context->run, context->store_data, context->cancellable, error))
        return FALSE;
    if (!qc_display_show(qc_bench_get_display(context->bench), &pattern->frame,
                         context->cancellable, error))
        return FALSE;
    qc_step_emit(context, (QcEvent){.kind = QC_EVENT_PATTERN, .pattern = pattern});
    return TRUE;
}

gboolean
qc_step_show_named(QcStepContext *context, const char *name, gint64 settle_ns, GError **error)
{
    g_autoptr(QcPattern) pattern = qc_pattern_new(context->part, name, 0);

    return qc_step_show(context, pattern, error) &&
           qc_bench_wait(context->bench, settle_ns, context->cancellable, error);
}

/* A person cannot look into the simulated socket, so the question brings the glass along. */
static gboolean
ask_client(QcStepContext *context, QcQuestion question, QcAnswer *answer, GError **error)
{
    QcSim *sim = qc_bench_get_sim(context->bench);
    g_autoptr(QcPicture) now = NULL;
    g_autoptr(QcPicture) later = NULL;

    if (sim != NULL && (question.pattern != NULL || question.kind == QC_QUESTION_COUNT)) {
        question.simulated[0] = now = qc_sim_look(sim);
        qc_sim_wait(sim, QC_MS_TO_NS(QC_BLINK_PHASE_MS));
        question.simulated[1] = later = qc_sim_look(sim);
    }
    return context->client->ask(&question, answer, context->client->data, context->cancellable,
                                error);
}

gboolean
qc_step_ask(QcStepContext *context, QcQuestion *question, QcAnswer *answer, GError **error)
{
    question->part = context->part;
    question->step = context->step;
    if (context->visual == QC_VISUAL_SIM)
        qc_sim_inspector_answer(qc_bench_get_sim(context->bench), question, answer);
    else if (context->visual == QC_VISUAL_ASK && context->client->ask != NULL)
        return ask_client(context, *question, answer, error);
    return TRUE;
}

gboolean
qc_step_confirm_seated(QcStepContext *context, const char *symptom, GError **error)
{
    g_autofree char *text = NULL;
    g_auto(QcAnswer) answer = {0};

    if (context->seated)
        return TRUE;
    text = g_strdup_printf("%s. Is a module seated in the socket?", symptom);
    if (!qc_step_ask(context, &(QcQuestion){.kind = QC_QUESTION_SEATED, .text = text}, &answer,
                     error))
        return FALSE;
    context->seated = answer.reply == QC_REPLY_YES;
    return context->seated ||
           qc_fail(error, QC_ERROR_STATION,
                   "%s, so the socket seems empty; seat the module and run it again", symptom);
}

gboolean
qc_step_guide(QcStepContext *context, QcQuestionKind kind, const char *text, int x, int y,
              GError **error)
{
    g_autoptr(QcPattern) target = qc_pattern_new_target(context->part, x, y);
    QcQuestion question = {.kind = kind, .text = text, .pattern = target};
    QcSim *sim = qc_bench_get_sim(context->bench);
    g_auto(QcAnswer) answer = {0};

    if (context->visual != QC_VISUAL_SKIP &&
        (!qc_step_show(context, target, error) || !qc_step_ask(context, &question, &answer, error)))
        return FALSE;
    if (answer.reply != QC_REPLY_YES)
        return qc_fail(error, QC_ERROR_UNREADABLE, "nobody %s",
                       kind == QC_QUESTION_AIM ? "aimed the photometer" : "touched the marks");
    /* Whoever answers, no hand reaches into the simulated socket. */
    if (sim != NULL)
        (kind == QC_QUESTION_AIM ? qc_sim_aim_photometer : qc_sim_touch)(sim, x, y);
    return TRUE;
}
