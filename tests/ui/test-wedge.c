#include "station/input/label.h"
#include "ui/scanner/wedge.h"

#define SCANNER_MS 8
#define PERSON_MS 140
#define PAUSE_MS 2000

/* Stands in for the window. Its log shows a scan in brackets, and a dot for each key let by. */
typedef struct {
    QcWedge *wedge;
    GString *log;
    guint32 now_ms;
    int n_held;
} Keyboard;

static void
set_up(Keyboard *keyboard, gconstpointer data)
{
    /* The events' clock wraps in the course of each test. */
    *keyboard = (Keyboard){qc_wedge_new(), g_string_new(NULL), G_MAXUINT32 - 20};
}

static void
tear_down(Keyboard *keyboard, gconstpointer data)
{
    qc_wedge_free(keyboard->wedge);
    g_string_free(keyboard->log, TRUE);
}

static void
finish(Keyboard *keyboard)
{
    g_autofree char *scan = qc_wedge_finish(keyboard->wedge);

    if (scan != NULL)
        g_string_append_printf(keyboard->log, "(%s)", scan);
    for (; keyboard->n_held > 0; keyboard->n_held--)
        g_string_append(keyboard->log, scan == NULL ? "." : "");
}

static void
press(Keyboard *keyboard, guint32 after_ms, QcWedgeKey key)
{
    QcWedgeAdvice advice;

    key.time_ms = keyboard->now_ms += after_ms;
    if (qc_wedge_ends_before(keyboard->wedge, &key))
        finish(keyboard);
    advice = qc_wedge_press(keyboard->wedge, &key);
    if (advice == QC_WEDGE_PASS)
        g_string_append_c(keyboard->log, '.');
    keyboard->n_held += advice == QC_WEDGE_HOLD || advice == QC_WEDGE_LAST;
    if (advice == QC_WEDGE_LAST)
        finish(keyboard);
}

static void
type(Keyboard *keyboard, guint32 pace_ms, const char *text)
{
    for (; *text != '\0'; text++) {
        guint keyval = *text == '\r' ? GDK_KEY_Return : *text == '\t' ? GDK_KEY_Tab : *text;

        press(keyboard, pace_ms, (QcWedgeKey){keyval});
    }
}

static void
expect(Keyboard *keyboard, const char *log)
{
    if (keyboard->n_held > 0)
        finish(keyboard);
    g_assert_cmpstr(keyboard->log->str, ==, log);
    g_string_truncate(keyboard->log, 0);
    keyboard->now_ms += PAUSE_MS;
}

static void
test_suffixes(Keyboard *keyboard, gconstpointer data)
{
    const char *const scans[] = {"SN 001\r", "SN 001\t", "SN 001\r\r\t", "SN 001"};

    for (gsize i = 0; i < G_N_ELEMENTS(scans); i++) {
        type(keyboard, SCANNER_MS, scans[i]);
        expect(keyboard, "(SN 001)");
    }
    type(keyboard, SCANNER_MS, "7\r8\r");
    expect(keyboard, "(7)(8)");
}

static void
test_typing(Keyboard *keyboard, gconstpointer data)
{
    type(keyboard, PERSON_MS, "SN001\r");
    expect(keyboard, "......");
    type(keyboard, 60, "fast typist\r");
    expect(keyboard, "............");
    type(keyboard, PERSON_MS, "SN00");
    type(keyboard, 20, "1\r");
    expect(keyboard, "......");
    type(keyboard, 10, "jkl");
    expect(keyboard, "...");
    type(keyboard, SCANNER_MS, "\t\t\r");
    expect(keyboard, "...");
    for (int i = 0; i < 8; i++)
        press(keyboard, 30, (QcWedgeKey){'0', .repeated = i > 0});
    expect(keyboard, "........");
}

static void
test_stalls(Keyboard *keyboard, gconstpointer data)
{
    const char *scan = "SN000123\r";

    for (gsize stall = 1; stall < strlen(scan); stall++) {
        for (gsize i = 0; scan[i] != '\0'; i++)
            type(keyboard, i == stall ? 400 : SCANNER_MS, (char[]){scan[i], '\0'});
        g_assert_true(g_str_has_suffix(keyboard->log->str, "(SN000123)"));
        keyboard->now_ms += PAUSE_MS;
        g_string_truncate(keyboard->log, 0);
    }
}

static void
test_stop_during_a_scan(Keyboard *keyboard, gconstpointer data)
{
    type(keyboard, SCANNER_MS, "SN000");
    press(keyboard, 1, (QcWedgeKey){GDK_KEY_Escape});
    type(keyboard, SCANNER_MS, "123\r");
    expect(keyboard, ".(SN000123)");
}

typedef struct {
    GdkModifierType modifiers;
    guint group[4];
    guint record[4];
} Separators;

static void
separate(Keyboard *keyboard, GdkModifierType modifiers, const guint *keyvals)
{
    for (; *keyvals != 0; keyvals++)
        press(keyboard, SCANNER_MS, (QcWedgeKey){*keyvals, modifiers});
    qc_wedge_release_alt(keyboard->wedge);
}

static void
test_separators(Keyboard *keyboard, gconstpointer data)
{
    static const Separators forms[] = {
        {GDK_CONTROL_MASK, {']'}, {'^'}},
        {GDK_CONTROL_MASK, {']'}, {'6'}},
        {GDK_ALT_MASK, {'0', '2', '9'}, {'0', '3', '0'}},
        {GDK_ALT_MASK, {GDK_KEY_KP_2, GDK_KEY_KP_9}, {GDK_KEY_KP_3, GDK_KEY_KP_0}},
        {GDK_ALT_MASK, {GDK_KEY_KP_Down, GDK_KEY_KP_Prior}, {GDK_KEY_KP_Next, GDK_KEY_KP_Insert}},
        {0, {GDK_KEY_F8}, {GDK_KEY_F9}},
        {0, {GDK_KEY_Right}, {GDK_KEY_Up}},
        {0, {GDK_KEY_Tab}, {'^'}},
        {0, {']'}, {'^'}},
        {0, {0x100241d}, {0x100241e}},
        {0, {0x100f70b}, {0x100f70c}},
    };

    for (const Separators *form = forms; form < forms + G_N_ELEMENTS(forms); form++) {
        g_autoptr(GError) error = NULL;
        g_autoptr(QcLabel) label = NULL;

        type(keyboard, SCANNER_MS, "[)>");
        separate(keyboard, form->modifiers, form->record);
        type(keyboard, SCANNER_MS, "06");
        separate(keyboard, form->modifiers, form->group);
        type(keyboard, SCANNER_MS, "1TL7");
        separate(keyboard, form->modifiers, form->group);
        type(keyboard, SCANNER_MS, "Q500");
        separate(keyboard, form->modifiers, form->record);
        press(keyboard, SCANNER_MS, (QcWedgeKey){'d', GDK_CONTROL_MASK});
        type(keyboard, SCANNER_MS, "\r");

        label = qc_label_parse(keyboard->log->str, &error);
        g_assert_no_error(error);
        g_assert_cmpstr(qc_label_get(label, "1T"), ==, "L7");
        g_assert_cmpint(label->quantity, ==, 500);
        g_string_truncate(keyboard->log, 0);
    }
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add("/wedge/suffixes", Keyboard, NULL, set_up, test_suffixes, tear_down);
    g_test_add("/wedge/typing", Keyboard, NULL, set_up, test_typing, tear_down);
    g_test_add("/wedge/stalls", Keyboard, NULL, set_up, test_stalls, tear_down);
    g_test_add("/wedge/stop", Keyboard, NULL, set_up, test_stop_during_a_scan, tear_down);
    g_test_add("/wedge/separators", Keyboard, NULL, set_up, test_separators, tear_down);
    return g_test_run();
}
