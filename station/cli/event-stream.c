#include "station/cli/event-stream.h"

#include "station/cli/terminal-questions.h"
#include "station/line/json/messages.h"
#include "station/lot.h"

struct QcEventStream {
    QcCall *call;
    QcClient client;
    gint64 seq;
    guint n_questions;
    QcDecision decision_before;
    QcVisualOutcome visual;
};

/* Takes @message. */
static void
print_message(QcEventStream *stream, char *message)
{
    g_autofree char *line = qc_message_address(message, NULL, ++stream->seq);

    fputs(line, stdout);
    fflush(stdout);
    g_free(message);
}

static void
print_event(const QcEvent *event, gpointer data)
{
    QcEventStream *stream = data;
    g_autoptr(QcLineEvent) copy = NULL;

    if (event->kind == QC_EVENT_VERDICT) {
        stream->visual = qc_visual_outcome_of_run(event->run, event->part);
        return;
    }
    copy = qc_line_event_new(event);
    print_message(stream, qc_message_for_event(copy));
}

static gboolean
ask(const QcQuestion *question, QcAnswer *answer, gpointer data, GCancellable *cancellable,
    GError **error)
{
    QcEventStream *stream = data;

    print_message(stream, qc_message_for_question(question, ++stream->n_questions, 0));
    return qc_terminal_ask(question, answer, NULL, cancellable, error);
}

/* NULL on any trouble, which is the run's to report before it, and no reason to fail after it. */
static QcLotStatus *
read_lot(const QcCall *call)
{
    return qc_lot_get_brief_status(call->station, qc_call_get(call, "lot"), NULL, NULL);
}

QcEventStream *
qc_event_stream_new(QcCall *call)
{
    g_autoptr(QcLotStatus) status = read_lot(call);
    QcEventStream *stream = g_new0(QcEventStream, 1);

    if (call->json == NULL)
        call->json = qc_emitter_new_line();
    stream->call = call;
    stream->client = (QcClient){print_event, ask, stream};
    if (status != NULL)
        stream->decision_before = qc_lot_status_get_decision(status);
    return stream;
}

void
qc_event_stream_free(QcEventStream *stream)
{
    g_free(stream);
}

const QcClient *
qc_event_stream_get_client(const QcEventStream *stream)
{
    return &stream->client;
}

static QcEmitter *
begin_result(QcEventStream *stream, const char *code)
{
    QcEmitter *json = stream->call->json;

    qc_emit_null(json, "id");
    qc_emit_int(json, "seq", ++stream->seq);
    qc_json_add_outcome(json, code);
    return json;
}

static void
end_with_run(QcEventStream *stream, QcRun *run)
{
    g_autoptr(QcLotStatus) status = read_lot(stream->call);
    QcLineResult result = {.visual = stream->visual}; /* it borrows all but its serial */

    qc_line_result_set_run(&result, run, 0);
    if (status != NULL) {
        result.lot_name = status->lot->name;
        result.lot = status->lot;
        result.progress = status->progress;
        result.decision = qc_lot_status_get_decision(status);
    }
    if (result.decision != QC_DECISION_PENDING && result.decision != stream->decision_before)
        print_message(stream, qc_message_for_decision(&result));
    qc_json_add_line_result(begin_result(stream, NULL), &result);
    g_free(result.serial);
}

void
qc_event_stream_end(QcEventStream *stream, QcRun *run, const GError *error)
{
    if (run != NULL)
        end_with_run(stream, run);
    else
        qc_emit_text(begin_result(stream, qc_refusal_names[qc_refusal_from_error(error)]),
                     "verdict", NULL);
}
