#include "criteria/decision/attempt.h"

/* A defect outranks all else, or stopping the test or pulling a cable would be a way to hide it. */
static const QcVerdict precedence[] = {QC_VERDICT_FAIL, QC_VERDICT_ERROR, QC_VERDICT_ABORTED,
                                       QC_VERDICT_INCOMPLETE};

static const QcStep *
find_first(const GPtrArray *steps, QcStepVerdict verdict)
{
    for (guint i = 0; i < steps->len; i++) {
        const QcStep *step = steps->pdata[i];

        if (step->verdict == verdict)
            return step;
    }
    return NULL;
}

/* The first of the worst class. A failed pin test explains a failed init, so it speaks for it. */
static const QcStep *
find_worst(const GPtrArray *steps)
{
    const QcStep *worst = NULL;
    QcClass worst_class = QC_CLASS_NONE;

    for (guint i = 0; i < steps->len; i++) {
        const QcStep *step = steps->pdata[i];
        QcClass found = qc_step_get_found(step);

        if (found > worst_class ||
            (found == QC_CLASS_MAJOR && qc_step_is_kind(step, QC_STEP_KIND_BUS))) {
            worst = step;
            worst_class = found;
        }
    }
    return worst;
}

const QcStep *
qc_attempt_find_cause(const GPtrArray *steps, QcVerdict verdict)
{
    const QcStep *not_run = find_first(steps, QC_STEP_NOT_RUN);

    switch (verdict) {
    case QC_VERDICT_FAIL:
        return find_worst(steps);
    case QC_VERDICT_ERROR:
        return find_first(steps, QC_STEP_ERROR);
    case QC_VERDICT_ABORTED:
        return find_first(steps, QC_STEP_ABORTED);
    case QC_VERDICT_INCOMPLETE:
        return not_run != NULL ? not_run : find_first(steps, QC_STEP_PENDING);
    default:
        return NULL;
    }
}

QcConclusion
qc_attempt_conclude(const GPtrArray *steps)
{
    for (gsize i = 0; i < G_N_ELEMENTS(precedence); i++) {
        const QcStep *cause = qc_attempt_find_cause(steps, precedence[i]);

        if (cause != NULL)
            return (QcConclusion){precedence[i], qc_step_get_found(cause), cause};
    }
    return (QcConclusion){QC_VERDICT_PASS};
}

char *
qc_attempt_describe_cause(const QcStep *cause)
{
    return g_strdup_printf("%s: %s", cause->name, qc_step_get_reason(cause));
}

gboolean
qc_step_draws_unit(const QcStep *step)
{
    return step->verdict == QC_STEP_FAIL || step->findings->len > 0;
}

gboolean
qc_verdict_draws_unit(QcVerdict verdict)
{
    return qc_verdict_is_valid(verdict) || verdict == QC_VERDICT_INCOMPLETE;
}

static void
record_free(gpointer data)
{
    QcAttemptRecord *attempt = data;

    g_free(attempt->serial);
    g_free(attempt->detail);
    g_free(attempt->void_reason);
    g_free(attempt->withdrawal);
    g_ptr_array_unref(attempt->steps);
    g_free(attempt);
}

GPtrArray *
qc_attempt_records_new(void)
{
    return g_ptr_array_new_with_free_func(record_free);
}

QcAttemptRecord *
qc_attempt_records_add(GPtrArray *records)
{
    QcAttemptRecord *attempt = g_new0(QcAttemptRecord, 1);

    attempt->steps = g_ptr_array_new_with_free_func((GDestroyNotify)qc_step_free);
    g_ptr_array_add(records, attempt);
    return attempt;
}

QcClass
qc_attempt_get_found(const QcAttemptRecord *attempt)
{
    const QcStep *worst = find_worst(attempt->steps);
    QcClass told = attempt->verdict == QC_VERDICT_FAIL ? attempt->defect_class : QC_CLASS_NONE;

    return worst != NULL ? MAX(qc_step_get_found(worst), told) : told;
}

gboolean
qc_attempt_has_step(const QcAttemptRecord *attempt, QcStepVerdict verdict)
{
    return find_first(attempt->steps, verdict) != NULL;
}

gboolean
qc_attempt_awaits_figure(const QcAttemptRecord *attempt)
{
    for (guint i = 0; i < attempt->steps->len; i++) {
        if (qc_step_awaits_figure(attempt->steps->pdata[i]))
            return TRUE;
    }
    return FALSE;
}

gboolean
qc_attempt_is_complete(const QcAttemptRecord *attempt)
{
    /* The sequence itself leaves steps out once a unit has a major defect. */
    gboolean lacks_step = qc_attempt_has_step(attempt, QC_STEP_NOT_RUN) &&
                          qc_attempt_get_found(attempt) != QC_CLASS_MAJOR;

    return qc_verdict_is_valid(attempt->verdict) && !lacks_step &&
           !qc_attempt_has_step(attempt, QC_STEP_PENDING) &&
           !qc_attempt_has_step(attempt, QC_STEP_ERROR) &&
           !qc_attempt_has_step(attempt, QC_STEP_ABORTED) && !qc_attempt_awaits_figure(attempt);
}

gboolean
qc_attempt_can_be_voided(const QcAttemptRecord *attempt)
{
    return attempt->void_reason == NULL && attempt->verdict != QC_VERDICT_RUNNING &&
           (attempt->draw != 0 || qc_verdict_is_valid(attempt->verdict));
}
