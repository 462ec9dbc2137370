#include "station/line/server.h"

#include "station/line/interface.h"
#include "station/line/log.h"
#include "station/line/supervision.h"

#include <glib-unix.h>

static const QcInterface *const interfaces[] = {
    &qc_json_interface,
    &qc_modbus_interface,
    &qc_discrete_interface,
    NULL,
};

static const int stop_signals[] = {SIGINT, SIGTERM, SIGHUP};

struct QcServer {
    QcMachine *machine;
    gpointer started[G_N_ELEMENTS(interfaces)];
    GPtrArray *listeners;
    GArray *served;
    guint signal_sources[G_N_ELEMENTS(stop_signals)];
    gboolean stopping;
};

static gboolean
ask_to_stop(gpointer data)
{
    ((QcServer *)data)->stopping = TRUE;
    return G_SOURCE_CONTINUE;
}

static gboolean
start_interface(QcServer *server, gsize index, const QcLineSettings *settings, GError **error)
{
    const QcInterface *interface = interfaces[index];
    QcServed served = {.interface = interface->name};
    const GPtrArray *addresses;

    server->started[index] = interface->start(server->machine, settings, error);
    if (server->started[index] == NULL)
        return FALSE;
    if (interface->protocol == NULL) {
        g_array_append_val(server->served, served);
        return TRUE;
    }
    addresses = interface->get_addresses(settings);
    for (guint i = 0; i < addresses->len; i++) {
        QcListener *listener = qc_listener_new(addresses->pdata[i], &settings->admission,
                                               interface->protocol, server->started[index], error);

        if (listener == NULL)
            return FALSE;
        g_ptr_array_add(server->listeners, listener);
        served.address = qc_listener_get_address(listener);
        g_array_append_val(server->served, served);
    }
    return TRUE;
}

QcServer *
qc_server_new(const QcMachineConfig *config, const QcLineSettings *settings, GError **error)
{
    g_autoptr(QcServer) server = g_new0(QcServer, 1);

    server->listeners = g_ptr_array_new_with_free_func((GDestroyNotify)qc_listener_free);
    server->served = g_array_new(FALSE, FALSE, sizeof(QcServed));
    /* Caught for as long as the bench is held, so that no signal skips the safe state. */
    for (gsize i = 0; i < G_N_ELEMENTS(stop_signals); i++)
        server->signal_sources[i] = g_unix_signal_add(stop_signals[i], ask_to_stop, server);

    server->machine = qc_machine_new(config, error);
    if (server->machine == NULL)
        return NULL;
    for (gsize i = 0; interfaces[i] != NULL; i++) {
        gboolean wired =
            interfaces[i]->is_wired != NULL && interfaces[i]->is_wired(server->machine);

        if ((wired || interfaces[i]->is_wanted(settings)) &&
            !start_interface(server, i, settings, error))
            return NULL;
    }
    return g_steal_pointer(&server);
}

void
qc_server_free(QcServer *server)
{
    g_ptr_array_unref(server->listeners);
    for (gsize i = 0; interfaces[i] != NULL; i++) {
        if (server->started[i] != NULL)
            interfaces[i]->stop(server->started[i]);
    }
    g_clear_pointer(&server->machine, qc_machine_free);
    for (gsize i = 0; i < G_N_ELEMENTS(stop_signals); i++)
        g_source_remove(server->signal_sources[i]);
    g_array_unref(server->served);
    g_free(server);
}

const GArray *
qc_server_get_served(const QcServer *server)
{
    return server->served;
}

void
qc_server_run(QcServer *server)
{
    g_autoptr(QcSupervision) supervision = qc_supervision_new(server->machine);
    const QcMachineStatus *status = qc_machine_get_status(server->machine);
    guint64 ticket;

    while (!server->stopping)
        g_main_context_iteration(NULL, TRUE);

    qc_supervision_tell_stopping(supervision);
    ticket = status->ticket;
    qc_machine_abort(server->machine);
    while (ticket != 0 && status->ticket == ticket)
        g_main_context_iteration(NULL, TRUE);
}
