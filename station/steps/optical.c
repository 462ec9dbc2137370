/* Light, measured through the glass. */
#include "station/steps/step.h"

/* The slowest STN glass of the shipped parts takes this long to clear. */
#define GLASS_SETTLE_MS 500
#define FLICKER_READINGS 8

gboolean
qc_step_luminance(QcStepContext *context, GError **error)
{
    if (!qc_step_needs(context, QC_ROLE_PHOTOMETER))
        return TRUE;
    return qc_step_show_named(context, "all-off", QC_MS_TO_NS(GLASS_SETTLE_MS), error) &&
           qc_step_measure(context, QC_ROLE_PHOTOMETER, "luminance", NULL, error);
}

gboolean
qc_step_flicker(QcStepContext *context, GError **error)
{
    double darkest = INFINITY, brightest = 0;

    if (!qc_step_needs(context, QC_ROLE_PHOTOMETER))
        return TRUE;
    if (!qc_step_show_named(context, "all-off", QC_MS_TO_NS(GLASS_SETTLE_MS), error))
        return FALSE;
    for (int i = 0; i < FLICKER_READINGS; i++) {
        double luminance;

        if (!qc_step_read(context, QC_ROLE_PHOTOMETER, &luminance, error))
            return FALSE;
        darkest = MIN(darkest, MAX(luminance, 0));
        brightest = MAX(brightest, luminance);
    }
    if (brightest == 0) {
        qc_step_leave(context, QC_STEP_NOT_RUN, "there is no light to measure");
        return TRUE;
    }
    qc_step_record(context, qc_part_get_limit(context->part, "flicker"), NULL,
                   round(10000 * (brightest - darkest) / (brightest + darkest)) / 100);
    return TRUE;
}
