/* Asks for a supplier's new name, or for the supplier to merge it into. */
#pragma once

#include <gtk/gtk.h>

/* @owner is a widget in the window. @done is called once the change is stored. */
void qc_supplier_dialog_present(gpointer owner, const char *supplier, gboolean merges,
                                void (*done)(gpointer owner, gpointer data));
