/* The machine on wires. See docs/line-discrete.md. */
#include "station/line/interface.h"

#include "fixtures/bench-care.h"
#include "station/line/discrete/lot-choice.h"
#include "station/line/discrete/outputs.h"
#include "station/line/log.h"
#include "station/lot.h"

#define CONTROLLER "discrete I/O"
#define RETAKE_MS 500

typedef struct {
    QcMachine *machine;
    const QcMachineStatus *status;
    const QcLineSettings *settings;
    const QcDiscreteWiring *wiring;

    QcDiscretePort *port; /* NULL between a loss and its return */
    char *loss;           /* why the lines are lost, or NULL */
    guint retake_timer;

    gboolean commanding; /* the outputs wait for the command's outcome */
    gboolean shows_ready;
    guint shown;        /* the outputs of the result on show, or 0 */
    gboolean refused;   /* these are of a start that the machine has no result for */
    guint64 ticket;     /* of the latest run */
    gboolean disturbed; /* an input has stopped that run */
    gboolean part_left; /* since that run began */
    char *seated_lot;   /* the unit that was tested and has not left the socket; or NULL */
    char *seated_serial;
} Discrete;

static gboolean
is_active(const Discrete *self, QcInput input)
{
    return self->loss == NULL && qc_discrete_port_get(self->port, input);
}

static gboolean
is_ready(const Discrete *self)
{
    if (self->status->state != QC_LINE_STATE_READY || is_active(self, QC_INPUT_ABORT))
        return FALSE;
    return !self->settings->discrete ||
           (self->status->controller == NULL && !is_active(self, QC_INPUT_START));
}

static void
show(Discrete *self)
{
    gboolean ready = is_ready(self);
    guint outputs = 0;

    if (self->commanding || self->loss != NULL)
        return;
    /* A controller takes the fall of Ready as the answer to its Start. Whatever the true cause, it
     * must not find the last unit's result then. */
    if (self->shows_ready && !ready)
        self->shown = 0;
    self->shows_ready = ready;

    if (ready)
        outputs |= QC_OUTPUT_BIT(QC_OUTPUT_READY);
    if (self->status->ticket != 0)
        outputs |= QC_OUTPUT_BIT(QC_OUTPUT_BUSY);
    if (self->status->fault != QC_FAULT_NONE)
        outputs |= QC_OUTPUT_BIT(QC_OUTPUT_ERROR);
    if (self->status->simulated)
        outputs |= QC_OUTPUT_BIT(QC_OUTPUT_SIMULATED);
    qc_discrete_port_set(self->port, outputs | self->shown);
}

static void
forget_unit(Discrete *self)
{
    self->part_left = TRUE;
    g_clear_pointer(&self->seated_lot, g_free);
    g_clear_pointer(&self->seated_serial, g_free);
}

static void
stop_run(Discrete *self)
{
    self->disturbed = TRUE;
    qc_machine_abort(self->machine);
}

static void
on_machine_changed(const QcMachineStatus *status, gpointer data)
{
    Discrete *self = data;

    if (status->ticket != 0 || (status->result == NULL && !self->refused))
        self->shown = 0;
    if (status->ticket != 0 && status->ticket != self->ticket) {
        self->ticket = status->ticket;
        self->disturbed = self->refused = FALSE;
        self->part_left = !is_active(self, QC_INPUT_PART_PRESENT);
        /* Another interface knows nothing of these inputs. */
        if (self->part_left || is_active(self, QC_INPUT_ABORT))
            stop_run(self);
    }
    /* Nobody can clear this fault while the interlock is out of sight. */
    if (self->loss != NULL)
        qc_machine_raise_fault(self->machine, QC_FAULT_IO, self->loss);
    show(self);
}

static void
on_result(guint64 ticket, const QcLineResult *result, gpointer data)
{
    Discrete *self = data;

    if (result->repeated || ticket != self->ticket)
        return;
    self->shown = qc_discrete_outputs_of_result(result, self->disturbed, self->wiring);
    if (result->run == NULL || self->part_left ||
        self->wiring->inputs[QC_INPUT_PART_PRESENT].line.name == NULL)
        return;
    forget_unit(self);
    self->seated_lot = g_strdup(result->lot_name);
    self->seated_serial = g_strdup(result->serial);
}

static gboolean
start_unit(Discrete *self, GError **error)
{
    g_autofree char *lot = g_strdup(self->settings->lot);
    g_autofree char *held = NULL;
    QcStart start = {0};

    if (is_active(self, QC_INPUT_ABORT))
        return qc_fail(error, QC_ERROR_INPUT, "the abort input is on; release it");
    if (!is_active(self, QC_INPUT_PART_PRESENT))
        return qc_fail(error, QC_ERROR_INPUT, "the part-present input is off; seat a module");
    if (lot == NULL)
        lot = qc_discrete_find_open_lot(qc_machine_get_records(self->machine),
                                        self->status->simulated, error);
    if (lot == NULL)
        return FALSE;
    start.lot = lot;
    /* Starting again on the same unit is a retest, so that it cannot count twice. */
    start.serial = g_strcmp0(self->seated_lot, lot) == 0 ? self->seated_serial : NULL;
    if (start.serial == NULL && is_active(self, QC_INPUT_RETEST)) {
        start.serial = held =
            qc_discrete_find_held_unit(qc_machine_get_records(self->machine), lot, error);
        if (held == NULL)
            return FALSE;
    }
    start.generate_serial = start.serial == NULL;
    return qc_machine_start(self->machine, CONTROLLER, &start, error) != 0;
}

static void
obey_start(Discrete *self)
{
    g_autoptr(GError) error = NULL;

    if (!self->settings->discrete) {
        qc_line_log_client(CONTROLLER ": start ignored: serve with --discrete to obey it");
        return;
    }
    if (self->status->ticket != 0)
        return;
    self->shows_ready = FALSE;
    if (start_unit(self, &error))
        return;
    qc_line_log_client(CONTROLLER ": start refused: %s", error->message);
    self->shown = QC_OUTPUT_BIT(QC_OUTPUT_ERROR);
    self->refused = TRUE;
}

static void
obey_abort(Discrete *self)
{
    g_autoptr(GError) error = NULL;

    if (self->status->ticket != 0) {
        stop_run(self);
        return;
    }
    self->shown = 0;
    if (!self->settings->discrete)
        return;
    /* The controller that a result is held for may never come back. */
    if (self->status->state == QC_LINE_STATE_VALID &&
        !qc_machine_acknowledge(self->machine, CONTROLLER, &error))
        qc_line_log_client(CONTROLLER ": result not released: %s", error->message);
    else if (self->status->fault != QC_FAULT_NONE &&
             !qc_machine_clear_fault(self->machine, CONTROLLER, &error))
        qc_line_log_client(CONTROLLER ": fault not cleared: %s", error->message);
}

static void
obey_part_present(Discrete *self, gboolean present)
{
    self->shown = 0;
    forget_unit(self);
    if (!present)
        stop_run(self);
}

static void
obey_interlock(Discrete *self, gboolean closed)
{
    if (!closed) {
        self->shown = 0;
        self->disturbed = TRUE;
    }
    qc_machine_set_interlock(self->machine, closed);
}

static void
on_input_changed(QcInput input, gboolean active, gpointer data)
{
    Discrete *self = data;

    self->commanding = TRUE;
    if (input == QC_INPUT_INTERLOCK)
        obey_interlock(self, active);
    else if (input == QC_INPUT_PART_PRESENT)
        obey_part_present(self, active);
    else if (input == QC_INPUT_ABORT && active)
        obey_abort(self);
    else if (input == QC_INPUT_START && active)
        obey_start(self);
    /* Wires never disconnect, so they have control for one command at a time. */
    qc_machine_release_control(self->machine, CONTROLLER);
    self->commanding = FALSE;
    show(self);
}

static gboolean retake_lines(gpointer data);

static void
on_lines_lost(const GError *cause, gpointer data)
{
    Discrete *self = data;

    self->loss =
        g_strdup_printf("%s; check the discrete I/O, then clear the fault", cause->message);
    self->disturbed = TRUE;
    self->retake_timer = g_timeout_add(RETAKE_MS, retake_lines, self);
    qc_machine_raise_fault(self->machine, QC_FAULT_IO, self->loss);
}

static gboolean
take_lines(Discrete *self, GError **error)
{
    static const QcDiscreteListener listener = {on_input_changed, on_lines_lost};

    self->port = qc_discrete_port_open(self->wiring, &listener, self, error);
    if (self->port == NULL)
        return FALSE;
    g_clear_pointer(&self->loss, g_free);
    /* Nothing says that the unit in the socket is the one that was last tested. */
    self->shown = 0;
    forget_unit(self);
    qc_machine_set_interlock(self->machine, is_active(self, QC_INPUT_INTERLOCK));
    show(self);
    return TRUE;
}

static gboolean
retake_lines(gpointer data)
{
    Discrete *self = data;

    g_clear_pointer(&self->port, qc_discrete_port_close);
    if (!take_lines(self, NULL))
        return G_SOURCE_CONTINUE;
    qc_line_log(CONTROLLER ": the lines are back");
    self->retake_timer = 0;
    return G_SOURCE_REMOVE;
}

static const QcDiscreteWiring *
find_wiring(QcMachine *machine)
{
    return qc_bench_get_file(qc_station_get_bench(qc_machine_get_records(machine), NULL))->discrete;
}

static gboolean
check_settings(QcMachine *machine, const QcLineSettings *settings, GError **error)
{
    QcStation *records = qc_machine_get_records(machine);
    const QcBenchFile *file = qc_bench_get_file(qc_station_get_bench(records, NULL));
    g_autoptr(QcLot) lot = NULL;

    if (!settings->discrete)
        return TRUE;
    if (file->discrete == NULL || file->discrete->inputs[QC_INPUT_START].line.name == NULL)
        return qc_fail(error, QC_ERROR_INPUT,
                       "%s has no start input; add one to the discrete section of a bench file, "
                       "or serve without --discrete",
                       file->path != NULL ? file->path : "the simulated bench");
    /* A closed lot is no error: the server must come up again after its lot has ended. */
    if (settings->lot != NULL)
        lot = qc_lot_find(records, settings->lot, error);
    return settings->lot == NULL || lot != NULL;
}

static void
stop(gpointer data)
{
    Discrete *self = data;

    qc_machine_remove_observer(self->machine, self);
    g_clear_handle_id(&self->retake_timer, g_source_remove);
    g_clear_pointer(&self->port, qc_discrete_port_close);
    forget_unit(self);
    g_free(self->loss);
    g_free(self);
}

static gpointer
start(QcMachine *machine, const QcLineSettings *settings, GError **error)
{
    static const QcMachineObserver observer = {.changed = on_machine_changed, .result = on_result};
    Discrete *self;

    if (!check_settings(machine, settings, error))
        return NULL;
    self = g_new(Discrete, 1);
    *self = (Discrete){machine, qc_machine_get_status(machine), settings, find_wiring(machine)};
    if (!take_lines(self, error)) {
        g_prefix_error(error, CONTROLLER ": ");
        stop(self);
        return NULL;
    }
    qc_machine_add_observer(machine, &observer, self);
    return self;
}

static gboolean
is_wanted(const QcLineSettings *settings)
{
    return settings->discrete;
}

static gboolean
is_wired(QcMachine *machine)
{
    return find_wiring(machine) != NULL;
}

const QcInterface qc_discrete_interface = {
    .name = "discrete",
    .is_wanted = is_wanted,
    .is_wired = is_wired,
    .start = start,
    .stop = stop,
};
