/* Checks what a request says about a delivery, on its way into a new lot. */
#pragma once

#include "station/lot.h"

/* Fills in the lot's delivery and draws its pick seed. */
gboolean qc_lot_describe_delivery(QcLot *lot, const QcLotRequest *request, GError **error);

/* Marks @lot as presenting the rejected lot @name again. With a NULL @name it does nothing. */
gboolean qc_lot_link_resubmission(QcLot *lot, QcStation *station, const QcPart *part,
                                  const char *name, GError **error);
