/* Passes what the machine does on to the JSON clients that asked for it or watch. */
#include "station/line/interface.h"

#include "station/line/json/session.h"

/* A session gets the message once for each test that waits on @ticket, or else once if it watches.
 * Takes @message. */
static void
tell_all(const QcJsonServer *server, guint64 ticket, char *message)
{
    for (const GList *link = server->sessions.head; link != NULL; link = link->next) {
        QcSession *session = link->data;
        gboolean told = FALSE;

        for (const GList *item = session->waiters.head; item != NULL; item = item->next) {
            const QcWaiter *waiter = item->data;

            if (waiter->ticket == ticket) {
                qc_session_send(session, waiter->id, message);
                told = TRUE;
            }
        }
        if (!told && session->watching)
            qc_session_send(session, NULL, message);
    }
    g_free(message);
}

static void
tell_watchers(const QcJsonServer *server, char *message)
{
    tell_all(server, 0, message);
}

static void
on_changed(const QcMachineStatus *status, gpointer data)
{
    QcJsonServer *server = data;
    g_autofree char *state = qc_message_for_state(status);

    if (g_strcmp0(state, server->told_state) != 0) {
        g_free(server->told_state);
        server->told_state = g_strdup(state);
        tell_watchers(server, g_steal_pointer(&state));
    }
    if (status->question != NULL && status->question_number != server->told_question)
        tell_all(server, status->ticket,
                 qc_message_for_question(status->question, status->question_number,
                                         status->answer_deadline_ms));
    server->told_question = status->question_number;
}

static void
on_event(guint64 ticket, const QcLineEvent *event, gpointer data)
{
    const QcJsonServer *server = data;

    if (server->sessions.length > 0)
        tell_all(server, ticket, qc_message_for_event(event));
}

static void
end_test(QcSession *session, const QcWaiter *waiter, const QcLineResult *result)
{
    const QcRequest request = {.id = waiter->id, .cmd = QC_CMD_TEST};
    QcEmitter *json;

    if (result->refusal != NULL) {
        qc_session_refuse(session, &request, result->refusal);
        return;
    }
    json = qc_message_begin_result(NULL, NULL);
    qc_json_add_line_result(json, result);
    qc_emit_bool(json, "repeated", result->repeated || waiter->joined);
    qc_json_add_line_fault(json, qc_machine_get_status(session->server->machine));
    qc_session_reply(session, &request, json);
}

static void
end_tests(QcSession *session, guint64 ticket, const QcLineResult *result)
{
    for (guint n = session->waiters.length; n > 0; n--) {
        QcWaiter *waiter = g_queue_pop_head(&session->waiters);

        if (waiter->ticket == ticket) {
            end_test(session, waiter, result);
            qc_waiter_free(waiter);
        } else {
            g_queue_push_tail(&session->waiters, waiter);
        }
    }
    qc_session_resume(session);
}

static void
on_result(guint64 ticket, const QcLineResult *result, gpointer data)
{
    const QcJsonServer *server = data;

    if (server->sessions.length == 0)
        return;
    if (result->run != NULL && !result->repeated) {
        tell_watchers(server, qc_message_for_verdict(result));
        if (result->decided_lot)
            tell_all(server, ticket, qc_message_for_decision(result));
    }
    for (const GList *link = server->sessions.head; link != NULL; link = link->next)
        end_tests(link->data, ticket, result);
}

static const GPtrArray *
get_addresses(const QcLineSettings *settings)
{
    return settings->listen;
}

static gboolean
is_wanted(const QcLineSettings *settings)
{
    return settings->listen->len > 0;
}

static QcDesk *
open_desk(const QcLineSettings *settings)
{
    QcDesk *desk = qc_desk_new(settings->db_path, settings->bench);

    qc_desk_set_operator(desk, settings->operator_name, FALSE);
    return desk;
}

static gpointer
start(QcMachine *machine, const QcLineSettings *settings, GError **error)
{
    static const QcMachineObserver observer = {on_changed, on_event, on_result};
    QcJsonServer *server = g_new0(QcJsonServer, 1);

    server->machine = machine;
    server->settings = settings;
    server->lot_desk = open_desk(settings);
    server->export_desk = open_desk(settings);
    qc_machine_add_observer(machine, &observer, server);
    return server;
}

static void
stop(gpointer data)
{
    QcJsonServer *server = data;

    qc_machine_remove_observer(server->machine, server);
    qc_desk_free(server->lot_desk);
    qc_desk_free(server->export_desk);
    g_free(server->told_state);
    g_free(server);
}

const QcInterface qc_json_interface = {
    .name = "json",
    .is_wanted = is_wanted,
    .start = start,
    .stop = stop,
    .get_addresses = get_addresses,
    .protocol = &qc_json_protocol,
};
