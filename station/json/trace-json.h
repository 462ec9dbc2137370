#pragma once

#include "db/trace.h"
#include "station/json/builder.h"

/* Adds members to the object being built. */
void qc_json_add_trace(JsonBuilder *json, const QcTrace *trace);
