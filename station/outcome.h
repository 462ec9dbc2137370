/* From the verdicts of a run's steps to the verdict of the run. */
#pragma once

#include "db/runs.h"

/* The first step of the worst class among those with @verdict, or NULL. */
const QcStep *qc_outcome_find_telling_step(const QcRun *run, QcStepVerdict verdict);

/* Sets the verdict, class and detail of @run, and stamps its end. */
void qc_outcome_conclude(QcRun *run);

/* Ends @run as a station error or an abort, for trouble that belongs to no step. */
void qc_outcome_break_off(QcRun *run, const GError *cause);
