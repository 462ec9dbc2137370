/* What the line server does with its station before the first unit. */
#pragma once

#include "station/line/faults.h"
#include "station/line/machine.h"
#include "station/station.h"

/* The caller frees what this points to, after a failure too. */
typedef struct {
    gboolean simulated;
    gint64 counter;
    gint64 last_run_id;
    QcFaults faults;
    QcLineResult *held; /* or NULL */
    GError *lost_bench; /* or NULL */
} QcLineOpening;

/* Checks @config, takes the bench and reads where the line had got to. */
gboolean qc_line_open(QcStation *station, const QcMachineConfig *config, QcLineOpening *opening,
                      GError **error);
