#include "ui/scanner/wedge.h"

#include "station/input/label.h"

#define GS 0x1d
#define RS 0x1e
#define STX "\x02"
#define ETX "\x03"

/* Scanners take up to this long for a key, on average. People take twice that at their fastest. */
#define SCANNER_PACE_MS 35
/* How long a key is held back to see what follows: too short for a typist to notice. */
#define HOLD_MS 70
/* A scan under way survives a stall this long, as of a radio link. */
#define STALL_MS 500
/* Fingers can roll over fewer keys than this at a scanner's pace. */
#define BURST_KEYS 3
#define MIN_KEYS_WITHOUT_SUFFIX 5

struct QcWedge {
    GString *text;
    int n_keys;
    guint32 first_ms;
    guint32 last_ms;
    gboolean burst;
    gboolean has_suffix;
    int alt_code; /* -1 while none is being spelt */

    /* What went before the held keys. */
    GString *typed; /* by a person, since the last pause */
    gboolean after_scan;
};

QcWedge *
qc_wedge_new(void)
{
    QcWedge *wedge = g_new0(QcWedge, 1);

    wedge->text = g_string_new(NULL);
    wedge->typed = g_string_new(NULL);
    wedge->alt_code = -1;
    return wedge;
}

void
qc_wedge_free(QcWedge *wedge)
{
    g_string_free(wedge->text, TRUE);
    g_string_free(wedge->typed, TRUE);
    g_free(wedge);
}

/* The digit of Alt and a digit, whatever Num Lock says; or -1. */
static int
read_alt_digit(const QcWedgeKey *key)
{
    static const guint keypad[] = {
        GDK_KEY_KP_Insert, GDK_KEY_KP_End,   GDK_KEY_KP_Down, GDK_KEY_KP_Next, GDK_KEY_KP_Left,
        GDK_KEY_KP_Begin,  GDK_KEY_KP_Right, GDK_KEY_KP_Home, GDK_KEY_KP_Up,   GDK_KEY_KP_Prior,
    };

    if (!(key->modifiers & GDK_ALT_MASK))
        return -1;
    for (gsize i = 0; i < G_N_ELEMENTS(keypad); i++) {
        if (key->keyval == keypad[i])
            return (int)i;
    }
    return g_unichar_digit_value(gdk_keyval_to_unicode(key->keyval));
}

/* What a scanner would mean by the key, or 0. An arrow stands for whichever separator the label's
 * envelope shows it to be. */
static gunichar
read_character(const QcWedgeKey *key)
{
    static const struct {
        guint keyval;
        gunichar meant;
    } named[] = {
        {GDK_KEY_F8, GS},         {GDK_KEY_F9, RS},         {GDK_KEY_Return, '\r'},
        {GDK_KEY_KP_Enter, '\r'}, {GDK_KEY_Linefeed, '\r'}, {GDK_KEY_Tab, '\t'},
        {GDK_KEY_Left, 0x2190},   {GDK_KEY_Up, 0x2191},     {GDK_KEY_Right, 0x2192},
        {GDK_KEY_Down, 0x2193},
    };
    gunichar character = gdk_keyval_to_unicode(key->keyval);

    if (key->repeated || key->modifiers & GDK_ALT_MASK)
        return 0;
    for (gsize i = 0; i < G_N_ELEMENTS(named); i++) {
        if (key->keyval == named[i].keyval)
            return named[i].meant;
    }
    if (!(key->modifiers & GDK_CONTROL_MASK))
        return g_unichar_iscntrl(character) ? 0 : character;
    if (character == '6' || key->keyval == GDK_KEY_dead_circumflex)
        return RS;
    return character > '@' && character <= 'z' ? character & 0x1f : 0;
}

static gboolean
is_suffix(const QcWedge *wedge, gunichar character)
{
    return character == '\r' || character == '\n' ||
           (character == '\t' && !qc_label_is_label(wedge->text->str));
}

/* No scan opens with these, so a person who moves about the window is never kept waiting. */
static gboolean
is_navigation(const QcWedge *wedge, gunichar character)
{
    return is_suffix(wedge, character) || (character >= 0x2190 && character <= 0x2193);
}

static gboolean
has_scanner_pace(const QcWedge *wedge)
{
    return wedge->last_ms - wedge->first_ms <= (guint32)(wedge->n_keys - 1) * SCANNER_PACE_MS;
}

guint
qc_wedge_get_patience_ms(const QcWedge *wedge)
{
    return wedge->burst ? STALL_MS : HOLD_MS;
}

gboolean
qc_wedge_ends_before(const QcWedge *wedge, const QcWedgeKey *key)
{
    if (wedge->n_keys == 0)
        return FALSE;
    if (key->time_ms - wedge->last_ms > qc_wedge_get_patience_ms(wedge))
        return TRUE;
    /* A key such as Esc goes past a scan, and leaves it whole. */
    return read_character(key) == 0 && read_alt_digit(key) < 0 &&
           !(wedge->burst && wedge->n_keys >= MIN_KEYS_WITHOUT_SUFFIX);
}

static void
add_character(QcWedge *wedge, gunichar character)
{
    if (is_suffix(wedge, character))
        wedge->has_suffix = TRUE;
    else
        g_string_append_unichar(wedge->text, character);
}

void
qc_wedge_release_alt(QcWedge *wedge)
{
    if (wedge->alt_code > 0)
        add_character(wedge, wedge->alt_code);
    wedge->alt_code = -1;
}

QcWedgeAdvice
qc_wedge_press(QcWedge *wedge, const QcWedgeKey *key)
{
    gunichar character = read_character(key);
    int digit = read_alt_digit(key);
    guint32 pause_ms = key->time_ms - wedge->last_ms;

    if (wedge->n_keys == 0) {
        gboolean navigates = is_navigation(wedge, character);

        if (navigates && wedge->after_scan && pause_ms <= HOLD_MS)
            return QC_WEDGE_DROP;
        if (navigates || (character == 0 && digit < 0) || pause_ms > STALL_MS)
            g_string_truncate(wedge->typed, 0);
        if (navigates)
            return QC_WEDGE_PASS;
    }
    if (character == 0 && digit < 0)
        return QC_WEDGE_PASS;

    if (wedge->n_keys++ == 0)
        wedge->first_ms = key->time_ms;
    wedge->last_ms = key->time_ms;
    wedge->burst |= wedge->n_keys >= BURST_KEYS && has_scanner_pace(wedge);
    if (digit >= 0) {
        wedge->alt_code = (MAX(wedge->alt_code, 0) * 10 + digit) % 256;
        return QC_WEDGE_HOLD;
    }
    qc_wedge_release_alt(wedge);
    add_character(wedge, character);
    /* Keys that come steadily but too slowly must not be held back for ever. */
    return wedge->has_suffix || (!wedge->burst && wedge->n_keys > MIN_KEYS_WITHOUT_SUFFIX)
               ? QC_WEDGE_LAST
               : QC_WEDGE_HOLD;
}

static gboolean
is_scan(const QcWedge *wedge)
{
    if (wedge->text->str[strspn(wedge->text->str, " ")] == '\0')
        return FALSE;
    if (wedge->burst && wedge->n_keys >= MIN_KEYS_WITHOUT_SUFFIX)
        return TRUE;
    /* So short a run may also be the flourish that ends a typed word. */
    return wedge->has_suffix && (wedge->burst || has_scanner_pace(wedge)) &&
           wedge->typed->len < BURST_KEYS;
}

char *
qc_wedge_finish(QcWedge *wedge)
{
    char *scan = NULL;

    qc_wedge_release_alt(wedge);
    wedge->after_scan = is_scan(wedge);
    if (wedge->after_scan) {
        /* Nobody scans so soon after typing a key or two: the scan stalled after those. */
        if (wedge->typed->len < BURST_KEYS)
            g_string_prepend(wedge->text, wedge->typed->str);
        g_string_replace(wedge->text, STX, "", 0);
        g_string_replace(wedge->text, ETX, "", 0);
        scan = g_strdup(wedge->text->str);
    }
    g_string_append(wedge->typed, wedge->text->str);
    if (wedge->after_scan || wedge->has_suffix || g_ascii_iscntrl(*wedge->typed->str))
        g_string_truncate(wedge->typed, 0);
    g_string_truncate(wedge->text, 0);
    wedge->n_keys = 0;
    wedge->burst = wedge->has_suffix = FALSE;
    return scan;
}
