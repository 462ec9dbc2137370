/* A way for a controller to reach the machine: a row of the table in server.c. */
#pragma once

#include "station/line/machine.h"
#include "station/line/settings.h"

typedef struct {
    const char *name; /* as `serve` prints it: "json" */
    gboolean (*is_wanted)(const QcLineSettings *settings);
    /* Before the main loop runs. The machine and the settings outlive what it returns. */
    gpointer (*start)(QcMachine *machine, const QcLineSettings *settings, GError **error);
    /* After the machine has told the result of its last run. */
    GDestroyNotify stop;
    /* For an interface on sockets: the server listens on these GSocketAddress, hands what start()
     * returned to the protocol's opened(), and closes every client before stop(). Else NULL. */
    const GPtrArray *(*get_addresses)(const QcLineSettings *settings);
    const QcProtocol *protocol;
    /* Or NULL. One that the bench is wired for is served even if unwanted: it has the interlock. */
    gboolean (*is_wired)(QcMachine *machine);
} QcInterface;

extern const QcInterface qc_json_interface;
extern const QcInterface qc_modbus_interface;
extern const QcInterface qc_discrete_interface;
