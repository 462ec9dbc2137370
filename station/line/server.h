/* The machine and the interfaces that the settings ask for, as one service. */
#pragma once

#include "station/line/machine.h"
#include "station/line/settings.h"

typedef struct QcServer QcServer;

typedef struct {
    const char *interface; /* "json" */
    const char *address;   /* NULL for an interface without sockets */
} QcServed;

/* Takes the bench and listens. @settings outlives the server. */
QcServer *qc_server_new(const QcMachineConfig *config, const QcLineSettings *settings,
                        GError **error);
void qc_server_free(QcServer *server);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(QcServer, qc_server_free)

/* QcServed. The server owns it. */
const GArray *qc_server_get_served(const QcServer *server);

/* Serves until SIGINT, SIGTERM or SIGHUP. A run under way is then aborted, and its result told. */
void qc_server_run(QcServer *server);
