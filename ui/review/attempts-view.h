/* A unit's attempts, and the steps, readings, findings and photos of the chosen one. */
#pragma once

#include <adwaita.h>

#include "ui/review/unit-record.h"

#define QC_TYPE_ATTEMPTS_VIEW (qc_attempts_view_get_type())
G_DECLARE_FINAL_TYPE(QcAttemptsView, qc_attempts_view, QC, ATTEMPTS_VIEW, AdwBin)

/* Takes @record. */
void qc_attempts_view_show(QcAttemptsView *self, QcUnitRecord *record);
