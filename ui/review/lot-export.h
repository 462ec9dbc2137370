/* Saves a lot's report, and offers to open it. @owner is a widget in the window. */
#pragma once

#include <gtk/gtk.h>

#include "station/lot.h"

/* Into the user's documents folder, under a name that no file there has. */
void qc_export_to_documents(GtkWidget *owner, const QcLot *lot, const char *extension);
/* Asks for the place, and before it replaces a file. */
void qc_export_to_chosen_place(GtkWidget *owner, const QcLot *lot);

/* In the documents folder, with @name made safe. The caller frees it. */
char *qc_export_find_free_path(const char *prefix, const char *name, const char *extension);
/* A toast that offers to open the file. */
void qc_export_tell_saved(GtkWidget *owner, const char *path);
