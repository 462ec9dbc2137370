/* An open lot on the start page. */
#pragma once

#include <gtk/gtk.h>

#include "db/progress.h"

#define QC_TYPE_OPEN_LOT_ROW (qc_open_lot_row_get_type())
G_DECLARE_FINAL_TYPE(QcOpenLotRow, qc_open_lot_row, QC, OPEN_LOT_ROW, GtkListBoxRow)

QcOpenLotRow *qc_open_lot_row_new(const QcLot *lot, const QcLotProgress *progress);

/* Marks the lot as the one that was being worked on, and returns the button that goes on with it.
 */
GtkWidget *qc_open_lot_row_offer(QcOpenLotRow *self);
