/* What the New Lot page stores. */
#pragma once

#include "station/life/preview.h"
#include "ui/window.h"

/* Opens the lot and shows its inspection, after a supervisor's approval if @preview needs it. Takes
 * what @form holds. */
void qc_new_lot_open(GtkWidget *page, QcLotForm *form, const QcLotPreview *preview);

/* Asks a supervisor to change the severity of @preview's supplier. @part is as typed, and @done is
 * given @page. */
void qc_new_lot_change_severity(GtkWidget *page, const QcLotPreview *preview, const char *part,
                                QcSwitchKind kind, void (*done)(gpointer page, gpointer data));
