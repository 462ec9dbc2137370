/* Has libmodbus carry out a request and build its reply, without letting it touch a client's
 * socket, where it could block or send half a reply. */
#pragma once

#include "criteria/error.h"
#include "station/line/modbus/frame.h"
#include "station/line/modbus/map.h"

#include <modbus.h>

typedef struct QcReplier QcReplier;

typedef struct {
    guint16 holding[QC_N_HOLDING];
    guint16 inputs[QC_N_INPUTS];
} QcRegisters;

typedef struct {
    guint8 bytes[MODBUS_TCP_MAX_ADU_LENGTH];
    gsize length;
} QcModbusReply;

QcReplier *qc_replier_new(GError **error);
void qc_replier_free(QcReplier *replier);

/* @request has no exception. What it writes ends up in @registers. These two fail only when the
 * system is out of memory. */
gboolean qc_replier_serve(QcReplier *replier, const QcModbusRequest *request,
                          QcRegisters *registers, QcModbusReply *reply);
gboolean qc_replier_refuse(QcReplier *replier, const QcModbusRequest *request, int exception,
                           QcModbusReply *reply);
