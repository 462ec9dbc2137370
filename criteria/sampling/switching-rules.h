/* Each standard's switching rules, for switching.c and switching-outlook.c. */
#pragma once

#include "criteria/sampling/plan.h"

typedef enum {
    QC_REDUCE_NEVER,
    QC_REDUCE_BY_LIMIT_NUMBER,
    QC_REDUCE_BY_SCORE,
} QcReduceRule;

/* The same in every standard. */
#define QC_TIGHTEN_WITHIN_LOTS 5
#define QC_RELAX_AFTER_LOTS 5
#define QC_REDUCE_AFTER_LOTS 10
#define QC_REDUCE_AT_SCORE 30

typedef struct {
    QcReduceRule reduce;
    /* In one spell on tightened; 0 where the standard has no such rule. */
    int discontinue_at_lots;
    int discontinue_at_rejected;
} QcSwitchRules;

extern const QcSwitchRules qc_switch_rules[]; /* by QcStandard */
