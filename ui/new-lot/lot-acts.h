/* What the New Lot page stores. */
#pragma once

#include "station/life/preview.h"
#include "ui/window.h"

/* Opens the lot and shows its inspection, after a supervisor's approval if @preview needs it. Takes
 * what @form holds. */
void qc_new_lot_open(GtkWidget *page, QcLotForm *form, const QcLotPreview *preview);
