/* Turns what a PLC writes into commands to the machine. There is one set of holding registers for
 * all connections, so that a PLC that connects again finds its signals as it left them. */
#pragma once

#include "station/line/machine.h"
#include "station/line/modbus/frame.h"
#include "station/line/modbus/map.h"

/* Others only read it. */
typedef struct {
    QcMachine *machine;
    gint64 up_since; /* on the monotonic clock */
    guint16 holding[QC_N_HOLDING];
    gboolean start_was_low; /* since the station came up */

    GError *refusal;  /* of the latest start, if the machine did not take it up; or NULL */
    guint64 ticket;   /* that was under way at the latest change */
    guint16 answered; /* the question that the latest answer was for */
    QcRefusal answer_refusal;
    gboolean wrote_reading[2]; /* each of its words, while the question has been open */

    guint watchdog_ms; /* 0 for none */
    guint watchdog;    /* its source, while it runs */
    char *watched;     /* the controller that wrote last */
} QcHandshake;

QcHandshake *qc_handshake_new(QcMachine *machine, guint watchdog_ms);
void qc_handshake_free(QcHandshake *handshake);

/* Takes over @holding as @request has left it, and acts on what has changed. @controller has
 * control. */
void qc_handshake_write(QcHandshake *handshake, const char *controller,
                        const QcModbusRequest *request, const guint16 *holding);
