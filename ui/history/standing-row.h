/* A supplier and part, with the stricter of its severities. */
#pragma once

#include "db/history.h"
#include "ui/widgets/terms.h"

#define QC_TYPE_STANDING_ROW (qc_standing_row_get_type())
G_DECLARE_FINAL_TYPE(QcStandingRow, qc_standing_row, QC, STANDING_ROW, GtkBox)

void qc_standing_row_show(QcStandingRow *self, const QcSwitchStanding *standing);

QcTerm qc_term_for_switch_state(const QcSwitchState *state);
