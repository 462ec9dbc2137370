/* Sees every key of every window, dialog and menu before any widget does. It takes scans out, so
 * that they press and type nothing, and drops the auto-repeat of the keys that answer. */
#pragma once

#include <gtk/gtk.h>

typedef struct QcScanner QcScanner;

/* @place is the window, dialog or popover that had the keyboard. */
typedef void (*QcScanFunc)(GtkWidget *place, const char *scan, gpointer data);

/* Covers what is shown from now on. */
QcScanner *qc_scanner_new(QcScanFunc take_scan, gpointer data);
void qc_scanner_free(QcScanner *scanner);
