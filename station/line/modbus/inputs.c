#include "station/line/modbus/inputs.h"

#include <math.h>
#include <string.h>

#define HEARTBEAT_COUNT_US (100 * G_TIME_SPAN_MILLISECOND)
#define HEARTBEAT_TOGGLE_US (500 * G_TIME_SPAN_MILLISECOND)

/* In every code, 0 says nothing, so that a blank register is never good news. */
static const struct {
    guint16 code;
    guint16 bit;
} verdicts[] = {
    [QC_VERDICT_PASS] = {1, QC_STATUS_PASS},
    [QC_VERDICT_FAIL] = {2, QC_STATUS_FAIL},
    [QC_VERDICT_INCOMPLETE] = {3, QC_STATUS_INCOMPLETE},
    [QC_VERDICT_ERROR] = {4, QC_STATUS_ERROR},
    [QC_VERDICT_ABORTED] = {5, QC_STATUS_ERROR},
    [QC_VERDICT_RUNNING] = {0, 0},
};

static const guint16 class_codes[] = {
    [QC_CLASS_NONE] = 0,
    [QC_CLASS_MINOR] = 1,
    [QC_CLASS_MAJOR] = 2,
};

static const guint16 decision_codes[] = {
    [QC_DECISION_PENDING] = 1,
    [QC_DECISION_ACCEPT] = 2,
    [QC_DECISION_REJECT] = 3,
};

static const guint16 question_codes[] = {
    [QC_QUESTION_PATTERN] = 1, [QC_QUESTION_APPEARANCE] = 2, [QC_QUESTION_SEATED] = 3,
    [QC_QUESTION_AIM] = 4,     [QC_QUESTION_TOUCH] = 5,      [QC_QUESTION_READING] = 6,
    [QC_QUESTION_COUNT] = 7,
};

static const guint16 state_bits[] = {
    [QC_LINE_STATE_READY] = QC_STATUS_READY,
    [QC_LINE_STATE_BUSY] = QC_STATUS_BUSY,
    [QC_LINE_STATE_WAITING] = QC_STATUS_BUSY | QC_STATUS_WAITING,
    [QC_LINE_STATE_VALID] = QC_STATUS_VALID,
    [QC_LINE_STATE_FAULT] = 0,
};

/* From QC_IR_READINGS on, two registers each. */
static const char *const key_readings[] = {
    "idd",     "backlight-current", "backlight-vf", "luminance", "contrast-ratio",
    "flicker", "uniformity",        "crosstalk",    "vop",
};

G_STATIC_ASSERT(QC_IR_READINGS + 2 * G_N_ELEMENTS(key_readings) <= QC_IR_SERIAL);

static void
raise_if(guint16 *inputs, guint16 bits, gboolean condition)
{
    if (condition)
        inputs[QC_IR_STATUS] |= bits;
}

static void
put_station(guint16 *inputs, const QcHandshake *handshake, const QcMachineStatus *status,
            const char *controller)
{
    gint64 uptime_us = g_get_monotonic_time() - handshake->up_since;
    gboolean in_control = g_strcmp0(status->controller, controller) == 0;

    inputs[QC_IR_VERSION] = QC_MODBUS_MAP_VERSION;
    inputs[QC_IR_STATE] = status->state;
    inputs[QC_IR_FAULT] = status->fault;
    inputs[QC_IR_STEP] = status->step_position + 1;
    inputs[QC_IR_HEARTBEAT] = uptime_us / HEARTBEAT_COUNT_US;
    inputs[QC_IR_HEARTBEAT_ECHO] = handshake->holding[QC_HR_HEARTBEAT];
    qc_map_put_u32(inputs + QC_IR_UPTIME, uptime_us / G_TIME_SPAN_SECOND);
    qc_map_put_u32(inputs + QC_IR_COUNTER, status->counter);

    inputs[QC_IR_STATUS] = state_bits[status->state];
    raise_if(inputs, QC_STATUS_START_ACK, handshake->holding[QC_HR_CONTROL] & QC_CONTROL_START);
    raise_if(inputs, QC_STATUS_FAULT, status->fault != QC_FAULT_NONE);
    raise_if(inputs, QC_STATUS_SIMULATED, status->simulated);
    raise_if(inputs, QC_STATUS_IN_CONTROL, in_control);
    raise_if(inputs, QC_STATUS_LOCKED_OUT, status->controller != NULL && !in_control);
    raise_if(inputs, QC_STATUS_HEARTBEAT, uptime_us / HEARTBEAT_TOGGLE_US % 2 == 1);
}

static void
put_question(guint16 *inputs, const QcHandshake *handshake, const QcMachineStatus *status)
{
    const QcQuestion *question = status->question;

    inputs[QC_IR_ANSWERED] = handshake->answered;
    inputs[QC_IR_ANSWER_REFUSAL] = handshake->answer_refusal;
    qc_map_put_u32(inputs + QC_IR_DEADLINE, status->answer_deadline_ms);
    if (question == NULL)
        return;
    inputs[QC_IR_QUESTION] = status->question_number;
    inputs[QC_IR_QUESTION_KIND] = question_codes[question->kind];
    qc_map_put_text(inputs + QC_IR_UNIT, QC_WIDTH_UNIT, question->unit);
    if (question->pattern == NULL)
        return;
    inputs[QC_IR_PAGE] = question->pattern->page + 1;
    inputs[QC_IR_PAGES] = question->pattern->n_pages;
    qc_map_put_text(inputs + QC_IR_PATTERN, QC_WIDTH_PATTERN, question->pattern->name);
}

static double
find_failed_reading(const QcStep *step)
{
    for (guint i = 0; step != NULL && i < step->measurements->len; i++) {
        const QcMeasurement *reading = step->measurements->pdata[i];

        if (!reading->passed)
            return reading->value;
    }
    return NAN;
}

/* @result may be NULL. */
static void
put_readings(guint16 *inputs, const QcLineResult *result)
{
    qc_map_put_float(inputs + QC_IR_FAILED_READING,
                     find_failed_reading(result != NULL ? result->telling_step : NULL));
    for (gsize i = 0; i < G_N_ELEMENTS(key_readings); i++) {
        const QcMeasurement *reading =
            result != NULL ? qc_line_result_find_reading(result, key_readings[i]) : NULL;

        qc_map_put_float(inputs + QC_IR_READINGS + 2 * i, reading != NULL ? reading->value : NAN);
    }
}

static void
put_unit(guint16 *inputs, const QcLineResult *result)
{
    const QcRun *run = result->run;

    raise_if(inputs, verdicts[run->verdict].bit, inputs[QC_IR_STATUS] & QC_STATUS_VALID);
    inputs[QC_IR_VERDICT] = verdicts[run->verdict].code;
    inputs[QC_IR_CLASS] = class_codes[run->defect_class];
    inputs[QC_IR_VISUAL] = result->visual;
    inputs[QC_IR_ATTEMPT] = MIN(run->attempt, G_MAXUINT16);
    qc_map_put_text(inputs + QC_IR_SERIAL, QC_WIDTH_NAME, result->serial);
    if (result->telling_step == NULL)
        return;
    inputs[QC_IR_FAILING_STEP] = result->telling_step->position + 1;
    qc_map_put_text(inputs + QC_IR_FAILING_STEP_NAME, QC_WIDTH_FAILING_STEP,
                    result->telling_step->name);
}

static void
put_lot(guint16 *inputs, const QcLineResult *result)
{
    const QcSample *sample = result->progress->sample;
    const QcClassTally *classes = sample->tally.classes;
    const QcUnit *held = sample->holds->len > 0 ? sample->holds->pdata[0] : NULL;

    raise_if(inputs, QC_STATUS_LOT_DECIDED, result->decision != QC_DECISION_PENDING);
    inputs[QC_IR_DECISION] = decision_codes[result->decision];
    qc_map_put_u32(inputs + QC_IR_REMAINING, sample->tally.remaining);
    qc_map_put_u32(inputs + QC_IR_MAJOR_INSPECTED, classes[QC_CLASS_MAJOR].inspected);
    qc_map_put_u32(inputs + QC_IR_MAJOR_DEFECTIVE, classes[QC_CLASS_MAJOR].defective);
    qc_map_put_u32(inputs + QC_IR_MINOR_INSPECTED, classes[QC_CLASS_MINOR].inspected);
    qc_map_put_u32(inputs + QC_IR_MINOR_DEFECTIVE, classes[QC_CLASS_MINOR].defective);
    qc_map_put_text(inputs + QC_IR_LOT, QC_WIDTH_NAME, result->lot_name);
    if (result->unit != NULL) {
        inputs[QC_IR_UNIT_VERDICT] = verdicts[result->unit->verdict].code;
        inputs[QC_IR_UNIT_CLASS] = class_codes[result->unit->defect_class];
    }
    if (held == NULL)
        return;
    inputs[QC_IR_HOLDS] = MIN(sample->holds->len, G_MAXUINT16);
    inputs[QC_IR_HOLD_REMEDY] = held->remedy;
    qc_map_put_text(inputs + QC_IR_HOLD_SERIAL, QC_WIDTH_NAME, held->serial);
}

static const char *
choose_message(const QcMachineStatus *status, const GError *refusal, const QcLineResult *result)
{
    if (refusal != NULL)
        return refusal->message;
    if (status->question != NULL)
        return status->question->text;
    if (status->fault != QC_FAULT_NONE)
        return status->fault_detail;
    return result != NULL ? result->run->detail : NULL;
}

void
qc_modbus_fill_inputs(const QcHandshake *handshake, const char *controller, guint16 *inputs)
{
    const QcMachineStatus *status = qc_machine_get_status(handshake->machine);
    const QcLineResult *result = status->result;
    const GError *refusal = handshake->refusal;

    if (refusal == NULL && result != NULL)
        refusal = result->refusal;
    /* A PLC would take any verdict shown now for that of the unit that was refused. */
    if (refusal != NULL)
        result = NULL;

    memset(inputs, 0, QC_N_INPUTS * sizeof *inputs);
    put_station(inputs, handshake, status, controller);
    put_question(inputs, handshake, status);
    put_readings(inputs, result);
    if (result != NULL)
        put_unit(inputs, result);
    if (result != NULL && result->progress != NULL)
        put_lot(inputs, result);
    inputs[QC_IR_REFUSAL] = qc_refusal_from_error(refusal);
    raise_if(inputs, QC_STATUS_REFUSED,
             refusal != NULL && inputs[QC_IR_STATUS] & (QC_STATUS_VALID | QC_STATUS_BUSY));
    qc_map_put_text(inputs + QC_IR_MESSAGE, QC_WIDTH_MESSAGE,
                    choose_message(status, refusal, result));
}
