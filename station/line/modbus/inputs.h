/* The input registers. They are made anew for each request, so that they are never behind the
 * machine and never half of one result and half of the next. */
#pragma once

#include "station/line/modbus/handshake.h"

/* Fills in all QC_N_INPUTS of them, as the connection named @controller sees them. */
void qc_modbus_fill_inputs(const QcHandshake *handshake, const char *controller, guint16 *inputs);
