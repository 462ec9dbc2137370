/* Steps that talk to the controller and check what it answers. */
#include "station/diagnosis/diagnosis.h"
#include "station/steps/step.h"

static gboolean
needs_readback(QcStepContext *context)
{
    if (qc_display_can_read(qc_bench_get_display(context->bench)))
        return TRUE;
    qc_step_leave(context, QC_STEP_NOT_RUN, "the bench cannot read the bus");
    return FALSE;
}

gboolean
qc_step_init(QcStepContext *context, GError **error)
{
    QcDisplay *display = qc_bench_get_display(context->bench);
    g_autoptr(GError) failure = NULL;

    if (qc_display_init(display, context->cancellable, &failure)) {
        context->seated |= qc_display_can_read(display);
        return TRUE;
    }
    if (!g_error_matches(failure, QC_ERROR, QC_ERROR_NO_ANSWER)) {
        g_propagate_error(error, g_steal_pointer(&failure));
        return FALSE;
    }
    if (!qc_step_confirm_seated(context, "Nothing answers on the bus", error))
        return FALSE;
    qc_step_fail(context, QC_CLASS_MAJOR, "%s", failure->message);
    context->module = QC_MODULE_SILENT;
    return TRUE;
}

gboolean
qc_step_bus(QcStepContext *context, GError **error)
{
    g_autofree char *fault = NULL;

    if (!needs_readback(context))
        return TRUE;
    if (!qc_diagnose_pins(qc_bench_get_display(context->bench), context->part, &fault,
                          context->cancellable, error))
        return FALSE;
    if (fault != NULL) {
        qc_step_fail(context, QC_CLASS_MAJOR, "%s", fault);
        context->module = QC_MODULE_UNUSABLE;
    }
    return TRUE;
}

gboolean
qc_step_memory(QcStepContext *context, GError **error)
{
    g_autofree char *fault = NULL;

    if (!needs_readback(context))
        return TRUE;
    if (!qc_diagnose_memory(qc_bench_get_display(context->bench), context->spec->subject, &fault,
                            context->cancellable, error))
        return FALSE;
    if (fault != NULL)
        qc_step_fail(context, QC_CLASS_MAJOR, "%s", fault);
    return TRUE;
}
