/* Severities as people read them. */
#pragma once

#include "db/history-entries.h"
#include "db/history.h"

void qc_print_severity_reasons(const QcPlan *plan, char *const reasons[QC_N_CLASSES]);
void qc_print_standing(const QcSwitchStanding *standing);
/* @standings are QcSwitchStanding, and @entries QcHistoryEntry. */
void qc_print_standings(const GPtrArray *standings);
void qc_print_history(const GPtrArray *entries);
