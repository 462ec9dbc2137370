/* Finds a Modbus TCP request in a stream of bytes, and checks it against the protocol and the map.
 *
 * libmodbus cannot be left to do this: modbus_receive() blocks on half a frame, and modbus_reply()
 * trusts the length of a request and sleeps before it refuses a bad count. */
#pragma once

#include <glib.h>

typedef enum {
    QC_FRAME_PARTIAL,
    QC_FRAME_GARBLED, /* no Modbus TCP, so the start of the next frame cannot be found */
    QC_FRAME_WHOLE,
} QcFrameState;

typedef struct {
    int first;
    int count; /* 0 for none */
} QcModbusSpan;

typedef struct {
    const guint8 *bytes; /* borrowed */
    gsize length;
    int exception; /* the code to refuse it with; or 0, and only then the rest is set */
    gboolean on_bits;
    QcModbusSpan read;
    QcModbusSpan written;
    guint16 kept_bits; /* of the written register, that a mask leaves as they are */
} QcModbusRequest;

/* Whether a request that is not refused writes that holding register, or that bit of the control
 * word, be it as a coil. */
gboolean qc_modbus_request_writes_register(const QcModbusRequest *request, int address);
gboolean qc_modbus_request_writes_control(const QcModbusRequest *request, guint16 bit);

/* Fills in @request for a whole frame at the start of @bytes. */
QcFrameState qc_modbus_frame_parse(const guint8 *bytes, gsize length, QcModbusRequest *request);
