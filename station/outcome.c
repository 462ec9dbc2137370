#include "station/outcome.h"

/* A station error outranks a defect, since it casts doubt on the whole run. A defect outranks an
 * abort, or stopping the test would be a way to hide one. */
static const struct {
    QcStepVerdict step;
    QcVerdict run;
} precedence[] = {
    {QC_STEP_ERROR, QC_VERDICT_ERROR},        {QC_STEP_FAIL, QC_VERDICT_FAIL},
    {QC_STEP_ABORTED, QC_VERDICT_ABORTED},    {QC_STEP_NOT_RUN, QC_VERDICT_INCOMPLETE},
    {QC_STEP_PENDING, QC_VERDICT_INCOMPLETE},
};

/* A failed pin test explains a failed init, so it speaks for it. */
const QcStep *
qc_outcome_find_telling_step(const QcRun *run, QcStepVerdict verdict)
{
    const QcStep *telling = NULL;

    for (guint i = 0; i < run->steps->len; i++) {
        const QcStep *step = g_ptr_array_index(run->steps, i);

        if (step->verdict != verdict)
            continue;
        if (telling == NULL || step->defect_class > telling->defect_class ||
            (verdict == QC_STEP_FAIL &&
             g_str_equal(step->name, qc_step_kind_names[QC_STEP_KIND_BUS])))
            telling = step;
    }
    return telling;
}

static void
set_verdict(QcRun *run, QcVerdict verdict, QcClass defect_class, char *detail)
{
    run->verdict = verdict;
    run->defect_class = defect_class;
    g_free(run->detail);
    run->detail = detail;
    run->ended_at = g_get_real_time();
}

void
qc_outcome_conclude(QcRun *run)
{
    for (gsize i = 0; i < G_N_ELEMENTS(precedence); i++) {
        const QcStep *step = qc_outcome_find_telling_step(run, precedence[i].step);

        if (step != NULL) {
            set_verdict(run, precedence[i].run, step->defect_class,
                        g_strdup_printf("%s: %s", step->name, step->detail));
            return;
        }
    }
    set_verdict(run, QC_VERDICT_PASS, QC_CLASS_NONE, g_strdup(""));
}

void
qc_outcome_break_off(QcRun *run, const GError *cause)
{
    gboolean stopped = g_error_matches(cause, G_IO_ERROR, G_IO_ERROR_CANCELLED);

    set_verdict(run, stopped ? QC_VERDICT_ABORTED : QC_VERDICT_ERROR, QC_CLASS_NONE,
                g_strdup(cause->message));
}
