/* Retests and voids. A unit counts by its first valid attempt that is not voided. */
#pragma once

#include "db/trace.h"
#include "station/authority.h"

typedef struct {
    const char *lot;
    const char *serial;
    int attempt; /* 0 for the one that counts */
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
