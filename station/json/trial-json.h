/* Reliability trials as programs see them. Each adds members to the object being built. */
#pragma once

#include "station/json/builder.h"
#include "station/trial/assessment.h"

void qc_json_add_stress_spec(JsonBuilder *json, const QcStressSpec *spec);

/* Everything but the units. */
void qc_json_add_trial_summary(JsonBuilder *json, const QcTrial *trial);
void qc_json_add_trial(JsonBuilder *json, const QcTrial *trial);
