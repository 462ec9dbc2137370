/* A wire cannot name a lot, so the station chooses. */
#pragma once

#include "station/station.h"

/* The name of the only open lot of this kind; none or several are an input error. The caller frees
 * it. */
char *qc_discrete_find_open_lot(QcStation *station, gboolean simulated, GError **error);
