/* Gives a run the verdict that criteria/decision/attempt.h reads from its steps. */
#pragma once

#include "db/runs.h"

/* Sets the verdict, class, detail and cause of @run, and stamps its end. */
void qc_outcome_conclude(QcRun *run);

/* Ends @run as a station error or an abort, for trouble that belongs to no step. A run that is
 * concluded as failed stays so, and its detail tells of the trouble. */
void qc_outcome_break_off(QcRun *run, const GError *cause);
