/* What every run of a unit has in common, whether or not it counts in a lot's sample. */
#pragma once

#include "station/sequence.h"
#include "station/station.h"

/* A new run of @serial, as typed or scanned, on the bench of @setup. @sim_faults may be NULL. */
QcRun *qc_attempt_new(QcStation *station, const QcSequenceSetup *setup, const char *serial,
                      const char *const *sim_faults, GError **error);

void qc_attempt_tell(const QcSequenceSetup *setup, QcEventKind kind, const QcRun *run);

/* Tests a unit outside any lot's sample, on a bench that the station holds. The caller stores the
 * run and then tells its verdict. */
void qc_attempt_run_outside_sample(const QcSequenceSetup *setup, const char *const *sim_faults,
                                   QcRun *run);
