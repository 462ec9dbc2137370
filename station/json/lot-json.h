/* Lots as programs see them. Each adds members to the object being built. */
#pragma once

#include "station/json/builder.h"
#include "station/lot.h"

/* Everything but the units and the evidence. */
void qc_json_add_lot_summary(JsonBuilder *json, const QcLotStatus *status);
void qc_json_add_lot(JsonBuilder *json, const QcLotStatus *status);
