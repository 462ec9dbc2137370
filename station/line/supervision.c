#include "station/line/supervision.h"

#include "station/line/log.h"

#include <systemd/sd-daemon.h>

#define SIGNS_OF_LIFE_PER_TIMEOUT 3

struct QcSupervision {
    QcMachine *machine;
    QcFault fault; /* as last told */
    guint watchdog_source;
};

static void
notify_status(const QcMachineStatus *status)
{
    g_autofree char *detail = g_strdelimit(g_strdup(status->fault_detail), "\n", ' ');

    if (status->fault != QC_FAULT_NONE)
        sd_notifyf(0, "STATUS=Fault %s: %s", qc_fault_names[status->fault], detail);
    else
        sd_notifyf(0, "STATUS=Serving%s", status->simulated ? " the simulated bench" : "");
}

static void
tell_fault(const QcMachineStatus *status, gpointer data)
{
    QcSupervision *supervision = data;

    if (status->fault == supervision->fault)
        return;
    if (status->fault != QC_FAULT_NONE)
        qc_line_log("fault %s: %s", qc_fault_names[status->fault], status->fault_detail);
    else
        qc_line_log("fault %s has ended", qc_fault_names[supervision->fault]);
    supervision->fault = status->fault;
    notify_status(status);
}

static void
tell_result(guint64 ticket, const QcLineResult *result, gpointer data)
{
    const QcStep *step = result->telling_step;

    if (result->refusal != NULL) {
        qc_line_log_client("a start is refused: %s", result->refusal->message);
        return;
    }
    if (result->repeated)
        return;
    qc_line_log("run %" G_GINT64_FORMAT ", lot %s, unit %s: %s%s%s", result->counter,
                result->lot_name, result->serial, qc_verdict_names[result->run->verdict],
                step != NULL ? " at " : "", step != NULL ? step->name : "");
    if (result->decided_lot)
        qc_line_log("lot %s is decided: %s", result->lot_name, qc_decision_names[result->decision]);
}

static gboolean
give_sign_of_life(gpointer data)
{
    sd_notify(0, "WATCHDOG=1");
    return G_SOURCE_CONTINUE;
}

QcSupervision *
qc_supervision_new(QcMachine *machine)
{
    static const QcMachineObserver observer = {.changed = tell_fault, .result = tell_result};
    QcSupervision *supervision = g_new0(QcSupervision, 1);
    const QcMachineStatus *status = qc_machine_get_status(machine);
    uint64_t timeout_us;

    supervision->machine = machine;
    qc_machine_add_observer(machine, &observer, supervision);
    if (status->fault != QC_FAULT_NONE)
        tell_fault(status, supervision);
    else
        notify_status(status);
    if (sd_watchdog_enabled(0, &timeout_us) > 0) {
        guint64 period_ms = timeout_us / G_TIME_SPAN_MILLISECOND / SIGNS_OF_LIFE_PER_TIMEOUT;

        supervision->watchdog_source =
            g_timeout_add((guint)CLAMP(period_ms, 1, G_MAXINT), give_sign_of_life, NULL);
    }
    sd_notify(0, "READY=1");
    return supervision;
}

void
qc_supervision_free(QcSupervision *supervision)
{
    g_clear_handle_id(&supervision->watchdog_source, g_source_remove);
    qc_machine_remove_observer(supervision->machine, supervision);
    g_free(supervision);
}

void
qc_supervision_tell_stopping(QcSupervision *supervision)
{
    qc_line_log("stopping");
    sd_notify(0, "STOPPING=1");
}
