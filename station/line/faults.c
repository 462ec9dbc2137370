#include "station/line/faults.h"

static void
end_streak(QcFaults *faults)
{
    g_clear_pointer(&faults->streak.step, g_free);
    g_clear_pointer(&faults->streak.serial, g_free);
    faults->streak.length = 0;
}

void
qc_faults_clear(QcFaults *faults)
{
    for (QcFault fault = 0; fault < QC_N_FAULTS; fault++)
        qc_faults_set(faults, fault, NULL);
    end_streak(faults);
}

gboolean
qc_faults_set(QcFaults *faults, QcFault fault, const char *detail)
{
    if (g_strcmp0(faults->details[fault], detail) == 0)
        return FALSE;
    g_free(faults->details[fault]);
    faults->details[fault] = g_strdup(detail);
    return TRUE;
}

QcFault
qc_faults_get_first(const QcFaults *faults)
{
    for (QcFault fault = 0; fault < QC_N_FAULTS; fault++) {
        if (faults->details[fault] != NULL)
            return fault;
    }
    return QC_FAULT_NONE;
}

static void
extend_streak(QcFaults *faults, const QcRun *run, const char *step)
{
    guint length = 1;

    if (g_strcmp0(faults->streak.step, step) == 0) {
        /* One bad unit that is tried again says nothing about the socket. */
        if (faults->streak.lot_id == run->lot_id && g_str_equal(faults->streak.serial, run->serial))
            return;
        length += faults->streak.length;
    }
    end_streak(faults);
    faults->streak.length = length;
    faults->streak.step = g_strdup(step);
    faults->streak.lot_id = run->lot_id;
    faults->streak.serial = g_strdup(run->serial);
}

void
qc_faults_count_run(QcFaults *faults, const QcRun *run)
{
    const QcStep *failed = run->verdict == QC_VERDICT_FAIL ? qc_run_get_cause(run) : NULL;
    g_autofree char *detail = NULL;

    if (run->verdict == QC_VERDICT_ERROR || run->verdict == QC_VERDICT_ABORTED)
        return;
    if (failed == NULL) {
        end_streak(faults);
        return;
    }
    extend_streak(faults, run, failed->name);
    if (faults->like_failures == 0 || faults->streak.length < faults->like_failures)
        return;
    detail = g_strdup_printf(
        "%u unit%s in a row failed in step %s; check the socket, then clear the fault",
        faults->streak.length, faults->streak.length == 1 ? "" : "s", failed->name);
    qc_faults_set(faults, QC_FAULT_LIKE_FAILURES, detail);
}

gboolean
qc_faults_release(QcFaults *faults)
{
    gboolean had_like_failures = faults->details[QC_FAULT_LIKE_FAILURES] != NULL;

    /* A controller that clears before every unit must not switch the count off. */
    if (had_like_failures)
        end_streak(faults);
    for (QcFault fault = QC_FAULT_STORAGE; fault < QC_N_FAULTS; fault++)
        qc_faults_set(faults, fault, NULL);
    return had_like_failures;
}
