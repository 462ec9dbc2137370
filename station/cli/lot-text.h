/* Lots as people read them. */
#pragma once

#include "station/cli/command.h"
#include "station/lot.h"

/* Lists every unit with @all_units, else only those that did not pass. */
void qc_print_lot(const QcLotStatus *status, gboolean all_units);
/* The same, with the qualification items that are not measured too. */
void qc_print_lot_in_full(const QcLotStatus *status, gboolean all_units);
/* One line on where the lot stands. */
void qc_print_decision(const QcLotStatus *status);
/* To standard error. */
void qc_print_notices(const QcLotStatus *status);
void qc_print_criteria_change(FILE *out, const QcCriteriaChange *change, const char *heading);

/* These give text or JSON, as the call asks. A NULL @status is that of a call that failed. */
QcExit qc_call_tell_lot(QcCall *call, const QcLotStatus *status);
void qc_call_tell_decision(QcCall *call, const QcLotStatus *status, const char *serial);
