/* Lots as people read them. */
#pragma once

#include "station/lot.h"

/* Lists every unit with @all_units, else only those that did not pass. */
void qc_print_lot(const QcLotStatus *status, gboolean all_units);
/* The same, with the qualification items that are not measured too. */
void qc_print_lot_in_full(const QcLotStatus *status, gboolean all_units);
/* One line on where the lot stands. */
void qc_print_decision(const QcLotStatus *status);
