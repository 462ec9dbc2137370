/* Plans as people read them. */
#pragma once

#include "criteria/sampling/risk.h"
#include "criteria/sampling/tally.h"

/* @tally may be NULL. */
void qc_print_plan(const QcPlan *plan, const QcTally *tally);
/* With the OC curves too, unless @curve_steps is 0. */
void qc_print_risks(const QcPlan *plan, QcRiskModel model, int curve_steps);
