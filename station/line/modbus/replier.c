#include "station/line/modbus/replier.h"

#include <errno.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

/* libmodbus can only send a reply, so it sends into one end of a pair and we take it from the
 * other. */
enum {
    SENDING_END,
    TAKING_END
};

struct QcReplier {
    modbus_t *context;
    int pair[2];
};

QcReplier *
qc_replier_new(GError **error)
{
    g_autofree QcReplier *replier = g_new0(QcReplier, 1);

    /* The context never connects or listens, so its address is not used. */
    replier->context = modbus_new_tcp("127.0.0.1", MODBUS_TCP_DEFAULT_PORT);
    if (replier->context == NULL ||
        socketpair(AF_UNIX, SOCK_SEQPACKET | SOCK_NONBLOCK | SOCK_CLOEXEC, 0, replier->pair) != 0) {
        qc_fail(error, QC_ERROR_STATION, "Modbus cannot be set up: %s", g_strerror(errno));
        modbus_free(replier->context);
        return NULL;
    }
    modbus_set_socket(replier->context, replier->pair[SENDING_END]);
    return g_steal_pointer(&replier);
}

void
qc_replier_free(QcReplier *replier)
{
    modbus_free(replier->context);
    close(replier->pair[SENDING_END]);
    close(replier->pair[TAKING_END]);
    g_free(replier);
}

static gboolean
take_reply(QcReplier *replier, QcModbusReply *reply)
{
    gssize length = recv(replier->pair[TAKING_END], reply->bytes, sizeof reply->bytes, 0);

    reply->length = MAX(length, 0);
    return length > 0;
}

gboolean
qc_replier_serve(QcReplier *replier, const QcModbusRequest *request, QcRegisters *registers,
                 QcModbusReply *reply)
{
    guint8 coils[QC_MODBUS_N_BITS], status_bits[QC_MODBUS_N_BITS];
    guint16 holding[QC_HR_MIRROR + QC_N_INPUTS] = {0};
    modbus_mapping_t mapping = {
        .nb_bits = QC_MODBUS_N_BITS,
        .tab_bits = coils,
        .nb_input_bits = QC_MODBUS_N_BITS,
        .tab_input_bits = status_bits,
        .nb_registers = G_N_ELEMENTS(holding),
        .tab_registers = holding,
        .nb_input_registers = QC_N_INPUTS,
        .tab_input_registers = registers->inputs,
    };

    memcpy(holding, registers->holding, sizeof registers->holding);
    memcpy(holding + QC_HR_MIRROR, registers->inputs, sizeof registers->inputs);
    for (int bit = 0; bit < QC_MODBUS_N_BITS; bit++) {
        coils[bit] = holding[QC_HR_CONTROL] >> bit & 1;
        status_bits[bit] = registers->inputs[QC_IR_STATUS] >> bit & 1;
    }

    modbus_reply(replier->context, request->bytes, (int)request->length, &mapping);

    if (request->on_bits) {
        holding[QC_HR_CONTROL] = 0;
        for (int bit = 0; bit < QC_MODBUS_N_BITS; bit++)
            holding[QC_HR_CONTROL] |= coils[bit] << bit;
    }
    memcpy(registers->holding, holding, sizeof registers->holding);
    return take_reply(replier, reply);
}

gboolean
qc_replier_refuse(QcReplier *replier, const QcModbusRequest *request, int exception,
                  QcModbusReply *reply)
{
    modbus_reply_exception(replier->context, request->bytes, exception);
    return take_reply(replier, reply);
}
