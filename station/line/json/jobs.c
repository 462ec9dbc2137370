#include "station/line/json/jobs.h"

#include "criteria/part/shipped.h"
#include "reports/export.h"
#include "station/answer.h"
#include "station/json/lot-json.h"
#include "station/json/run-json.h"
#include "station/json/scorecard-json.h"
#include "station/scorecard.h"

typedef struct {
    QcSession *session; /* not for the desk's thread */
    const QcLineSettings *settings;
    QcRequest *request;
    QcJsonWork work;
    char *message;
} Job;

static QcLot *
find_lot(QcStation *station, const QcRequest *request, GError **error)
{
    g_autoptr(GError) trouble = NULL;
    QcLot *lot = qc_lot_find(station, request->lot, &trouble);

    if (g_error_matches(trouble, QC_ERROR, QC_ERROR_INPUT))
        qc_refuse(error, QC_REFUSAL_UNKNOWN_LOT, "%s", trouble->message);
    else if (trouble != NULL)
        g_propagate_error(error, g_steal_pointer(&trouble));
    return lot;
}

static gboolean
add_lot(QcEmitter *result, const QcRequest *request, const QcLotStatus *status)
{
    if (status != NULL && request->summary)
        qc_json_add_lot_summary(result, status);
    else if (status != NULL)
        qc_json_add_lot(result, status);
    return status != NULL;
}

/* A peer must not make the station open a device or a pipe, nor quote just any file. */
static gboolean
check_part_name(const char *part, GError **error)
{
    g_autofree char *file = NULL;
    g_autofree char *shipped = qc_shipped_read(QC_SHIPPED_PARTS, part, &file);

    return shipped != NULL ||
           (g_str_has_suffix(part, ".yaml") && g_file_test(part, G_FILE_TEST_IS_REGULAR)) ||
           qc_fail(error, QC_ERROR_INPUT,
                   "unknown part '%s'; give a number from `lcdqc parts`, or the path of a .yaml "
                   "file on the station",
                   part);
}

gboolean
qc_work_open(QcStation *station, const QcRequest *request, const QcLineSettings *settings,
             QcEmitter *result, GError **error)
{
    const QcLotRequest lot = {
        .name = request->lot,
        .part = request->part,
        .supplier = request->supplier,
        .size = request->size,
        .quantity_ordered = request->ordered,
        .order = request->order,
        .date_code = request->date_code,
        .received_on = request->received_on,
        .resubmits = request->resubmits,
        .credentials = &(QcCredentials){0},
    };
    g_autoptr(QcLotStatus) status =
        check_part_name(request->part, error) ? qc_lot_open(station, &lot, error) : NULL;

    return add_lot(result, request, status);
}

gboolean
qc_work_show(QcStation *station, const QcRequest *request, const QcLineSettings *settings,
             QcEmitter *result, GError **error)
{
    g_autoptr(QcLot) lot = find_lot(station, request, error);
    g_autoptr(QcLotStatus) status =
        lot != NULL ? qc_lot_get_status(station, lot->name, error) : NULL;

    return add_lot(result, request, status);
}

gboolean
qc_work_close(QcStation *station, const QcRequest *request, const QcLineSettings *settings,
              QcEmitter *result, GError **error)
{
    g_autoptr(QcLot) lot = find_lot(station, request, error);
    g_autoptr(QcLotStatus) status = lot != NULL ? qc_lot_close(station, lot->name, error) : NULL;

    return add_lot(result, request, status);
}

gboolean
qc_work_answer_pending(QcStation *station, const QcRequest *request, const QcLineSettings *settings,
                       QcEmitter *result, GError **error)
{
    const QcAnswerRequest answers = {
        .lot = request->lot,
        .serial = request->serial,
        .passed = (const char *const *)request->passed,
        .failed = (const char *const *)request->failed,
        .remark = request->answer.remark,
        .defect_class = request->answer.defect_class,
        .findings = request->answer.findings,
        .findings_on = request->findings_on,
    };
    g_autoptr(QcLot) lot = NULL;
    g_autoptr(QcRun) run = NULL;
    g_autoptr(QcLotStatus) status = NULL;

    if (answers.passed == NULL && answers.failed == NULL && answers.findings == NULL)
        return qc_fail(error, QC_ERROR_INPUT,
                       "nothing is answered; give \"pass\", \"fail\" or \"findings\"");
    lot = find_lot(station, request, error);
    run = lot != NULL ? qc_answer_checks(station, &answers, &(QcClient){0}, NULL, error) : NULL;
    if (run == NULL)
        return FALSE;
    qc_json_add_run(result, run);
    /* The answers are stored by now, so trouble in reading the lot is no refusal. */
    status = qc_lot_get_brief_status(station, lot->name, run->serial, NULL);
    if (status != NULL)
        qc_json_add_lot_decision(result, status, run->serial);
    return TRUE;
}

static char *
build_export_path(const QcRequest *request, const QcLineSettings *settings, GError **error)
{
    if (settings->export_folder != NULL)
        return g_build_filename(settings->export_folder, request->file, NULL);
    qc_fail(error, QC_ERROR_INPUT,
            "this station has no export folder; start it with --export-folder");
    return NULL;
}

gboolean
qc_work_export(QcStation *station, const QcRequest *request, const QcLineSettings *settings,
               QcEmitter *result, GError **error)
{
    g_autoptr(QcLot) lot = NULL;
    g_autofree char *path = NULL;
    g_autofree char *shown = NULL;

    path = build_export_path(request, settings, error);
    lot = path != NULL ? find_lot(station, request, error) : NULL;
    if (lot == NULL || !qc_report_export(qc_station_get_db(station, NULL), lot->name, path, error))
        return FALSE;
    shown = g_utf8_make_valid(path, -1);
    qc_emit_text(result, "report", shown);
    return TRUE;
}

gboolean
qc_work_scorecard(QcStation *station, const QcRequest *request, const QcLineSettings *settings,
                  QcEmitter *result, GError **error)
{
    const QcScorecardRequest wanted = {request->supplier, request->part, request->from, request->to,
                                       request->simulated};
    g_autofree char *path = build_export_path(request, settings, error);
    g_autoptr(QcScorecard) card =
        path != NULL ? qc_scorecard_save(station, &wanted, path, error) : NULL;

    if (card != NULL)
        qc_json_add_scorecard(result, card, path);
    return card != NULL;
}

static gboolean
work(QcStation *station, gpointer data, GCancellable *cancellable, GError **error)
{
    Job *job = data;
    g_autoptr(QcEmitter) result = qc_message_begin_result(NULL, NULL);

    if (!job->work(station, job->request, job->settings, result, error))
        return FALSE;
    job->message = qc_emitter_finish_line(result);
    return TRUE;
}

static void
done(gpointer owner, gpointer data, const GError *error)
{
    Job *job = data;

    if (error != NULL)
        qc_session_refuse(job->session, job->request, error);
    else
        qc_session_send(job->session, job->request->id, job->message);
    g_clear_object(&job->session->job);
    qc_session_resume(job->session);
}

static void
job_free(gpointer data)
{
    Job *job = data;

    qc_request_free(job->request);
    g_free(job->message);
    g_free(job);
}

void
qc_session_begin_job(QcSession *session, QcRequest *request, QcJsonWork json_work)
{
    static const QcJob kind = {work, done, job_free};
    const QcJsonServer *server = session->server;
    Job *job = g_new(Job, 1);

    *job = (Job){session, server->settings, request, json_work};
    session->job = g_cancellable_new();
    qc_desk_add(request->file != NULL ? server->export_desk : server->lot_desk, &kind,
                session->job_owner, job, session->job);
}
