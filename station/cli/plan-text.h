/* Plans as people read them. */
#pragma once

#include "criteria/sampling/tally.h"

/* @tally may be NULL. */
void qc_print_plan(const QcPlan *plan, const QcTally *tally);
