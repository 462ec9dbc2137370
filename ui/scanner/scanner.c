#include "ui/scanner/scanner.h"

#include "ui/scanner/wedge.h"

/* Longer than any keyboard waits before it repeats. A release may go to another program. */
#define REPEAT_DELAY_MS 1000
#define SLOW_SCANNER_PACE_MS 300

struct QcScanner {
    QcScanFunc take_scan;
    gpointer data;
    QcWedge *wedge;
    gulong map_hook;
    GPtrArray *controllers;
    GWeakRef place;

    GQueue held;      /* GdkEvent: not yet known to be a person's */
    GQueue returning; /* GdkEvent: a person's, put back in the display's queue */
    GdkEvent *passed; /* a popover may see a key that its window has seen */
    guint silence;

    GHashTable *down; /* key code -> when it was last pressed */
    gboolean after_character;
    guint32 passed_ms;
};

static void
drop_events(GQueue *events)
{
    g_queue_clear_full(events, (GDestroyNotify)gdk_event_unref);
}

static void
put_back(QcScanner *scanner, GdkEvent *event)
{
    g_queue_push_tail(&scanner->returning, gdk_event_ref(event));
    gdk_display_put_event(gdk_event_get_display(event), event);
}

static void
finish(gpointer data)
{
    QcScanner *scanner = data;
    g_autofree char *scan = qc_wedge_finish(scanner->wedge);
    g_autoptr(GtkWidget) place = g_weak_ref_get(&scanner->place);

    g_clear_handle_id(&scanner->silence, g_source_remove);
    for (GList *link = scanner->held.head; scan == NULL && link != NULL; link = link->next)
        put_back(scanner, link->data);
    drop_events(&scanner->held);
    if (scan != NULL && place != NULL)
        scanner->take_scan(place, scan, scanner->data);
}

static void
hold(QcScanner *scanner, GdkEvent *event, GtkWidget *place)
{
    g_queue_push_tail(&scanner->held, gdk_event_ref(event));
    g_weak_ref_set(&scanner->place, place);
    g_clear_handle_id(&scanner->silence, g_source_remove);
    scanner->silence =
        g_timeout_add_once(qc_wedge_get_patience_ms(scanner->wedge), finish, scanner);
    /* Keys that queued up while the main loop was busy come first. */
    g_source_set_priority(g_main_context_find_source_by_id(NULL, scanner->silence),
                          GDK_PRIORITY_EVENTS + 1);
}

/* A scanner that is as slow as a person still must not press the focused button: outside a text
 * field, Enter or space right after a character is dropped. */
static gboolean
pass(QcScanner *scanner, GdkEvent *event, GtkWidget *place)
{
    GtkWidget *focus = gtk_root_get_focus(gtk_widget_get_root(place));
    gunichar character = gdk_keyval_to_unicode(gdk_key_event_get_keyval(event));
    gboolean plain = !(gdk_event_get_modifier_state(event) & (GDK_CONTROL_MASK | GDK_ALT_MASK));
    gboolean stray = (character == '\r' || character == ' ') && scanner->after_character &&
                     gdk_event_get_time(event) - scanner->passed_ms <= SLOW_SCANNER_PACE_MS &&
                     !GTK_IS_EDITABLE(focus) && !GTK_IS_TEXT_VIEW(focus);

    scanner->after_character = stray || (plain && g_unichar_isgraph(character));
    scanner->passed_ms = gdk_event_get_time(event);
    g_clear_pointer(&scanner->passed, gdk_event_unref);
    scanner->passed = gdk_event_ref(event);
    return stray;
}

static gboolean
note_repeat(QcScanner *scanner, GdkEvent *event)
{
    gpointer code = GUINT_TO_POINTER(gdk_key_event_get_keycode(event));
    guint32 now_ms = gdk_event_get_time(event);
    gpointer last_ms;
    gboolean repeated = g_hash_table_lookup_extended(scanner->down, code, NULL, &last_ms) &&
                        now_ms - GPOINTER_TO_UINT(last_ms) <= REPEAT_DELAY_MS;

    g_hash_table_insert(scanner->down, code, GUINT_TO_POINTER(now_ms));
    return repeated;
}

static gboolean
acts_once(guint keyval)
{
    return keyval == GDK_KEY_Escape || (keyval >= GDK_KEY_F1 && keyval <= GDK_KEY_F12);
}

static gboolean
take_press(QcScanner *scanner, GdkEvent *event, GtkWidget *place)
{
    QcWedgeKey key = {gdk_key_event_get_keyval(event), gdk_event_get_modifier_state(event),
                      gdk_event_get_time(event), note_repeat(scanner, event)};
    QcWedgeAdvice advice;

    if (key.repeated && acts_once(key.keyval))
        return GDK_EVENT_STOP;
    if (qc_wedge_ends_before(scanner->wedge, &key))
        finish(scanner);
    advice = qc_wedge_press(scanner->wedge, &key);
    if (advice == QC_WEDGE_PASS && g_queue_is_empty(&scanner->returning))
        return pass(scanner, event, place);
    if (advice == QC_WEDGE_PASS)
        put_back(scanner, event);
    else if (advice != QC_WEDGE_DROP)
        hold(scanner, event, place);
    if (advice == QC_WEDGE_LAST)
        finish(scanner);
    return GDK_EVENT_STOP;
}

static void
take_release(QcScanner *scanner, GdkEvent *event)
{
    guint keyval = gdk_key_event_get_keyval(event);

    g_hash_table_remove(scanner->down, GUINT_TO_POINTER(gdk_key_event_get_keycode(event)));
    if (keyval == GDK_KEY_Alt_L || keyval == GDK_KEY_Alt_R)
        qc_wedge_release_alt(scanner->wedge);
}

/* X11 does not mark its modifiers as such. */
static gboolean
is_modifier(guint keyval)
{
    return (keyval >= GDK_KEY_Shift_L && keyval <= GDK_KEY_Hyper_R) ||
           keyval == GDK_KEY_ISO_Level3_Shift || keyval == GDK_KEY_Num_Lock;
}

static gboolean
take_event(GtkEventController *controller, GdkEvent *event, QcScanner *scanner)
{
    GtkWidget *place = gtk_event_controller_get_widget(controller);
    int position;

    if (gdk_event_get_event_type(event) == GDK_KEY_RELEASE)
        take_release(scanner, event);
    if (gdk_event_get_event_type(event) != GDK_KEY_PRESS || event == scanner->passed ||
        is_modifier(gdk_key_event_get_keyval(event)))
        return GDK_EVENT_PROPAGATE;
    position = g_queue_index(&scanner->returning, event);
    if (position < 0)
        return take_press(scanner, event, place);
    /* Any before it were for a dialog that has closed since. */
    for (int i = 0; i <= position; i++)
        gdk_event_unref(g_queue_pop_head(&scanner->returning));
    return pass(scanner, event, place);
}

static void
forget_controller(gpointer controllers, GObject *controller)
{
    g_ptr_array_remove_fast(controllers, controller);
}

/* A controller that is added last runs first, so this one goes before the window's shortcuts. */
static gboolean
cover(GSignalInvocationHint *hint, guint n_values, const GValue *values, gpointer data)
{
    QcScanner *scanner = data;
    GtkWidget *widget = g_value_get_object(values);
    GtkEventController *controller;

    if (!GTK_IS_WINDOW(widget) && !GTK_IS_POPOVER(widget))
        return TRUE;
    for (guint i = 0; i < scanner->controllers->len; i++) {
        if (gtk_event_controller_get_widget(scanner->controllers->pdata[i]) == widget)
            return TRUE;
    }
    controller = gtk_event_controller_legacy_new();
    gtk_event_controller_set_propagation_phase(controller, GTK_PHASE_CAPTURE);
    gtk_event_controller_set_propagation_limit(controller, GTK_LIMIT_NONE);
    g_signal_connect(controller, "event", G_CALLBACK(take_event), scanner);
    g_object_weak_ref(G_OBJECT(controller), forget_controller, scanner->controllers);
    g_ptr_array_add(scanner->controllers, controller);
    gtk_widget_add_controller(widget, controller);
    return TRUE;
}

QcScanner *
qc_scanner_new(QcScanFunc take_scan, gpointer data)
{
    QcScanner *scanner = g_new0(QcScanner, 1);

    scanner->take_scan = take_scan;
    scanner->data = data;
    scanner->wedge = qc_wedge_new();
    scanner->controllers = g_ptr_array_new();
    scanner->down = g_hash_table_new(NULL, NULL);
    scanner->map_hook = g_signal_add_emission_hook(g_signal_lookup("map", GTK_TYPE_WIDGET), 0,
                                                   cover, scanner, NULL);
    return scanner;
}

void
qc_scanner_free(QcScanner *scanner)
{
    g_signal_remove_emission_hook(g_signal_lookup("map", GTK_TYPE_WIDGET), scanner->map_hook);
    for (guint i = 0; i < scanner->controllers->len; i++) {
        GObject *controller = scanner->controllers->pdata[i];

        g_signal_handlers_disconnect_by_data(controller, scanner);
        g_object_weak_unref(controller, forget_controller, scanner->controllers);
    }
    g_ptr_array_unref(scanner->controllers);
    g_clear_handle_id(&scanner->silence, g_source_remove);
    drop_events(&scanner->held);
    drop_events(&scanner->returning);
    g_clear_pointer(&scanner->passed, gdk_event_unref);
    g_weak_ref_clear(&scanner->place);
    g_hash_table_unref(scanner->down);
    qc_wedge_free(scanner->wedge);
    g_free(scanner);
}
