#include "criteria/names.h"

int
qc_names_find(const char *const *names, const char *text)
{
    for (int i = 0; text != NULL && names[i] != NULL; i++) {
        if (g_ascii_strcasecmp(names[i], text) == 0)
            return i;
    }
    return -1;
}

int
qc_names_parse(const char *const *names, const char *what, const char *text, GError **error)
{
    int index = qc_names_find(names, text);

    if (index < 0) {
        g_autofree char *choices = g_strjoinv(", ", (char **)names);

        qc_fail(error, QC_ERROR_INPUT, "unknown %s '%s'; use one of: %s", what, text, choices);
    }
    return index;
}
