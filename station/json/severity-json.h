/* Severities as programs see them. Each adds members to the object being built. */
#pragma once

#include "db/history-entries.h"
#include "db/history.h"
#include "reports/data/emitter.h"

void qc_json_add_severity_reasons(QcEmitter *json, char *const reasons[QC_N_CLASSES]);
void qc_json_add_standing(QcEmitter *json, const QcSwitchStanding *standing);
/* @entries are QcHistoryEntry. */
void qc_json_add_history(QcEmitter *json, const GPtrArray *entries);
