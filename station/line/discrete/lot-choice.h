/* A wire cannot name a lot, so the station chooses. */
#pragma once

#include "station/station.h"

/* The name of the only open lot of this kind; none or several are an input error. The caller frees
 * it. */
char *qc_discrete_find_open_lot(QcStation *station, gboolean simulated, GError **error);

/* The serial of the first unit that holds @lot up and that a retest can settle, for the caller to
 * free. Having none is an input error. */
char *qc_discrete_find_held_unit(QcStation *station, const char *lot, GError **error);
