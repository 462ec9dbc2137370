#include "station/field.h"

char *
qc_field_clean(const char *what, const char *text, int max_length, GError **error)
{
    g_autofree char *clean = NULL;

    if (!g_utf8_validate(text, -1, NULL)) {
        qc_fail(error, QC_ERROR_INPUT, "the %s is not valid UTF-8", what);
        return NULL;
    }
    clean = g_strstrip(g_utf8_normalize(text, -1, G_NORMALIZE_NFC));
    if (*clean == '\0') {
        qc_fail(error, QC_ERROR_INPUT, "the %s is empty", what);
        return NULL;
    }
    if (g_utf8_strlen(clean, -1) > max_length) {
        qc_fail(error, QC_ERROR_INPUT, "the %s is longer than %d characters", what, max_length);
        return NULL;
    }
    for (const char *c = clean; *c != '\0'; c = g_utf8_next_char(c)) {
        if (g_unichar_iscntrl(g_utf8_get_char(c))) {
            qc_fail(error, QC_ERROR_INPUT,
                    "the %s holds the control character U+%04X; type or scan it again", what,
                    g_utf8_get_char(c));
            return NULL;
        }
    }
    return g_steal_pointer(&clean);
}
