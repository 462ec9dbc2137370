/* The double and multiple plans of the MIL-STD-105 family, for plan.c. */
#pragma once

#include "criteria/sampling/plan.h"

/* Replaces the single plan in @plan with its double or multiple plan. Where the tables have none,
 * they refer from multiple to double, and from double to single. */
void qc_staged_replace_single(QcClassPlan *plan, QcSampling sampling);
