#include "station/outcome.h"

/* Takes @detail. */
static void
set_verdict(QcRun *run, QcConclusion conclusion, char *detail)
{
    run->verdict = conclusion.verdict;
    run->defect_class = conclusion.defect_class;
    run->cause_position = conclusion.cause != NULL ? conclusion.cause->position : -1;
    g_free(run->detail);
    run->detail = detail;
    run->ended_at = g_get_real_time();
}

void
qc_outcome_conclude(QcRun *run)
{
    QcConclusion conclusion = qc_attempt_conclude(run->steps);

    run->troubled = qc_attempt_find_cause(run->steps, QC_VERDICT_ERROR) != NULL;
    set_verdict(run, conclusion,
                conclusion.cause != NULL ? qc_attempt_describe_cause(conclusion.cause)
                                         : g_strdup(""));
}

void
qc_outcome_break_off(QcRun *run, const GError *cause)
{
    gboolean stopped = g_error_matches(cause, G_IO_ERROR, G_IO_ERROR_CANCELLED);

    run->troubled |= !stopped;
    if (run->verdict == QC_VERDICT_FAIL)
        set_verdict(run, qc_attempt_conclude(run->steps),
                    g_strdup_printf("%s. After that, %s", run->detail, cause->message));
    else
        set_verdict(run, (QcConclusion){stopped ? QC_VERDICT_ABORTED : QC_VERDICT_ERROR},
                    g_strdup(cause->message));
}
