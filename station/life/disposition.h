/* Which disposition may follow which decision, and who must approve it. */
#pragma once

#include "station/authority.h"
#include "station/lot.h"

typedef struct {
    const char *lot;
    QcDispositionKind kind;
    const char *reason; /* may be NULL where the disposition follows from the decision */
} QcDisposeRequest;

/* Lets a client refuse before it asks for a PIN, and tells whether to ask. */
gboolean qc_lot_check_disposition(QcStation *station, const QcDisposeRequest *request,
                                  gboolean *needs_supervisor, GError **error);

QcLotStatus *qc_lot_dispose(QcStation *station, const QcDisposeRequest *request,
                            const QcCredentials *credentials, GError **error);
