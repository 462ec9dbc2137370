#include "station/diagnosis/diagnosis.h"

#include "station/diagnosis/explain.h"
#include "station/diagnosis/march.h"

static gboolean
require_readback(const QcDisplay *display, GError **error)
{
    return qc_display_can_read(display) ||
           qc_fail(error, QC_ERROR_STATION,
                   "this bench cannot read from the module; wire its read line or waive the step");
}

/* Sorts a failure into the module's, which is a finding, and any other, which is an error. */
static gboolean
blame_module(const GError *failure, char **fault, GError **error)
{
    if (!g_error_matches(failure, QC_ERROR, QC_ERROR_NO_ANSWER)) {
        g_propagate_error(error, g_error_copy(failure));
        return FALSE;
    }
    *fault = g_strdup(failure->message);
    return TRUE;
}

/* Only init and the walk can fail a module. The survey sees more or less from bench to bench, so it
 * does no more than name the cause. */
gboolean
qc_diagnose_pins(QcDisplay *display, const QcPart *part, char **fault, GCancellable *cancellable,
                 GError **error)
{
    g_autoptr(GError) failure = NULL;
    g_autoptr(QcSurvey) survey = NULL;
    g_autofree char *symptom = NULL;

    *fault = NULL;
    if (!require_readback(display, error))
        return FALSE;
    if (qc_display_init(display, cancellable, &failure) &&
        qc_walk_bits(display, qc_display_get_main_memory(display), &failure))
        return TRUE;
    if (!blame_module(failure, &symptom, error))
        return FALSE;

    survey = qc_display_survey(display, cancellable, error);
    if (survey == NULL)
        return FALSE;
    *fault = qc_explain_survey(survey, part);
    if (*fault == NULL)
        *fault = g_steal_pointer(&symptom);
    return TRUE;
}

gboolean
qc_diagnose_memory(QcDisplay *display, const char *memory, char **fault, GCancellable *cancellable,
                   GError **error)
{
    const QcMemory *found = qc_display_find_memory(display, memory, error);
    g_autoptr(GError) failure = NULL;

    *fault = NULL;
    if (found == NULL || !require_readback(display, error))
        return FALSE;
    return qc_march_memory(display, found, cancellable, &failure) ||
           blame_module(failure, fault, error);
}
