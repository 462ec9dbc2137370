/* Modbus TCP as one of the server's interfaces: a reply to each request, and who may write. */
#include "station/line/interface.h"

#include "station/line/modbus/inputs.h"
#include "station/line/modbus/replier.h"

#include <string.h>

#define FRAME_TIMEOUT_MS 3000

typedef struct {
    QcHandshake *handshake;
    QcReplier *replier;
} Server;

typedef struct {
    Server *server;
    QcConnection *connection;
    char *name; /* as a controller */
} Client;

/* What the request writes is left in @registers, and has no effect yet. */
static gboolean
try_request(Client *client, const QcModbusRequest *request, QcRegisters *registers,
            QcModbusReply *reply)
{
    const QcHandshake *handshake = client->server->handshake;

    memcpy(registers->holding, handshake->holding, sizeof registers->holding);
    qc_modbus_fill_inputs(handshake, client->name, registers->inputs);
    return qc_replier_serve(client->server->replier, request, registers, reply);
}

static gboolean
writes_only_abort(const QcModbusRequest *request, guint16 control)
{
    if (request->written.count != 1)
        return FALSE;
    if (request->on_bits)
        return 1 << request->written.first == QC_CONTROL_ABORT;
    return request->written.first == QC_HR_CONTROL &&
           (control & ~request->kept_bits) == QC_CONTROL_ABORT;
}

/* FALSE if another controller is in charge. Abort works even then. */
static gboolean
carry_out_write(Client *client, const QcModbusRequest *request, const guint16 *holding)
{
    QcHandshake *handshake = client->server->handshake;
    const QcMachineStatus *status = qc_machine_get_status(handshake->machine);

    if (holding[QC_HR_CONTROL] & QC_CONTROL_ABORT)
        qc_machine_abort(handshake->machine);
    /* A stop button neither takes control nor disturbs the PLC's other signals. */
    if (writes_only_abort(request, holding[QC_HR_CONTROL]) &&
        g_strcmp0(status->controller, client->name) != 0)
        return TRUE;
    if (!qc_machine_take_control(handshake->machine, client->name, NULL))
        return FALSE;
    qc_handshake_write(handshake, client->name, request, holding);
    return TRUE;
}

static gboolean
serve(Client *client, const QcModbusRequest *request, QcModbusReply *reply)
{
    QcReplier *replier = client->server->replier;
    QcRegisters registers;

    if (request->exception != 0)
        return qc_replier_refuse(replier, request, request->exception, reply);
    qc_connection_keep(client->connection);
    if (!try_request(client, request, &registers, reply))
        return FALSE;
    if (request->written.count == 0)
        return TRUE;
    if (!carry_out_write(client, request, registers.holding))
        return qc_replier_refuse(replier, request, MODBUS_EXCEPTION_SLAVE_OR_SERVER_BUSY, reply);
    /* A request that also reads has to see what its write has done. */
    return request->read.count == 0 || try_request(client, request, &registers, reply);
}

static gsize
on_received(gpointer data, const guint8 *bytes, gsize length)
{
    Client *client = data;
    QcModbusRequest request;
    QcModbusReply reply;
    QcFrameState state = qc_modbus_frame_parse(bytes, length, &request);

    if (state == QC_FRAME_PARTIAL)
        return 0;
    if (state == QC_FRAME_GARBLED) {
        qc_connection_close(client->connection, "it sent something that is not Modbus TCP");
        return length;
    }
    if (serve(client, &request, &reply))
        qc_connection_send(client->connection, reply.bytes, reply.length);
    else
        qc_connection_close(client->connection, "no reply could be built");
    return request.length;
}

static gpointer
on_opened(QcConnection *connection, gpointer data)
{
    Client *client = g_new0(Client, 1);

    client->server = data;
    client->connection = connection;
    client->name = g_strdup_printf("modbus %s", qc_connection_get_peer(connection));
    return client;
}

static void
on_closed(gpointer data)
{
    Client *client = data;

    qc_machine_release_control(client->server->handshake->machine, client->name);
    g_free(client->name);
    g_free(client);
}

static const GPtrArray *
get_addresses(const QcLineSettings *settings)
{
    return settings->modbus;
}

static gboolean
is_wanted(const QcLineSettings *settings)
{
    return settings->modbus->len > 0;
}

static gpointer
start(QcMachine *machine, const QcLineSettings *settings, GError **error)
{
    QcReplier *replier = qc_replier_new(error);
    Server *server;

    if (replier == NULL)
        return NULL;
    server = g_new0(Server, 1);
    server->replier = replier;
    server->handshake = qc_handshake_new(machine, settings->plc_watchdog_ms);
    return server;
}

static void
stop(gpointer data)
{
    Server *server = data;

    qc_handshake_free(server->handshake);
    qc_replier_free(server->replier);
    g_free(server);
}

static const QcProtocol protocol = {
    .name = "Modbus",
    .max_frame = MODBUS_TCP_MAX_ADU_LENGTH,
    .frame_timeout_ms = FRAME_TIMEOUT_MS,
    .opened = on_opened,
    .received = on_received,
    .closed = on_closed,
};

const QcInterface qc_modbus_interface = {
    .name = "modbus",
    .is_wanted = is_wanted,
    .start = start,
    .stop = stop,
    .get_addresses = get_addresses,
    .protocol = &protocol,
};
