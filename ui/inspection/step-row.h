/* One step of the test: its state, what it found, and its readings against their limits. */
#pragma once

#include <adwaita.h>

#include "db/runs.h"

#define QC_TYPE_STEP_ROW (qc_step_row_get_type())
G_DECLARE_FINAL_TYPE(QcStepRow, qc_step_row, QC, STEP_ROW, GtkListBoxRow)

GtkWidget *qc_step_row_new(const char *step_name);
/* Back to a step that is yet to come. */
void qc_step_row_reset(QcStepRow *self);
void qc_step_row_show(QcStepRow *self, const QcPart *part, const QcStep *step, gboolean ended);
