/* From the verdicts of a run's steps to the verdict of the run. */
#pragma once

#include "db/runs.h"

/* Sets the verdict, class and detail of @run, and stamps its end. */
void qc_outcome_conclude(QcRun *run);

/* Ends @run as a station error or an abort, for trouble that belongs to no step. */
void qc_outcome_break_off(QcRun *run, const GError *cause);
