/* Lots from what arrives with the goods: a carton label, or a receiving list. */
#pragma once

#include "station/input/label.h"
#include "station/lot.h"

/* Fills in what @request lacks, with strings that @label owns. A part that the request names and
 * the label contradicts is an input error. */
gboolean qc_lot_request_take_label(QcLotRequest *request, const QcLabel *label, GError **error);

/* Opens every lot of the list, or none. @defaults gives what a row leaves out. Returns the
 * QcLotStatus of each. */
GPtrArray *qc_lot_import(QcStation *station, const char *path, const char *encoding,
                         const QcLotRequest *defaults, GError **error);
