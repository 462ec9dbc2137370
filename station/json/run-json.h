/* Runs as programs see them. Each adds members to the object being built. */
#pragma once

#include "db/runs.h"
#include "station/json/builder.h"

void qc_json_add_measurement(JsonBuilder *json, const QcMeasurement *measurement);
void qc_json_add_run(JsonBuilder *json, const QcRun *run);
