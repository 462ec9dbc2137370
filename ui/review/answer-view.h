/* Asks a unit's pending checks by eye, and stores each answer as it is given. */
#pragma once

#include <adwaita.h>

#define QC_TYPE_ANSWER_VIEW (qc_answer_view_get_type())
G_DECLARE_FINAL_TYPE(QcAnswerView, qc_answer_view, QC, ANSWER_VIEW, AdwBin)

/* It emits "finished" when nothing is left to ask, or when the inspector stops. */
void qc_answer_view_start(QcAnswerView *self, const char *lot, const char *serial);
