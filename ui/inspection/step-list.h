/* The steps of the unit under test, scrolled to the one that matters now. */
#pragma once

#include <adwaita.h>

#include "db/runs.h"

#define QC_TYPE_STEP_LIST (qc_step_list_get_type())
G_DECLARE_FINAL_TYPE(QcStepList, qc_step_list, QC, STEP_LIST, AdwBin)

/* Lists the steps of @part as yet to come; none if it is NULL. */
void qc_step_list_start(QcStepList *self, const QcPart *part);
/* The steps after @step are yet to come, as after going back. */
void qc_step_list_show(QcStepList *self, const QcPart *part, const QcStep *step, gboolean ended);
void qc_step_list_reveal(QcStepList *self, int position);
