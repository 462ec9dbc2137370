/* What each kind of step does and needs. */
#pragma once

#include "station/steps/step.h"

#define QC_MAX_STEP_ROLES 2

typedef struct {
    QcStepFunc run;
    /* Without one of these the step is not run. Each comes with the limit that judges its reading
     * directly, if there is one. */
    QcRole roles[QC_MAX_STEP_ROLES + 1];
    const char *limits[QC_MAX_STEP_ROLES];
    gboolean always; /* later steps depend on it, so a waiver excuses only what it cannot check */
    gboolean by_eye;
    gboolean by_hand;
    QcModuleState tolerates;
} QcStepKindInfo;

extern const QcStepKindInfo qc_step_kinds[QC_N_STEP_KINDS];
