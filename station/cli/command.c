#include "station/cli/command.h"

#include "criteria/names.h"

const char *const *
qc_call_get_all(const QcCall *call, const char *option)
{
    return g_hash_table_lookup(call->options, option);
}

const char *
qc_call_get(const QcCall *call, const char *option)
{
    const char *const *values = qc_call_get_all(call, option);

    return values != NULL ? values[0] : NULL;
}

gboolean
qc_call_has(const QcCall *call, const char *option)
{
    return g_hash_table_contains(call->options, option);
}

gboolean
qc_call_get_int(const QcCall *call, const char *option, int min, int max, int *value,
                GError **error)
{
    const char *text = qc_call_get(call, option);
    gint64 number;

    if (text == NULL)
        return TRUE;
    if (!g_ascii_string_to_signed(text, 10, min, max, &number, NULL))
        return qc_fail(error, QC_ERROR_INPUT, "--%s takes a whole number from %d to %d, not '%s'",
                       option, min, max, text);
    *value = (int)number;
    return TRUE;
}

gboolean
qc_call_get_choice(const QcCall *call, const char *option, const char *const *names, int *value,
                   GError **error)
{
    const char *text = qc_call_get(call, option);
    int index;

    if (text == NULL)
        return TRUE;
    index = qc_names_parse(names, option, text, error);
    if (index >= 0)
        *value = index;
    return index >= 0;
}
