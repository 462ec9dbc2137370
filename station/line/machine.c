#include "station/line/machine.h"

#include "station/line/recall.h"
#include "station/line/reply.h"
#include "station/line/runner.h"
#include "station/line/start.h"
#include "station/line/watchers.h"

#define DEFAULT_RECONNECT_MS 2000

struct QcMachine {
    QcMachineStatus status;
    QcRunner *runner;
    QcWatchers *watchers;

    char *controller;
    QcFaults faults;
    guint reconnect_ms;
    guint reconnect_timer; /* 0 too while a try is under way */

    guint64 last_ticket;
    gint64 last_run_id;
    QcLineResult *asked; /* the lot, serial and key of the start under way, or NULL */
    QcLineResult *result;
    gboolean holds; /* the result, or the one to come, awaits an acknowledgement */
    guint last_question_number;
    guint deadline_timer;
};

static QcLineState
find_state(const QcMachine *machine)
{
    if (machine->asked != NULL)
        return machine->status.question != NULL ? QC_LINE_STATE_WAITING : QC_LINE_STATE_BUSY;
    if (machine->holds)
        return QC_LINE_STATE_VALID;
    return machine->status.fault != QC_FAULT_NONE ? QC_LINE_STATE_FAULT : QC_LINE_STATE_READY;
}

static void
refresh(QcMachine *machine)
{
    QcMachineStatus *status = &machine->status;

    status->fault = qc_faults_get_first(&machine->faults);
    status->fault_detail =
        status->fault != QC_FAULT_NONE ? machine->faults.details[status->fault] : "";
    status->state = find_state(machine);
    status->controller = machine->controller;
    status->lot = machine->asked != NULL ? machine->asked->lot_name : NULL;
    status->serial = machine->asked != NULL ? machine->asked->serial : NULL;
    status->result = machine->result;
}

static void
tell_change(QcMachine *machine)
{
    refresh(machine);
    qc_watchers_tell_change(machine->watchers);
}

static void
on_recalled(guint64 ticket, const QcLineResult *result, gpointer data)
{
    qc_watchers_tell_result(((QcMachine *)data)->watchers, ticket, result);
}

static gboolean
try_bench(gpointer data)
{
    QcMachine *machine = data;

    machine->reconnect_timer = 0;
    qc_runner_reconnect(machine->runner);
    return G_SOURCE_REMOVE;
}

static gboolean
lose_bench(QcMachine *machine, const GError *trouble)
{
    machine->reconnect_timer = g_timeout_add(machine->reconnect_ms, try_bench, machine);
    return qc_faults_set(&machine->faults, QC_FAULT_BENCH, trouble->message);
}

static void
on_reconnected(const GError *trouble, gpointer data)
{
    QcMachine *machine = data;

    if (trouble != NULL ? lose_bench(machine, trouble)
                        : qc_faults_set(&machine->faults, QC_FAULT_BENCH, NULL))
        tell_change(machine);
}

static void
on_lost_note(const GError *trouble, gpointer data)
{
    QcMachine *machine = data;

    if (qc_faults_set(&machine->faults, QC_FAULT_STORAGE, trouble->message))
        tell_change(machine);
}

static void
on_event(const QcLineEvent *event, gpointer data)
{
    QcMachine *machine = data;
    gboolean learns_serial = machine->asked->serial == NULL;

    machine->status.step_position = event->step_position;
    if (learns_serial) {
        machine->asked->serial = g_strdup(event->serial);
        tell_change(machine);
    }
    qc_watchers_tell_event(machine->watchers, event);
}

/* Before the engine goes on, for the question is the engine's. */
static void
close_question(QcMachine *machine)
{
    g_clear_handle_id(&machine->deadline_timer, g_source_remove);
    machine->status.question = NULL;
    machine->status.question_number = 0;
}

static void
pass_answer(QcMachine *machine, const QcAnswer *answer)
{
    close_question(machine);
    qc_runner_answer(machine->runner, answer);
    tell_change(machine);
}

static gboolean
miss_deadline(gpointer machine)
{
    pass_answer(machine, &(QcAnswer){.reply = QC_REPLY_NONE});
    return G_SOURCE_REMOVE;
}

static void
on_question(const QcQuestion *question, gpointer data)
{
    QcMachine *machine = data;

    machine->last_question_number = machine->last_question_number % G_MAXUINT16 + 1;
    machine->status.question = question;
    machine->status.question_number = machine->last_question_number;
    machine->deadline_timer =
        g_timeout_add(machine->status.answer_deadline_ms, miss_deadline, machine);
    tell_change(machine);
}

static void
on_tested(QcLineResult *result, const GError *trouble, gpointer data)
{
    QcMachine *machine = data;
    guint64 ticket = machine->status.ticket;

    g_clear_pointer(&machine->asked, qc_line_result_free);
    machine->status.ticket = 0;
    machine->status.step_position = -1;
    machine->result = qc_line_result_ref(result);
    if (result->run != NULL) {
        machine->status.counter = result->counter;
        machine->last_run_id = result->run->id;
        qc_faults_count_run(&machine->faults, result->run);
    }
    if (g_error_matches(trouble, QC_ERROR, QC_ERROR_STORAGE))
        qc_faults_set(&machine->faults, QC_FAULT_STORAGE, trouble->message);
    else if (trouble != NULL)
        lose_bench(machine, trouble);

    refresh(machine);
    qc_watchers_tell_result(machine->watchers, ticket, result);
}

QcMachine *
qc_machine_new(const QcMachineConfig *config, GError **error)
{
    static const QcRunnerEars ears = {on_event,    on_question,    on_tested,
                                      on_recalled, on_reconnected, on_lost_note};
    g_autoptr(QcMachine) machine = g_new0(QcMachine, 1);
    QcLineOpening opening = {0};
    g_autoptr(GError) lost_bench = NULL;

    machine->watchers = qc_watchers_new(&machine->status);
    machine->reconnect_ms = config->reconnect_ms > 0 ? config->reconnect_ms : DEFAULT_RECONNECT_MS;
    machine->runner = qc_runner_new(config, &ears, machine, &opening, error);
    machine->faults = opening.faults;
    machine->last_run_id = opening.last_run_id;
    machine->result = opening.held;
    machine->holds = opening.held != NULL;
    lost_bench = opening.lost_bench;
    if (machine->runner == NULL)
        return NULL;
    if (lost_bench != NULL)
        lose_bench(machine, lost_bench);
    machine->status.simulated = opening.simulated;
    machine->status.counter = opening.counter;
    machine->status.step_position = -1;
    machine->status.answer_deadline_ms = config->answer_deadline_ms;
    refresh(machine);
    return g_steal_pointer(&machine);
}

void
qc_machine_free(QcMachine *machine)
{
    close_question(machine);
    g_clear_handle_id(&machine->reconnect_timer, g_source_remove);
    g_clear_pointer(&machine->runner, qc_runner_free);
    g_clear_pointer(&machine->asked, qc_line_result_free);
    g_clear_pointer(&machine->result, qc_line_result_free);
    qc_faults_clear(&machine->faults);
    qc_watchers_free(machine->watchers);
    g_free(machine->controller);
    g_free(machine);
}

const QcMachineStatus *
qc_machine_get_status(const QcMachine *machine)
{
    return &machine->status;
}

QcStation *
qc_machine_get_records(QcMachine *machine)
{
    return qc_runner_get_records(machine->runner);
}

void
qc_machine_add_observer(QcMachine *machine, const QcMachineObserver *observer, gpointer data)
{
    qc_watchers_add(machine->watchers, observer, data);
}

void
qc_machine_remove_observer(QcMachine *machine, gpointer data)
{
    qc_watchers_remove(machine->watchers, data);
}

gboolean
qc_machine_take_control(QcMachine *machine, const char *controller, GError **error)
{
    if (machine->controller != NULL)
        return g_str_equal(machine->controller, controller) ||
               qc_refuse(error, QC_REFUSAL_NOT_IN_CONTROL,
                         "%s is in control; wait until it lets go or disconnects",
                         machine->controller);
    machine->controller = g_strdup(controller);
    tell_change(machine);
    return TRUE;
}

void
qc_machine_release_control(QcMachine *machine, const char *controller)
{
    if (machine->controller == NULL || g_strcmp0(machine->controller, controller) != 0)
        return;
    g_clear_pointer(&machine->controller, g_free);
    tell_change(machine);
}

static gboolean
check_ready(const QcMachine *machine, GError **error)
{
    switch (machine->status.state) {
    case QC_LINE_STATE_READY:
        return TRUE;
    case QC_LINE_STATE_VALID:
        return qc_refuse(error, QC_REFUSAL_UNACKNOWLEDGED,
                         "the last result is still held; acknowledge it first");
    case QC_LINE_STATE_FAULT:
        return qc_refuse(error, QC_REFUSAL_FAULT, "the station has a fault: %s",
                         machine->status.fault_detail);
    default:
        return qc_refuse(error, QC_REFUSAL_BUSY, "a unit is under test; wait for its result");
    }
}

/* Leaves @ticket 0 for a key that is new. */
static gboolean
repeat(QcMachine *machine, const QcStart *start, guint64 *ticket, GError **error)
{
    const QcLineResult *asked = machine->asked;
    gboolean known = FALSE;

    if (asked != NULL && g_strcmp0(asked->key, start->key) == 0) {
        if (!g_str_equal(asked->lot_name, start->lot) ||
            (start->serial != NULL && g_strcmp0(asked->serial, start->serial) != 0))
            return qc_refuse_key(start->key, asked->lot_name, asked->serial, error);
        *ticket = machine->status.ticket;
        return TRUE;
    }
    if (!qc_runner_recall(machine->runner, start, machine->last_ticket + 1, &known, error))
        return FALSE;
    if (known)
        *ticket = ++machine->last_ticket;
    return TRUE;
}

static guint64
try_start(QcMachine *machine, const char *controller, QcStart start, GError **error)
{
    g_autofree char *lot = NULL;
    g_autofree char *serial = NULL;
    guint64 ticket = 0;

    if (!qc_start_clean(&start, &lot, &serial, error))
        return 0;
    start.lot = lot;
    start.serial = serial;
    if (start.key != NULL && (!repeat(machine, &start, &ticket, error) || ticket != 0))
        return ticket;
    if (!qc_machine_take_control(machine, controller, error) || !check_ready(machine, error))
        return 0;

    machine->status.ticket = ticket = ++machine->last_ticket;
    machine->asked = qc_line_result_new(lot, serial, start.key);
    machine->holds = start.hold_result;
    qc_runner_test(machine->runner, &start);
    g_clear_pointer(&machine->result, qc_line_result_free);
    tell_change(machine);
    return ticket;
}

guint64
qc_machine_start(QcMachine *machine, const char *controller, const QcStart *start, GError **error)
{
    guint64 ticket = try_start(machine, controller, *start, error);

    /* The last unit's pass must not be read as this one's. */
    if (ticket == 0 && machine->result != NULL && !machine->holds) {
        g_clear_pointer(&machine->result, qc_line_result_free);
        tell_change(machine);
    }
    return ticket;
}

void
qc_machine_hold_refusal(QcMachine *machine, const GError *refusal)
{
    if (machine->asked == NULL && !machine->holds) {
        g_clear_pointer(&machine->result, qc_line_result_free);
        machine->result = qc_line_result_new(NULL, NULL, NULL);
        machine->result->refusal = g_error_copy(refusal);
    }
    machine->holds = TRUE;
    tell_change(machine);
}

gboolean
qc_machine_acknowledge(QcMachine *machine, const char *controller, GError **error)
{
    if (!qc_machine_take_control(machine, controller, error))
        return FALSE;
    if (machine->status.state != QC_LINE_STATE_VALID)
        return TRUE;
    if (machine->result->run != NULL)
        qc_runner_note(machine->runner, qc_db_acknowledge_run, machine->result->run->id,
                       controller);
    machine->holds = FALSE;
    tell_change(machine);
    return TRUE;
}

gboolean
qc_machine_answer(QcMachine *machine, const char *controller, guint question_number,
                  const QcAnswer *answer, GError **error)
{
    QcAnswer accepted;

    if (!qc_machine_take_control(machine, controller, error))
        return FALSE;
    if (machine->status.question == NULL || machine->status.question_number != question_number)
        return qc_refuse(error, QC_REFUSAL_NO_QUESTION,
                         "question %u is not open; answer each once, within %u ms", question_number,
                         machine->status.answer_deadline_ms);
    if (!qc_reply_accept(machine->status.question, answer, &accepted, error))
        return FALSE;
    pass_answer(machine, &accepted);
    return TRUE;
}

static void
stop_run(QcMachine *machine)
{
    close_question(machine);
    qc_runner_abort(machine->runner);
}

gboolean
qc_machine_abort(QcMachine *machine)
{
    if (machine->asked == NULL)
        return FALSE;
    stop_run(machine);
    tell_change(machine);
    return TRUE;
}

gboolean
qc_machine_clear_fault(QcMachine *machine, const char *controller, GError **error)
{
    if (!qc_machine_take_control(machine, controller, error))
        return FALSE;
    if (qc_faults_release(&machine->faults))
        qc_runner_note(machine->runner, qc_db_clear_like_failures, machine->last_run_id,
                       controller);
    if (machine->reconnect_timer != 0) {
        g_source_remove(machine->reconnect_timer);
        try_bench(machine);
    }
    tell_change(machine);
    return TRUE;
}

void
qc_machine_raise_fault(QcMachine *machine, QcFault fault, const char *detail)
{
    if (!qc_faults_set(&machine->faults, fault, detail))
        return;
    stop_run(machine);
    tell_change(machine);
}

void
qc_machine_set_interlock(QcMachine *machine, gboolean closed)
{
    if (!closed)
        qc_machine_raise_fault(machine, QC_FAULT_INTERLOCK, "the interlock is open; close it");
    else if (qc_faults_set(&machine->faults, QC_FAULT_INTERLOCK, NULL))
        tell_change(machine);
}
