/* One line of the search results. */
#pragma once

#include "ui/history/lot-list.h"

#define QC_TYPE_LOT_ROW (qc_lot_row_get_type())
G_DECLARE_FINAL_TYPE(QcLotRow, qc_lot_row, QC, LOT_ROW, GtkBox)

/* Follows @hit, which may be NULL or not loaded yet. */
void qc_lot_row_set_hit(QcLotRow *self, QcLotHit *hit);
