#include "station/line/unit.h"

#include "station/admission.h"
#include "station/lot.h"

typedef struct {
    const QcClient *client;
    QcLineResult *result;
} Relay;

static QcLot *
find_open_lot(QcStation *station, const char *name, GError **error)
{
    g_autoptr(GError) cause = NULL;
    g_autoptr(QcLot) lot = qc_lot_find(station, name, &cause);

    if (g_error_matches(cause, QC_ERROR, QC_ERROR_INPUT))
        qc_refuse(error, QC_REFUSAL_UNKNOWN_LOT, "%s", cause->message);
    else if (lot == NULL)
        g_propagate_error(error, g_steal_pointer(&cause));
    else if (!qc_lot_is_open(lot))
        qc_refuse(error, QC_REFUSAL_LOT_CLOSED, "lot %s is %s and takes no more units", name,
                  qc_lot_get_state_name(lot));
    else
        return g_steal_pointer(&lot);
    return NULL;
}

static void
relay_event(const QcEvent *event, gpointer data)
{
    Relay *relay = data;

    if (event->kind == QC_EVENT_VERDICT)
        relay->result->visual = qc_visual_outcome_of_run(event->run, event->part);
    else
        relay->client->event(event, relay->client->data);
}

static gboolean
relay_question(const QcQuestion *question, QcAnswer *answer, gpointer data,
               GCancellable *cancellable, GError **error)
{
    const QcClient *client = ((Relay *)data)->client;

    return client->ask(question, answer, client->data, cancellable, error);
}

static gboolean
check_bench(QcStation *station, GError **error)
{
    return qc_bench_reconnect(qc_station_get_bench(station, NULL), error);
}

static gboolean
check_after_refusal(QcStation *station, const GError *refusal, GError **error)
{
    if (qc_refusal_from_error(refusal) != QC_REFUSAL_STATION)
        return TRUE;
    if (!g_error_matches(refusal, QC_ERROR, QC_ERROR_STORAGE))
        return check_bench(station, error);
    g_propagate_error(error, g_error_copy(refusal));
    return FALSE;
}

/* A controller has a code of its own for a serial that the lot does not take. */
static void
blame_serial(QcStation *station, const QcLot *lot, const char *serial, GError *refusal)
{
    const QcPart *part = qc_station_get_lot_part(station, lot, NULL);
    g_autoptr(GError) cause = NULL;

    if (part != NULL &&
        !qc_admission_check_unit(qc_station_get_db(station, NULL), lot, part, serial, NULL,
                                 &cause) &&
        g_str_equal(cause->message, refusal->message)) {
        refusal->domain = QC_REFUSAL;
        refusal->code = QC_REFUSAL_BAD_SERIAL;
    }
}

gboolean
qc_line_test_unit(QcStation *station, const QcRunRequest *request, const QcClient *client,
                  QcLineResult *result, GCancellable *cancellable, GError **error)
{
    Relay relay = {client, result};
    const QcClient relaying = {relay_event, relay_question, &relay};
    g_autoptr(QcLot) lot = find_open_lot(station, request->lot, &result->refusal);
    QcRun *run = lot != NULL
                     ? qc_engine_run(station, request, &relaying, cancellable, &result->refusal)
                     : NULL;

    if (lot != NULL && g_error_matches(result->refusal, QC_ERROR, QC_ERROR_INPUT))
        blame_serial(station, lot, request->serial, result->refusal);
    if (run == NULL)
        return check_after_refusal(station, result->refusal, error);
    qc_line_result_set_run(result, run, request->line_run->counter);
    if (!qc_line_result_read_lot(result, qc_station_get_db(station, NULL), error))
        return FALSE;
    /* An empty socket is an error as well, so only the instruments can say whether one is lost. */
    return !run->troubled || check_bench(station, error);
}
