/* A listening TCP or Unix socket that admits allowed peers, up to a limit. */
#pragma once

#include "station/line/net/connection.h"

typedef struct QcListener QcListener;

typedef struct {
    GPtrArray *allowed;  /* GInetAddressMask; see qc_peer_is_allowed() */
    int max_connections; /* of each listener */
} QcAdmission;

/* @protocol and @admission outlive the listener. @data goes to the protocol's opened(). */
QcListener *qc_listener_new(GSocketAddress *address, const QcAdmission *admission,
                            const QcProtocol *protocol, gpointer data, GError **error);
/* Sends what the sockets still take, and calls closed() for every client. */
void qc_listener_free(QcListener *listener);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(QcListener, qc_listener_free)

/* With the port that was chosen for port 0: "127.0.0.1:40123" or "unix:/run/lcdqc/line.sock". */
const char *qc_listener_get_address(const QcListener *listener);
