/* Severities as programs see them. Each adds members to the object being built. */
#pragma once

#include "db/history.h"
#include "station/json/builder.h"

void qc_json_add_severity_reasons(JsonBuilder *json, char *const reasons[QC_N_CLASSES]);
void qc_json_add_standing(JsonBuilder *json, const QcSwitchStanding *standing);
/* @entries are QcHistoryEntry. */
void qc_json_add_history(JsonBuilder *json, const GPtrArray *entries);
