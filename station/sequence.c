#include "station/sequence.h"

#include "station/outcome.h"
#include "station/steps/kinds.h"

#define ALREADY_MAJOR "the unit already has a major defect"

const char *const qc_visual_names[] = {"ask", "skip", "sim", NULL};

gboolean
qc_sequence_check_part(const QcPart *part, GError **error)
{
    if (!qc_display_check_part(part, error))
        return FALSE;
    for (guint i = 0; i < part->steps->len; i++) {
        const QcStepSpec *spec = g_ptr_array_index(part->steps, i);

        if (spec->kind == QC_STEP_KIND_PATTERN &&
            !qc_pattern_check_name(part, spec->subject, error)) {
            g_prefix_error(error, "%s: ", spec->place);
            return FALSE;
        }
    }
    return TRUE;
}

static gboolean
has_major_defect(const QcStepContext *context)
{
    const QcStep *worst = qc_attempt_find_cause(context->run->steps, QC_VERDICT_FAIL);

    return worst != NULL && qc_step_get_found(worst) == QC_CLASS_MAJOR;
}

/* Marks that came with the request are known already, so nothing that happens later drops them. */
static gboolean
has_given_marks(const QcStepContext *context)
{
    return context->spec->kind == QC_STEP_KIND_APPEARANCE && context->findings != NULL &&
           context->findings->len > 0;
}

/* Why the step cannot or need not run, or NULL. */
static const char *
find_obstacle(const QcStepContext *context, const QcStepKindInfo *kind)
{
    if (has_given_marks(context))
        return NULL;
    if (qc_attempt_find_cause(context->run->steps, QC_VERDICT_ERROR) != NULL)
        return "a station error ended the run";
    if (qc_attempt_find_cause(context->run->steps, QC_VERDICT_ABORTED) != NULL)
        return "the run was stopped";
    if (context->miscounted && kind->by_eye && context->findings == NULL)
        return "the blind check was not passed";
    /* A count of defects needs them all. */
    if (context->spec->kind == QC_STEP_KIND_APPEARANCE &&
        (context->findings != NULL || context->part->each_defect_counts))
        return NULL;
    if (context->module > kind->tolerates)
        return context->out_of_range ? ALREADY_MAJOR : "the module cannot be driven";
    return (kind->by_eye || kind->by_hand) && has_major_defect(context) ? ALREADY_MAJOR : NULL;
}

static void
end_step_on_error(QcStepContext *context, const GError *error)
{
    if (g_error_matches(error, QC_ERROR, QC_ERROR_UNREADABLE)) {
        qc_step_leave(context, QC_STEP_NOT_RUN, "%s", error->message);
        return;
    }
    if (g_error_matches(error, QC_ERROR, QC_ERROR_NO_ANSWER)) {
        qc_step_fail(context, QC_CLASS_MAJOR, "%s", error->message);
    } else if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED)) {
        qc_step_leave(context, QC_STEP_ABORTED, "stopped on request");
    } else if (g_error_matches(error, QC_ERROR, QC_ERROR_RANGE) &&
               (context->step->verdict == QC_STEP_FAIL || has_major_defect(context))) {
        /* The meter works, and a defective unit is likely to be what it cannot read. */
        qc_step_leave(context, QC_STEP_NOT_RUN, "%s", error->message);
        context->out_of_range = TRUE;
    } else {
        /* Readings that an instrument gave just before it failed are not trusted as a defect. */
        context->step->verdict = QC_STEP_ERROR;
        context->step->defect_class = QC_CLASS_NONE;
        qc_step_leave(context, QC_STEP_ERROR, "%s", error->message);
    }
    context->module = QC_MODULE_UNUSABLE;
}

static gboolean
check_roles(QcBench *bench, const QcRole *roles, GError **error)
{
    for (; *roles != QC_N_ROLES; roles++) {
        if (qc_bench_get_instrument(bench, *roles) == NULL)
            return qc_fail(error, QC_ERROR_UNREADABLE, "the bench has no %s",
                           qc_role_names[*roles]);
    }
    return TRUE;
}

static void
carry_out_step(QcStepContext *context)
{
    const QcStepKindInfo *kind = &qc_step_kinds[context->spec->kind];
    const char *waiver = qc_bench_get_waiver(context->bench, context->spec);
    const char *obstacle = find_obstacle(context, kind);
    gboolean has_findings =
        context->spec->kind == QC_STEP_KIND_APPEARANCE && context->findings != NULL;
    g_autoptr(GError) error = NULL;

    context->step->verdict = QC_STEP_PASS;
    if (waiver != NULL && !kind->always && !has_findings) {
        qc_step_leave(context, QC_STEP_WAIVED, "%s", waiver);
        return;
    }
    if (obstacle != NULL) {
        qc_step_leave(context, QC_STEP_NOT_RUN, "%s", obstacle);
        return;
    }
    qc_step_emit(context, (QcEvent){.kind = QC_EVENT_STEP_STARTED});
    if ((!has_given_marks(context) &&
         g_cancellable_set_error_if_cancelled(context->cancellable, &error)) ||
        !check_roles(context->bench, kind->roles, &error) || !kind->run(context, &error))
        end_step_on_error(context, error);
    if (waiver != NULL && context->step->verdict == QC_STEP_NOT_RUN)
        qc_step_leave(context, QC_STEP_WAIVED, "%s", waiver);
}

/* The position of the latest check by eye that was put to the inspector, or -1. */
static int
find_previous_question(const QcStepContext *context)
{
    for (int i = (int)context->run->steps->len - 1; i >= 0; i--) {
        const QcStepSpec *spec = g_ptr_array_index(context->part->steps, i);
        const QcStep *step = g_ptr_array_index(context->run->steps, i);

        /* Going back must not undo a defect or a mark. */
        if (qc_step_kinds[spec->kind].by_eye && step->verdict != QC_STEP_WAIVED)
            return qc_step_draws_unit(step) || step->verdict == QC_STEP_NOT_RUN ? -1 : i;
    }
    return -1;
}

/* Another writer can keep the database for seconds, and a stop must not leave the power on so long.
 */
static gboolean
store_step(QcStepContext *context, const QcSequenceSetup *setup, GError **error)
{
    g_autoptr(GError) cause = NULL;

    if (setup->store(context->run, context->step, setup->store_data, context->cancellable, &cause))
        return TRUE;
    if (!g_cancellable_is_cancelled(context->cancellable)) {
        g_propagate_error(error, g_steal_pointer(&cause));
        return FALSE;
    }
    qc_bench_make_safe(context->bench, NULL);
    context->cut_off = TRUE;
    return setup->store(context->run, context->step, setup->store_data, NULL, error);
}

static gboolean
run_next_step(QcStepContext *context, const QcSequenceSetup *setup, GError **error)
{
    GPtrArray *steps = context->run->steps;
    const QcStepSpec *spec = g_ptr_array_index(context->part->steps, steps->len);
    g_autoptr(QcStep) step = qc_step_new((int)steps->len, spec->name, spec->clause);
    int previous_question = find_previous_question(context);
    gboolean was_usable = context->module != QC_MODULE_UNUSABLE;

    context->spec = spec;
    context->step = step;
    context->can_go_back = previous_question >= 0;
    context->go_back = FALSE;
    context->n_marks_stored = 0;
    carry_out_step(context);
    step->ended_at = g_get_real_time();

    if (context->go_back) {
        /* Without an earlier question, the same one is asked again. */
        if (context->can_go_back)
            g_ptr_array_set_size(steps, previous_question);
        return TRUE;
    }
    /* A short must not stay powered while the remaining steps are written off. */
    if (context->module == QC_MODULE_UNUSABLE && was_usable)
        qc_bench_make_safe(context->bench, NULL);
    if (setup->store != NULL && !store_step(context, setup, error))
        return FALSE;
    g_ptr_array_add(steps, g_steal_pointer(&step));
    qc_step_emit(context, (QcEvent){.kind = QC_EVENT_STEP_ENDED});
    return TRUE;
}

static gboolean
make_safe(QcBench *bench, GError **error)
{
    if (qc_bench_make_safe(bench, error))
        return TRUE;
    g_prefix_error(error, "the bench may still be powered: ");
    return FALSE;
}

gboolean
qc_sequence_power_down(QcBench *bench, GError **error)
{
    /* The module has been judged by now, and its supplies go off whether or not it listens. */
    qc_display_shut_down(qc_bench_get_display(bench), NULL);
    return make_safe(bench, error);
}

static QcStepContext
start_context(const QcSequenceSetup *setup, QcRun *run)
{
    return (QcStepContext){
        .bench = setup->bench,
        .part = setup->part,
        .visual = setup->visual,
        .findings = setup->findings,
        .approved = setup->approved,
        .client = setup->client,
        .cancellable = setup->cancellable,
        .run = run,
        .draw = setup->draw,
        .store = setup->store,
        .store_data = setup->store_data,
        .blind_check = setup->blind_check,
    };
}

gboolean
qc_sequence_hold_pattern(const QcSequenceSetup *setup, const QcPattern *pattern, GError **error)
{
    g_autoptr(QcRun) run = qc_run_new();
    g_autoptr(QcStep) step = qc_step_new(0, pattern->name, "");
    QcStepContext context = start_context(setup, run);

    context.step = step;
    if (!qc_step_power_up(&context, error) ||
        (context.module == QC_MODULE_WORKING && !qc_step_init(&context, error)))
        return FALSE;
    if (context.module != QC_MODULE_WORKING)
        return qc_fail(error, QC_ERROR_NO_ANSWER, "%s", step->detail);
    return qc_step_show(&context, pattern, error);
}

/* A faulty module can provoke breaches, as by hiding its busy flag. With a good one they are ours.
 */
static gboolean
check_simulator(QcStepContext *context, GError **error)
{
    QcSim *sim = qc_bench_get_sim(context->bench);
    const GPtrArray *violations = sim != NULL ? qc_sim_get_violations(sim) : NULL;

    if (violations == NULL || violations->len == 0 || context->run->verdict != QC_VERDICT_PASS)
        return TRUE;
    return qc_fail(error, QC_ERROR_STATION, "the station broke the datasheet's rules: %s",
                   (const char *)g_ptr_array_index(violations, 0));
}

void
qc_sequence_run(const QcSequenceSetup *setup, QcRun *run)
{
    g_autoptr(GError) error = NULL;
    QcStepContext context = start_context(setup, run);

    while (error == NULL && run->steps->len < setup->part->steps->len)
        run_next_step(&context, setup, &error);
    if (context.module == QC_MODULE_WORKING && !context.cut_off)
        qc_sequence_power_down(setup->bench, error == NULL ? &error : NULL);
    else
        make_safe(setup->bench, error == NULL ? &error : NULL);

    /* A run that lacks steps must not read as one that was checked in full. */
    if (run->steps->len == setup->part->steps->len)
        qc_outcome_conclude(run);
    if (error != NULL || !check_simulator(&context, &error))
        qc_outcome_break_off(run, error);
}
