#pragma once

#include "db/runs.h"
#include "station/json/builder.h"

/* Adds the members "findings" and "breaches". */
void qc_json_add_step_findings(JsonBuilder *json, const QcStep *step);
