/* Currents and voltages. */
#include "station/steps/step.h"

/* Two frames of the LCD drive, after which the current has followed the picture. */
#define CURRENT_SETTLE_MS 30

gboolean
qc_step_supply_current(QcStepContext *context, GError **error)
{
    const GPtrArray *steps = context->part->steps;

    if (!qc_step_needs(context, QC_ROLE_CURRENT_METER))
        return TRUE;
    for (guint i = 0; i < steps->len; i++) {
        const QcStepSpec *spec = g_ptr_array_index(steps, i);

        if (spec->kind != QC_STEP_KIND_PATTERN)
            continue;
        if (!qc_step_show_named(context, spec->subject, QC_MS_TO_NS(CURRENT_SETTLE_MS), error) ||
            !qc_step_measure(context, QC_ROLE_CURRENT_METER, "idd", spec->subject, error))
            return FALSE;
    }
    if (context->step->measurements->len == 0)
        return qc_step_measure(context, QC_ROLE_CURRENT_METER, "idd", NULL, error);
    return TRUE;
}

gboolean
qc_step_backlight(QcStepContext *context, GError **error)
{
    if (!qc_step_needs(context, QC_ROLE_BACKLIGHT_AMMETER) ||
        !qc_step_needs(context, QC_ROLE_BACKLIGHT_VOLTMETER))
        return TRUE;
    /* Current first: an open string also reads a high voltage, and the first defect is the one
     * told. */
    return qc_step_measure(context, QC_ROLE_BACKLIGHT_AMMETER, "backlight-current", NULL, error) &&
           qc_step_measure(context, QC_ROLE_BACKLIGHT_VOLTMETER, "backlight-vf", NULL, error);
}
