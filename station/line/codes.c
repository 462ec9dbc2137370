#include "station/line/codes.h"

const char *const qc_line_state_names[] = {
    [QC_LINE_STATE_READY] = "ready",     [QC_LINE_STATE_BUSY] = "busy",
    [QC_LINE_STATE_WAITING] = "waiting", [QC_LINE_STATE_VALID] = "valid",
    [QC_LINE_STATE_FAULT] = "fault",
};

const char *const qc_fault_names[] = {
    [QC_FAULT_NONE] = "none",
    [QC_FAULT_INTERLOCK] = "interlock",
    [QC_FAULT_BENCH] = "bench",
    [QC_FAULT_STORAGE] = "storage",
    [QC_FAULT_WATCHDOG] = "watchdog",
    [QC_FAULT_LIKE_FAILURES] = "like-failures",
    [QC_FAULT_IO] = "io",
};

const char *const qc_refusal_names[] = {
    [QC_REFUSAL_NONE] = "none",
    [QC_REFUSAL_NOT_IN_CONTROL] = "not-in-control",
    [QC_REFUSAL_BUSY] = "busy",
    [QC_REFUSAL_UNACKNOWLEDGED] = "unacknowledged",
    [QC_REFUSAL_FAULT] = "fault",
    [QC_REFUSAL_UNKNOWN_LOT] = "unknown-lot",
    [QC_REFUSAL_LOT_CLOSED] = "lot-closed",
    [QC_REFUSAL_BAD_SERIAL] = "bad-serial",
    [QC_REFUSAL_BAD_REQUEST] = "bad-request",
    [QC_REFUSAL_KEY_CONFLICT] = "key-conflict",
    [QC_REFUSAL_NO_QUESTION] = "no-question",
    [QC_REFUSAL_STATION] = "station",
    [QC_REFUSAL_ABORTED] = "aborted",
};

const char *const qc_visual_outcome_names[] = {
    [QC_VISUAL_OUTCOME_NONE] = "none",
    [QC_VISUAL_OUTCOME_ANSWERED] = "answered",
    [QC_VISUAL_OUTCOME_PENDING] = "pending",
    [QC_VISUAL_OUTCOME_WAIVED] = "waived",
};

GQuark
qc_refusal_quark(void)
{
    return g_quark_from_static_string("qc-refusal-quark");
}

gboolean
qc_refuse(GError **error, QcRefusal refusal, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    g_propagate_error(error, g_error_new_valist(QC_REFUSAL, (int)refusal, format, arguments));
    va_end(arguments);
    return FALSE;
}

QcRefusal
qc_refusal_from_error(const GError *error)
{
    if (error == NULL)
        return QC_REFUSAL_NONE;
    if (error->domain == QC_REFUSAL)
        return (QcRefusal)error->code;
    if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
        return QC_REFUSAL_ABORTED;
    return g_error_matches(error, QC_ERROR, QC_ERROR_INPUT) ? QC_REFUSAL_BAD_REQUEST
                                                            : QC_REFUSAL_STATION;
}
