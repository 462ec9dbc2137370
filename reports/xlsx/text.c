#include "reports/xlsx/text.h"

#define MAX_CELL_CHARS 32767
#define MAX_FOOTER_SUBJECT_CHARS 30 /* escaped, it must stay within a footer's 255 */

static gboolean
fits_xml(gunichar character)
{
    return (character >= ' ' || character == '\n' || character == '\t') && character != 0xFFFE &&
           character != 0xFFFF;
}

static char *
make_valid(const char *text, glong max_chars)
{
    char *valid = g_utf8_make_valid(text, -1);
    glong n_chars = 0;

    /* The library escapes control characters itself. U+FFFD is as long as what it replaces. */
    for (char *c = valid; *c != '\0'; c = g_utf8_next_char(c), n_chars++) {
        if ((guchar)*c >= 0x80 && !fits_xml(g_utf8_get_char(c)))
            g_unichar_to_utf8(0xFFFD, c);
    }
    if (n_chars > max_chars)
        g_strlcpy(g_utf8_offset_to_pointer(valid, max_chars - 3), "...", sizeof "...");
    return valid;
}

static gboolean
starts_escape(const char *text)
{
    int n = 2;

    if (!g_str_has_prefix(text, "_x"))
        return FALSE;
    while (g_ascii_isxdigit(text[n]))
        n++;
    return n == sizeof "_x0000" - 1 && text[n] == '_';
}

/* True of nearly every cell, and much faster to tell than to mend. */
static gboolean
is_short_plain_ascii(const char *text)
{
    const char *c = text;

    while (*c != '\0' && (guchar)*c < 0x80 && *c != '_')
        c++;
    return *c == '\0' && c - text <= MAX_CELL_CHARS;
}

/* A spreadsheet reads "_x0041_" as "A", unless its first character is itself spelt that way. */
char *
qc_text_for_cell(const char *text)
{
    if (is_short_plain_ascii(text))
        return g_strdup(text);

    g_autofree char *valid = make_valid(text, MAX_CELL_CHARS);

    if (strstr(valid, "_x") == NULL)
        return g_steal_pointer(&valid);

    g_autoptr(GString) escaped = g_string_new(NULL);

    for (const char *c = valid; *c != '\0'; c++) {
        g_string_append_c(escaped, *c);
        if (starts_escape(c))
            g_string_append(escaped, "x005F_");
    }
    return make_valid(escaped->str, MAX_CELL_CHARS);
}

/* In a footer "&" starts a code, and "&&" is itself. The library takes "&&G" and "&&[Picture]" for
 * a picture all the same, so bold is switched on and off in between. */
char *
qc_text_for_footer(const char *text)
{
    g_autofree char *valid = make_valid(text, MAX_FOOTER_SUBJECT_CHARS);
    GString *escaped = g_string_new(NULL);

    for (const char *c = valid; *c != '\0'; c++) {
        if (*c == '&')
            g_string_append(escaped, c[1] == 'G' || c[1] == '[' ? "&&&B&B" : "&&");
        else
            g_string_append_c(escaped, g_ascii_iscntrl(*c) ? ' ' : *c);
    }
    return g_string_free(escaped, FALSE);
}

/* The library takes a name that starts with "=" for a formula, and lets through characters that
 * XML forbids. */
char *
qc_text_for_chart(const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    GString *plain = g_string_new(*valid == '=' ? " " : "");

    for (const char *c = valid; *c != '\0'; c = g_utf8_next_char(c)) {
        gunichar character = g_utf8_get_char(c);

        g_string_append_unichar(plain, fits_xml(character) ? character : ' ');
    }
    return g_string_free(plain, FALSE);
}
