#include "criteria/error.h"

GQuark
qc_error_quark(void)
{
    return g_quark_from_static_string("qc-error");
}

gboolean
qc_fail(GError **error, QcError code, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    g_propagate_error(error, g_error_new_valist(QC_ERROR, (int)code, format, arguments));
    va_end(arguments);
    return FALSE;
}
