/* Makes up years of a station's records, which 'lcdqc db verify' accepts. */
#pragma once

#include "db/db.h"

/* Fills an empty database in one transaction. The lots are simulated, named from "L-0000001" on and
 * spread over the last five years. They share the units, from "SN00000001" on, evenly. A unit has a
 * verdict and no steps. A lot is closed if its units decide it, unless it is among the newest. */
gboolean archive_fill(QcDb *db, int n_lots, int n_units, GError **error);
