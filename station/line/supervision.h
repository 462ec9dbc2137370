/* Keeps whoever looks after the server informed: results and faults go to the log, and readiness,
 * the state and a sign of life go to systemd, if that started it. */
#pragma once

#include "station/line/machine.h"

typedef struct QcSupervision QcSupervision;

/* Tells systemd that the server is ready. */
QcSupervision *qc_supervision_new(QcMachine *machine);
void qc_supervision_free(QcSupervision *supervision);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(QcSupervision, qc_supervision_free)

void qc_supervision_tell_stopping(QcSupervision *supervision);
