/* The lots that a search finds. It holds their ids, and reads only those that a view asks for. */
#pragma once

#include "db/lots.h"
#include "ui/application.h"

/* Emits "loaded" each time that its lot has been read. */
#define QC_TYPE_LOT_HIT (qc_lot_hit_get_type())
G_DECLARE_FINAL_TYPE(QcLotHit, qc_lot_hit, QC, LOT_HIT, GObject)

/* NULL until it is loaded. */
const QcLot *qc_lot_hit_get_lot(QcLotHit *self);
/* The unit that the search found, or NULL. */
const char *qc_lot_hit_get_serial(QcLotHit *self);

/* A GListModel of QcLotHit. Emits "searched" when the latest search has ended, and "failed" with a
 * message when the database cannot be read. */
#define QC_TYPE_LOT_LIST (qc_lot_list_get_type())
G_DECLARE_FINAL_TYPE(QcLotList, qc_lot_list, QC, LOT_LIST, GObject)

/* Cancels the search before it. @filter is copied. If the same lots are found again they are read
 * afresh, and a view keeps its place. Other lots replace every item, which takes a view to its top.
 * With @in_place the items stay and are loaded with the new lots, so a view that is at its top
 * already need not build its rows again. */
void qc_lot_list_search(QcLotList *self, const QcLotFilter *filter, gboolean in_place);
