/* The register map of docs/line-modbus.md. It is released: only reserved places may be given a
 * meaning. */
#pragma once

#include <glib.h>

#define QC_MODBUS_MAP_VERSION 1
#define QC_MODBUS_N_BITS 16

/* The lengths of texts, in registers. */
enum {
    QC_WIDTH_NAME = 50,
    QC_WIDTH_SIM_FAULTS = 20,
    QC_WIDTH_FAILING_STEP = 15,
    QC_WIDTH_UNIT = 5,
    QC_WIDTH_PATTERN = 20,
    QC_WIDTH_MESSAGE = 100,
};

/* Holding registers, which the PLC writes. */
enum {
    QC_HR_CONTROL = 0,
    QC_HR_HEARTBEAT = 1,
    QC_HR_YES = 2,
    QC_HR_NO = 3,
    QC_HR_NO_MINOR = 4,
    QC_HR_CANNOT_TELL = 5,
    QC_HR_READING = 6,
    QC_HR_DEFECT_CODE = 8,
    QC_HR_LOT = 10,
    QC_HR_SERIAL = 60,
    QC_HR_SIM_FAULTS = 120,
    QC_N_HOLDING = 140,
    QC_HR_MIRROR = 1000, /* of the input registers, for a PLC that reads only holding ones */
};

/* The control word, which is also the coils. */
enum {
    QC_CONTROL_START = 1 << 0,
    QC_CONTROL_ACKNOWLEDGE = 1 << 1,
    QC_CONTROL_ABORT = 1 << 2,
    QC_CONTROL_CLEAR_FAULT = 1 << 3,
    QC_CONTROL_VISION = 1 << 4,
};

/* Input registers. The first 125 hold a whole result, so that one read gets it as of one moment. */
enum {
    QC_IR_VERSION = 0,
    QC_IR_STATUS = 1,
    QC_IR_STATE = 2,
    QC_IR_HEARTBEAT = 3,
    QC_IR_FAULT = 4,
    QC_IR_REFUSAL = 5,
    QC_IR_COUNTER = 6,
    QC_IR_VERDICT = 8,
    QC_IR_CLASS = 9,
    QC_IR_FAILING_STEP = 10,
    QC_IR_VISUAL = 11,
    QC_IR_ATTEMPT = 12,
    QC_IR_DECISION = 13,
    QC_IR_REMAINING = 14,
    QC_IR_MAJOR_INSPECTED = 16,
    QC_IR_MAJOR_DEFECTIVE = 18,
    QC_IR_MINOR_INSPECTED = 20,
    QC_IR_MINOR_DEFECTIVE = 22,
    QC_IR_UPTIME = 24,
    QC_IR_HEARTBEAT_ECHO = 26,
    QC_IR_STEP = 27,
    QC_IR_HOLDS = 28,
    QC_IR_HOLD_REMEDY = 29,
    QC_IR_QUESTION = 30,
    QC_IR_QUESTION_KIND = 31,
    QC_IR_PAGE = 32,
    QC_IR_PAGES = 33,
    QC_IR_DEADLINE = 34,
    QC_IR_ANSWERED = 36,
    QC_IR_ANSWER_REFUSAL = 37,
    QC_IR_UNIT_VERDICT = 38,
    QC_IR_UNIT_CLASS = 39,
    QC_IR_FAILED_READING = 40,
    QC_IR_READINGS = 42,
    QC_IR_SERIAL = 60,
    QC_IR_FAILING_STEP_NAME = 110,
    QC_IR_UNIT = 125,
    QC_IR_LOT = 130,
    QC_IR_PATTERN = 180,
    QC_IR_MESSAGE = 200,
    QC_IR_HOLD_SERIAL = 300,
    QC_N_INPUTS = 350,
};

/* The status word, which is also the discrete inputs. */
enum {
    QC_STATUS_READY = 1 << 0,
    QC_STATUS_START_ACK = 1 << 1,
    QC_STATUS_BUSY = 1 << 2,
    QC_STATUS_WAITING = 1 << 3,
    QC_STATUS_VALID = 1 << 4,
    QC_STATUS_PASS = 1 << 5,
    QC_STATUS_FAIL = 1 << 6,
    QC_STATUS_INCOMPLETE = 1 << 7,
    QC_STATUS_ERROR = 1 << 8,
    QC_STATUS_REFUSED = 1 << 9,
    QC_STATUS_FAULT = 1 << 10,
    QC_STATUS_LOT_DECIDED = 1 << 11,
    QC_STATUS_SIMULATED = 1 << 12,
    QC_STATUS_IN_CONTROL = 1 << 13,
    QC_STATUS_LOCKED_OUT = 1 << 14,
    QC_STATUS_HEARTBEAT = 1 << 15,
};

/* Beside those of QcRefusal: Start was high when the station came up, so it made no edge. */
#define QC_MODBUS_REFUSAL_NO_EDGE 100

/* The high word comes first, and in a text the first byte is the high one. */
void qc_map_put_u32(guint16 *registers, guint32 value);
void qc_map_put_float(guint16 *registers, double value);
double qc_map_get_float(const guint16 *registers);
/* Pads with zeros, and cuts what is too long between two characters. @text may be NULL. */
void qc_map_put_text(guint16 *registers, int width, const char *text);
/* Up to the first zero byte, without spaces around it; it may not be UTF-8. The caller frees it. */
char *qc_map_get_text(const guint16 *registers, int width);
