/* A lot's life as programs see it. Each adds members to the object being built. */
#pragma once

#include "station/json/builder.h"
#include "station/life/pick.h"

void qc_json_add_delivery(JsonBuilder *json, const QcLot *lot);
void qc_json_add_lot_findings(JsonBuilder *json, const GPtrArray *findings);
void qc_json_add_dispositions(JsonBuilder *json, const QcLot *lot);
void qc_json_add_picks(JsonBuilder *json, const QcLot *lot, const QcPickRequest *request,
                       const GArray *picks);
