/* Plans and lots as programs see them. Each adds members to the object being built. */
#pragma once

#include "station/json/builder.h"
#include "station/lot.h"

/* @tally may be NULL. */
void qc_json_add_plan(JsonBuilder *json, const QcPlan *plan, const QcTally *tally);
/* Everything but the units and the evidence. */
void qc_json_add_lot_summary(JsonBuilder *json, const QcLotStatus *status);
void qc_json_add_lot(JsonBuilder *json, const QcLotStatus *status);
