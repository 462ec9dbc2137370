/* What a listener does with its connections. */
#pragma once

#include "station/line/net/connection.h"

/* In the order in which places are given up. */
typedef enum {
    QC_CLAIM_CLOSING,
    QC_CLAIM_UNPROVEN,
    QC_CLAIM_KEPT,
} QcClaim;

/* The connection stays at the end of @siblings until it ends, which may be by itself. */
void qc_connection_open(GSocket *socket, const char *peer, const QcProtocol *protocol,
                        gpointer data, GQueue *siblings);
/* Does what can be done without waiting, which may end the connection. */
void qc_connection_serve(QcConnection *connection);
/* Ends it now. */
void qc_connection_drop(QcConnection *connection, const char *reason);

QcClaim qc_connection_get_claim(const QcConnection *connection);
