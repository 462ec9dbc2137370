/* Lots as programs see them. Each adds members to the object being built. */
#pragma once

#include "reports/data/emitter.h"
#include "station/lot.h"

/* Everything but the units and the evidence. */
void qc_json_add_lot_summary(QcEmitter *json, const QcLotStatus *status);
void qc_json_add_lot(QcEmitter *json, const QcLotStatus *status);

/* With a unit's result, so that it does not grow with the lot. */
#define QC_MAX_HOLDS_TOLD 20

/* What follows a unit's result: the unit, the lot's decision, and the first units that hold it up.
 */
void qc_json_add_lot_decision(QcEmitter *json, const QcLotStatus *status, const char *serial);
/* Where a unit stands after all its attempts. @unit may be NULL. */
void qc_json_add_unit_verdict(QcEmitter *json, const QcUnit *unit);
