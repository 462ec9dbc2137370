/* Finds a lot's units, and voids their attempts. */
#pragma once

#include "db/trace.h"
#include "station/authority.h"

/* @serial has been through qc_field_clean_serial(). Having no such unit is an input error. */
const QcUnit *qc_lot_find_unit(const QcLot *lot, const QcLotProgress *progress, const char *serial,
                               GError **error);
/* As qc_unit_find_attempt(), but having none is an input error. */
const QcAttemptRecord *qc_lot_find_attempt(const QcLot *lot, const QcUnit *unit, int number,
                                           GError **error);
gboolean qc_unit_check_not_withdrawn(const QcUnit *unit, GError **error);

/* Refuses a serial, as typed or scanned, that @lot would not take. Else tells whether its unit is
 * settled, so that a client can warn of a retest and ask for a reason. */
gboolean qc_attempt_is_retest(QcStation *station, const char *lot, const char *typed,
                              gboolean *is_retest, GError **error);

typedef struct {
    const char *lot;
    const char *serial;
    int attempt; /* 0 for the one that the unit's verdict comes from */
    const char *reason;
} QcVoidRequest;

/* The attempt that qc_attempt_void() would void, so that a client can show it before it asks for
 * the PIN. A request that cannot be met is an input error. */
QcRun *qc_attempt_find_voidable(QcStation *station, const QcVoidRequest *request, GError **error);

/* Returns the attempt as voided. Call it outside any transaction. */
QcRun *qc_attempt_void(QcStation *station, const QcVoidRequest *request,
                       const QcCredentials *credentials, GError **error);

/* The whole history of @serial, as typed or scanned. */
QcTrace *qc_attempt_trace(QcStation *station, const char *serial, GError **error);
