/* Checks what a request says about a delivery, on its way into a new lot. */
#pragma once

#include "station/lot.h"

/* Each is 0 where it is not known. */
gboolean qc_packing_check(int per_box, int boxes_per_carton, GError **error);

/* Fills in the lot's delivery and its pick seed. */
gboolean qc_lot_describe_delivery(QcLot *lot, const QcLotRequest *request, GError **error);

/* Refuses a resubmission that is another supplier's or part's, larger, or the second of its lot. A
 * supplier or a size that @lot does not have yet is not checked. */
gboolean qc_lot_check_resubmission(QcDb *db, const QcLot *lot, const char *part_number,
                                   GError **error);

/* Marks @lot as presenting the rejected lot @name again. With a NULL @name it does nothing. */
gboolean qc_lot_link_resubmission(QcLot *lot, QcStation *station, const QcPart *part,
                                  const char *name, GError **error);
