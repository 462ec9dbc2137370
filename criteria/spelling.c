#include "criteria/spelling.h"

#define NO_BREAK_HYPHEN 0x2011
/* Lengths of a supplier's key. */
#define ONE_SLIP_FROM 4
#define TWO_SLIPS_FROM 9
#define STEM_FROM 4

/* Unicode's default ignorable characters that are not of the category "format". */
static const struct {
    gunichar first, last;
} fillers[] = {
    {0x034F, 0x034F}, {0x115F, 0x1160}, {0x17B4, 0x17B5}, {0x180B, 0x180F},
    {0x3164, 0x3164}, {0xFE00, 0xFE0F}, {0xFFA0, 0xFFA0}, {0xE0100, 0xE01EF},
};

static gboolean
is_invisible(gunichar character)
{
    for (gsize i = 0; i < G_N_ELEMENTS(fillers); i++) {
        if (character >= fillers[i].first && character <= fillers[i].last)
            return TRUE;
    }
    return g_unichar_type(character) == G_UNICODE_FORMAT;
}

static void
append_plain(GString *text, gunichar character)
{
    gunichar parts[G_UNICHAR_MAX_DECOMPOSITION_LENGTH] = {character};
    gboolean is_width_form = character >= 0xFF00 && character <= 0xFFEF;
    gsize n_parts = 1;

    if (is_width_form)
        n_parts = g_unichar_fully_decompose(character, TRUE, parts, G_N_ELEMENTS(parts));
    else if (character == NO_BREAK_HYPHEN)
        parts[0] = '-';
    else if (g_unichar_isspace(character) && !g_unichar_iscntrl(character))
        parts[0] = ' ';
    for (gsize i = 0; i < n_parts; i++)
        g_string_append_unichar(text, parts[i]);
}

char *
qc_spelling_make_plain(const char *text)
{
    g_autoptr(GString) plain = NULL;

    if (g_str_is_ascii(text))
        return g_strstrip(g_strdup(text));
    plain = g_string_new(NULL);
    for (const char *c = text; *c != '\0'; c = g_utf8_next_char(c)) {
        if (!is_invisible(g_utf8_get_char(c)))
            append_plain(plain, g_utf8_get_char(c));
    }
    return g_strstrip(g_utf8_normalize(plain->str, -1, G_NORMALIZE_NFC));
}

static gboolean
is_spacing(gunichar character)
{
    return g_unichar_isspace(character) || is_invisible(character);
}

static gboolean
is_punctuation(gunichar character)
{
    GUnicodeType type = g_unichar_type(character);

    return type >= G_UNICODE_CONNECT_PUNCTUATION && type <= G_UNICODE_OPEN_PUNCTUATION;
}

static char *
leave_out(const char *text, gboolean (*unwanted)(gunichar character))
{
    GString *rest = g_string_new(NULL);

    for (const char *c = text; *c != '\0'; c = g_utf8_next_char(c)) {
        if (!unwanted(g_utf8_get_char(c)))
            g_string_append_unichar(rest, g_utf8_get_char(c));
    }
    return g_string_free(rest, FALSE);
}

char *
qc_serial_make_twin_key(const char *serial, gboolean case_matters)
{
    g_autofree char *plain = qc_spelling_make_plain(serial);
    g_autofree char *folded = case_matters ? g_strdup(plain) : g_utf8_casefold(plain, -1);

    return leave_out(folded, is_spacing);
}

char *
qc_serial_make_loose_key(const char *serial, gboolean case_matters)
{
    g_autofree char *key = qc_serial_make_twin_key(serial, case_matters);
    g_autoptr(GString) unpadded = g_string_new(NULL);

    for (const char *c = key; *c != '\0'; c++) {
        gboolean in_number = unpadded->len > 0 && g_ascii_isdigit(unpadded->str[unpadded->len - 1]);

        if (*c != '0' || in_number || !g_ascii_isdigit(c[1]))
            g_string_append_c(unpadded, *c);
    }
    /* A point or a dash between two numbers tells 1-11 from 11-1, so it becomes one kind of gap. */
    GString *loose = g_string_new(NULL);

    for (const char *c = unpadded->str; *c != '\0'; c = g_utf8_next_char(c)) {
        if (!is_punctuation(g_utf8_get_char(c)))
            g_string_append_unichar(loose, g_utf8_get_char(c));
        else if (c > unpadded->str && g_ascii_isdigit(c[-1]) &&
                 g_ascii_isdigit(*g_utf8_next_char(c)))
            g_string_append_c(loose, '-');
    }
    return g_string_free(loose, FALSE);
}

char *
qc_supplier_make_key(const char *name)
{
    g_autofree char *valid = g_utf8_make_valid(name, -1);
    /* Folding can undo a normal form, so Unicode's caseless match normalizes on both sides. */
    g_autofree char *plain = g_utf8_normalize(valid, -1, G_NORMALIZE_NFKD);
    g_autofree char *folded = g_utf8_casefold(plain, -1);
    g_autofree char *normal = g_utf8_normalize(folded, -1, G_NORMALIZE_NFKC);
    g_autofree char *solid = leave_out(normal, is_spacing);
    g_autofree char *key = leave_out(solid, is_punctuation);

    return *key != '\0' ? g_steal_pointer(&key) : g_steal_pointer(&solid);
}

/* Whether at most @slips characters that are wrong, missing, extra or swapped lie between them. */
static gboolean
is_within(const gunichar *a, const gunichar *b, int slips)
{
    while (*a != 0 && *a == *b) {
        a++;
        b++;
    }
    if (*a == *b)
        return TRUE;
    if (slips-- == 0)
        return FALSE;
    if (*a == 0 || *b == 0)
        return is_within(*a != 0 ? a + 1 : a, *b != 0 ? b + 1 : b, slips);
    return is_within(a + 1, b + 1, slips) || is_within(a + 1, b, slips) ||
           is_within(a, b + 1, slips) ||
           (a[0] == b[1] && a[1] == b[0] && is_within(a + 2, b + 2, slips));
}

gboolean
qc_supplier_keys_are_close(const char *a, const char *b)
{
    glong length_a, length_b;
    g_autofree gunichar *first = g_utf8_to_ucs4_fast(a, -1, &length_a);
    g_autofree gunichar *second = g_utf8_to_ucs4_fast(b, -1, &length_b);
    glong longer = MAX(length_a, length_b);

    /* Counted in bytes, so that two Chinese characters are a stem. */
    if (MIN(strlen(a), strlen(b)) >= STEM_FROM && (strstr(a, b) != NULL || strstr(b, a) != NULL))
        return TRUE;
    return is_within(first, second, (longer >= ONE_SLIP_FROM) + (longer >= TWO_SLIPS_FROM));
}
