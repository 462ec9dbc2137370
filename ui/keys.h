/* The keys that answer: F5 good, F12 defect, F2 back, Esc stop. No scanner types them. */
#pragma once

#include <gtk/gtk.h>

/* While @widget is in view, wherever in its window the focus is, the key activates @action, which
 * takes no argument. A disabled action leaves the key to the next binding. A held key acts once. */
void qc_keys_bind(gpointer widget, guint keyval, const char *action);
