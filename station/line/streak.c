#include "station/line/streak.h"

void
qc_streak_clear(QcStreak *streak)
{
    g_free(streak->step);
    g_free(streak->serial);
    *streak = (QcStreak){0};
}

void
qc_streak_add(QcStreak *streak, const QcLineResult *result)
{
    const QcRun *run = result->run;
    int length = 1;

    /* A run that broke off says nothing about the socket. */
    if (run->verdict == QC_VERDICT_ERROR || run->verdict == QC_VERDICT_ABORTED)
        return;
    if (run->verdict != QC_VERDICT_FAIL) {
        qc_streak_clear(streak);
        return;
    }
    if (g_strcmp0(streak->step, result->telling_step->name) == 0) {
        /* Nor does one bad unit that is tried again. */
        if (streak->lot_id == run->lot_id && g_str_equal(streak->serial, run->serial))
            return;
        length += streak->length;
    }
    qc_streak_clear(streak);
    *streak = (QcStreak){length, g_strdup(result->telling_step->name), run->lot_id,
                         g_strdup(run->serial)};
}
