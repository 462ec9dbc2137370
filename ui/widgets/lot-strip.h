/* A lot's progress against its plan, class by class, and its decision. About 60 px high. */
#pragma once

#include <gtk/gtk.h>

#include "station/lot.h"

#define QC_TYPE_LOT_STRIP qc_lot_strip_get_type()
G_DECLARE_FINAL_TYPE(QcLotStrip, qc_lot_strip, QC, LOT_STRIP, GtkWidget)

/* Does not keep @status. */
void qc_lot_strip_show(QcLotStrip *self, const QcLotStatus *status);

/* Which units hold the lot up and what to do about each, or which to remove from an accepted lot.
 * NULL if there are none. The caller frees it. */
char *qc_lot_describe_units_to_handle(const QcLotStatus *status);
