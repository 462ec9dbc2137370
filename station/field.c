#include "station/field.h"

#include "criteria/spelling.h"

#define MAX_PARTS_OF_A_CHARACTER 4

char *
qc_field_clean(const char *what, const char *text, int max_length, GError **error)
{
    g_autofree char *clean = NULL;

    if (!g_utf8_validate(text, -1, NULL)) {
        qc_fail(error, QC_ERROR_INPUT, "the %s is not valid UTF-8", what);
        return NULL;
    }
    clean = g_strstrip(g_strdup(text));
    /* Composing takes the square of the length, so text that cannot fit is left as it is. */
    if (g_utf8_strlen(clean, -1) <= (glong)max_length * MAX_PARTS_OF_A_CHARACTER) {
        g_autofree char *trimmed = clean;

        clean = g_utf8_normalize(trimmed, -1, G_NORMALIZE_NFC);
    }
    if (*clean == '\0') {
        qc_fail(error, QC_ERROR_INPUT, "the %s is empty", what);
        return NULL;
    }
    if (g_utf8_strlen(clean, -1) > max_length) {
        qc_fail(error, QC_ERROR_INPUT, "the %s is longer than %d characters; shorten it", what,
                max_length);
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

char *
qc_field_clean_serial(const char *text, GError **error)
{
    g_autofree char *typed = qc_field_clean("serial", text, QC_MAX_NAME_LENGTH, error);
    g_autofree char *plain = typed != NULL ? qc_spelling_make_plain(typed) : NULL;

    return plain != NULL ? qc_field_clean("serial", plain, QC_MAX_NAME_LENGTH, error) : NULL;
}
