#pragma once

#include <gtk/gtk.h>

/* GTK 4.8 offers a screen reader every page of a stack. From now on it gets the one in view. */
void qc_stack_expose_only_shown(GtkStack *stack);
