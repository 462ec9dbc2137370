#include "station/line/modbus/handshake.h"

#include <math.h>
#include <string.h>

/* An answer is the question's number, written to the register of that answer. So it is one word,
 * and an old yes can never be paired with a new number. Of two at once, the first here counts. */
static const struct {
    int address;
    QcReply reply;
    QcClass defect_class;
} answers[] = {
    {QC_HR_NO, QC_REPLY_NO, QC_CLASS_MAJOR},
    {QC_HR_NO_MINOR, QC_REPLY_NO, QC_CLASS_MINOR},
    {QC_HR_CANNOT_TELL, QC_REPLY_NONE, QC_CLASS_NONE},
    {QC_HR_YES, QC_REPLY_YES, QC_CLASS_NONE},
};

/* A refusal is old news once a unit has been started, through whichever interface. */
static void
on_changed(const QcMachineStatus *status, gpointer data)
{
    QcHandshake *handshake = data;

    if (status->ticket != 0 && status->ticket != handshake->ticket)
        g_clear_error(&handshake->refusal);
    handshake->ticket = status->ticket;
    if (status->question == NULL)
        memset(handshake->wrote_reading, 0, sizeof handshake->wrote_reading);
}

QcHandshake *
qc_handshake_new(QcMachine *machine, guint watchdog_ms)
{
    static const QcMachineObserver observer = {.changed = on_changed};
    QcHandshake *handshake = g_new0(QcHandshake, 1);

    handshake->machine = machine;
    handshake->up_since = g_get_monotonic_time();
    handshake->watchdog_ms = watchdog_ms;
    qc_machine_add_observer(machine, &observer, handshake);
    return handshake;
}

void
qc_handshake_free(QcHandshake *handshake)
{
    qc_machine_remove_observer(handshake->machine, handshake);
    g_clear_handle_id(&handshake->watchdog, g_source_remove);
    g_clear_error(&handshake->refusal);
    g_free(handshake->watched);
    g_free(handshake);
}

static gboolean
on_heartbeat_lost(gpointer data)
{
    QcHandshake *handshake = data;
    const char *controller = qc_machine_get_status(handshake->machine)->controller;
    g_autofree char *detail = g_strdup_printf("The heartbeat of %s stood still for %u ms; check "
                                              "the PLC and its link, then clear the fault",
                                              handshake->watched, handshake->watchdog_ms);

    handshake->watchdog = 0;
    /* A PLC that has made way for another interface is not missed. */
    if (controller != NULL && strcmp(controller, handshake->watched) != 0)
        return G_SOURCE_REMOVE;
    qc_machine_raise_fault(handshake->machine, QC_FAULT_WATCHDOG, detail);
    /* Its socket may look alive for a while yet, and would lock out the PLC's next connection. */
    qc_machine_release_control(handshake->machine, handshake->watched);
    return G_SOURCE_REMOVE;
}

static void
watch(QcHandshake *handshake, const char *controller, gboolean heart_beat)
{
    if (handshake->watchdog_ms == 0)
        return;
    g_free(handshake->watched);
    handshake->watched = g_strdup(controller);
    if (heart_beat)
        g_clear_handle_id(&handshake->watchdog, g_source_remove);
    if (handshake->watchdog == 0)
        handshake->watchdog = g_timeout_add(handshake->watchdog_ms, on_heartbeat_lost, handshake);
}

static void
note_reading(QcHandshake *handshake, const QcModbusRequest *request)
{
    for (int word = 0; word < (int)G_N_ELEMENTS(handshake->wrote_reading); word++) {
        if (qc_modbus_request_writes_register(request, QC_HR_READING + word))
            handshake->wrote_reading[word] =
                qc_machine_get_status(handshake->machine)->question != NULL;
    }
}

/* NaN unless all of it was written for this question: the registers still hold the last unit's. */
static double
get_reading(const QcHandshake *handshake)
{
    char text[G_ASCII_DTOSTR_BUF_SIZE];

    if (!handshake->wrote_reading[0] || !handshake->wrote_reading[1])
        return NAN;
    /* Through decimal, so that a single's 3.3 is 3.3 when it meets a limit of 3.3. */
    g_ascii_formatd(text, sizeof text, "%.6g",
                    qc_map_get_float(handshake->holding + QC_HR_READING));
    return g_ascii_strtod(text, NULL);
}

static void
answer_if_written(QcHandshake *handshake, const char *controller, const guint16 *before)
{
    const guint16 *holding = handshake->holding;

    for (gsize i = 0; i < G_N_ELEMENTS(answers); i++) {
        guint16 number = holding[answers[i].address];
        g_autoptr(GError) error = NULL;
        g_auto(QcAnswer) answer = {answers[i].reply, answers[i].defect_class};

        if (number == 0 || number == before[answers[i].address])
            continue;
        answer.value = get_reading(handshake);
        if (answer.reply == QC_REPLY_NO && holding[QC_HR_DEFECT_CODE] != 0)
            answer.remark = g_strdup_printf("defect code %u", holding[QC_HR_DEFECT_CODE]);
        qc_machine_answer(handshake->machine, controller, number, &answer, &error);
        handshake->answered = number;
        handshake->answer_refusal = qc_refusal_from_error(error);
        if (handshake->answer_refusal != QC_REFUSAL_NO_QUESTION)
            return;
    }
}

/* Whether the PLC's lot and serial are those of the unit that is under test or held. */
static gboolean
names_unit_in_hand(const QcHandshake *handshake)
{
    const QcMachineStatus *status = qc_machine_get_status(handshake->machine);
    g_autofree char *lot = qc_map_get_text(handshake->holding + QC_HR_LOT, QC_WIDTH_NAME);
    g_autofree char *serial = qc_map_get_text(handshake->holding + QC_HR_SERIAL, QC_WIDTH_NAME);

    if (status->state == QC_LINE_STATE_VALID)
        return g_strcmp0(lot, status->result->lot_name) == 0 &&
               g_strcmp0(serial, status->result->serial) == 0;
    return g_strcmp0(lot, status->lot) == 0 && g_strcmp0(serial, status->serial) == 0;
}

/* To the PLC every start ends in Valid, even one that is turned down at once. Takes @refusal. */
static void
refuse_start(QcHandshake *handshake, GError *refusal)
{
    g_clear_error(&handshake->refusal);
    handshake->refusal = refusal;
    qc_machine_hold_refusal(handshake->machine, refusal);
}

static void
start(QcHandshake *handshake, const char *controller, gboolean aborting)
{
    const guint16 *holding = handshake->holding;
    g_autofree char *lot = qc_map_get_text(holding + QC_HR_LOT, QC_WIDTH_NAME);
    g_autofree char *serial = qc_map_get_text(holding + QC_HR_SERIAL, QC_WIDTH_NAME);
    g_autofree char *fault_list = qc_map_get_text(holding + QC_HR_SIM_FAULTS, QC_WIDTH_SIM_FAULTS);
    g_autofree char *printable = g_utf8_make_valid(fault_list, -1);
    g_auto(GStrv) faults = *printable != '\0' ? g_strsplit(printable, " ", -1) : NULL;
    GError *refusal = NULL;
    QcStart request = {
        .lot = lot,
        .serial = serial,
        .visual = holding[QC_HR_CONTROL] & QC_CONTROL_VISION ? "ask" : NULL,
        .sim_faults = (const char *const *)faults,
        .hold_result = TRUE,
    };

    if (aborting)
        qc_refuse(&refusal, QC_REFUSAL_ABORTED, "Start came together with Abort; drop Abort first");
    else
        qc_machine_start(handshake->machine, controller, &request, &refusal);
    if (refusal != NULL)
        refuse_start(handshake, refusal);
}

/* A PLC that held Start through a restart of the station is waiting for a result, and gets the one
 * that is held if that is its unit's. Else it has to be told, or it would wait for ever. */
static void
resume(QcHandshake *handshake)
{
    if (!names_unit_in_hand(handshake))
        refuse_start(handshake, g_error_new_literal(QC_REFUSAL, QC_MODBUS_REFUSAL_NO_EDGE,
                                                    "Start has not been low since the station came "
                                                    "up; drop it, acknowledge and start again"));
}

static void
clear_fault(QcHandshake *handshake, const char *controller)
{
    /* This uncovers the verdict of the unit before the refused one. Clear fault is often a button
     * that anyone presses, so the PLC has to name that unit too. */
    if (names_unit_in_hand(handshake))
        g_clear_error(&handshake->refusal);
    qc_machine_clear_fault(handshake->machine, controller, NULL);
}

void
qc_handshake_write(QcHandshake *handshake, const char *controller, const QcModbusRequest *request,
                   const guint16 *holding)
{
    guint16 before[QC_N_HOLDING];
    guint16 control = holding[QC_HR_CONTROL];
    guint16 risen = control & ~handshake->holding[QC_HR_CONTROL];

    memcpy(before, handshake->holding, sizeof before);
    memcpy(handshake->holding, holding, sizeof before);
    /* Never kept, so that every write of it stops a run. */
    handshake->holding[QC_HR_CONTROL] &= ~QC_CONTROL_ABORT;
    if (qc_modbus_request_writes_control(request, QC_CONTROL_START) &&
        !(control & QC_CONTROL_START))
        handshake->start_was_low = TRUE;

    watch(handshake, controller, holding[QC_HR_HEARTBEAT] != before[QC_HR_HEARTBEAT]);
    note_reading(handshake, request);
    answer_if_written(handshake, controller, before);
    if (risen & QC_CONTROL_ACKNOWLEDGE)
        qc_machine_acknowledge(handshake->machine, controller, NULL);
    if (risen & QC_CONTROL_CLEAR_FAULT)
        clear_fault(handshake, controller);
    if (risen & QC_CONTROL_START) {
        if (handshake->start_was_low)
            start(handshake, controller, (control & QC_CONTROL_ABORT) != 0);
        else
            resume(handshake);
    }
}
