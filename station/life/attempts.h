/* Retests and voids. A unit counts by its first valid attempt that is not voided. */
#pragma once

#include "db/trace.h"
#include "station/authority.h"

/* Whether @serial, as typed or scanned, has a pass or a fail in @lot that is not voided. A further
 * attempt would not count then, so a client can warn and ask for a reason. */
gboolean qc_attempt_has_valid(QcStation *station, const char *lot, const char *serial,
                              gboolean *has_valid, GError **error);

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
