/* A correction under way, inside its transaction. Private to the files that make them. */
#pragma once

#include "station/life/correction.h"

typedef struct {
    QcStation *station;
    QcDb *db;
    const QcCorrectionRequest *request;
    QcLot *lot;
    QcLotProgress *progress;
    QcCorrection record;        /* its kind, reason and names are filled in */
    const char *supervisor_act; /* set where only a supervisor may do it: "withdraw a unit" */
    GStrv notices;
} QcCorrecting;

gboolean qc_correcting_rename_unit(QcCorrecting *correcting, GError **error);
gboolean qc_correcting_withdraw_unit(QcCorrecting *correcting, GError **error);
