/* Plans as programs see them. Each adds members to the object being built. */
#pragma once

#include "criteria/sampling/tally.h"
#include "station/json/builder.h"

/* @tally may be NULL. */
void qc_json_add_plan(JsonBuilder *json, const QcPlan *plan, const QcTally *tally);
