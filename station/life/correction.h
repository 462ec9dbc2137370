/* The ways out of an honest mistake. Each is a further record, with a reason. */
#pragma once

#include "station/lot.h"

typedef struct {
    QcCorrectionKind kind;
    const char *lot;
    const char *reason;
    const char *serial;     /* to correct or withdraw */
    const char *new_serial; /* another unit's makes the two one unit */
    int attempt;            /* the only one that was given the wrong serial; 0 for all */
    /* Of these, the name, supplier, size, quantity ordered, order, date code, day of receipt and
     * packing can be corrected. What is 0 or NULL stays, and an empty text removes a detail. */
    QcLotRequest details;
} QcCorrectionRequest;

/* Refuses what qc_lot_correct() would, so that a client asks for a PIN only where it is needed. */
gboolean qc_lot_check_correction(QcStation *station, const QcCorrectionRequest *request,
                                 gboolean *needs_supervisor, GError **error);
/* Durable. Call it outside any transaction. */
QcLotStatus *qc_lot_correct(QcStation *station, const QcCorrectionRequest *request,
                            const QcCredentials *credentials, GError **error);
