/* A lot's life as programs see it. Each adds members to the object being built. */
#pragma once

#include "db/lots.h"
#include "station/json/builder.h"

void qc_json_add_delivery(JsonBuilder *json, const QcLot *lot);
