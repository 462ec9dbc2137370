/* What someone asks for in place of a part's own scheme. */
#pragma once

#include "criteria/sampling/plan.h"

/* Texts are as typed, and borrowed. A member that is NULL or zero leaves the scheme as it is. */
typedef struct {
    const char *standard;
    const char *level;
    const char *aql[QC_N_CLASSES];
    const char *sampling;
    const char *counting;
    gboolean one_sample_size;
    int fixed_n; /* fixed_ac is taken along with it */
    int fixed_ac[QC_N_CLASSES];
} QcPlanChoice;

gboolean qc_plan_choice_apply(const QcPlanChoice *choice, QcScheme *scheme, GError **error);
