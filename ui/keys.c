#include "ui/keys.h"

void
qc_keys_bind(gpointer widget, guint keyval, const char *action)
{
    GtkShortcutController *keys = GTK_SHORTCUT_CONTROLLER(gtk_shortcut_controller_new());

    gtk_shortcut_controller_set_scope(keys, GTK_SHORTCUT_SCOPE_GLOBAL);
    gtk_shortcut_controller_add_shortcut(
        keys, gtk_shortcut_new(gtk_keyval_trigger_new(keyval, 0), gtk_named_action_new(action)));
    gtk_widget_add_controller(widget, GTK_EVENT_CONTROLLER(keys));
}
