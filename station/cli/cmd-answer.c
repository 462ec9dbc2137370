#include "reports/photo.h"
#include "station/answer.h"
#include "station/cli/findings-option.h"
#include "station/cli/interrupt.h"
#include "station/cli/lot-text.h"
#include "station/cli/run-text.h"
#include "station/cli/terminal-questions.h"
#include "station/json/run-json.h"

/* The answers are stored by now, so trouble in reading the lot must not change the exit code. */
static void
tell_lot(QcCall *call, const QcRun *run)
{
    g_autoptr(QcLotStatus) status =
        qc_lot_get_brief_status(call->station, qc_call_get(call, "lot"), run->serial, NULL);

    if (status != NULL)
        qc_call_tell_decision(call, status, run->serial);
}

static QcExit
answer_checks(QcCall *call, GError **error)
{
    g_autoptr(QcInterrupt) interrupt = qc_interrupt_new();
    g_autoptr(GPtrArray) findings = NULL;
    g_autoptr(QcRun) run = NULL;
    const QcClient client = {.event = call->json == NULL ? qc_print_event : NULL,
                             .ask = qc_terminal_ask};
    QcAnswerRequest request = {
        .lot = qc_call_get(call, "lot"),
        .serial = qc_call_get(call, "serial"),
        .passed = qc_call_get_all(call, "pass"),
        .failed = qc_call_get_all(call, "fail"),
        .remark = qc_call_get(call, "remark"),
        .findings_on = qc_call_get(call, "findings-on"),
    };
    int defect_class = QC_CLASS_NONE;

    if (!qc_call_get_choice(call, "class", qc_class_names, &defect_class, error) ||
        !qc_call_read_findings(call, &findings, error))
        return QC_EXIT_ERROR;
    request.defect_class = (QcClass)defect_class;
    request.findings = findings;
    run = qc_answer_checks(call->station, &request, &client,
                           qc_interrupt_get_cancellable(interrupt), error);
    if (run == NULL)
        return QC_EXIT_ERROR;
    if (call->json != NULL)
        qc_json_add_run(call->json, run);
    tell_lot(call, run);
    return qc_exit_for_verdict(run->verdict);
}

static QcExit
write_photo(QcCall *call, GError **error)
{
    const char *path = qc_call_get(call, "output");
    g_autofree char *shown = g_utf8_make_valid(path, -1);
    gint64 number;
    QcDb *db;

    if (!g_ascii_string_to_signed(call->operands[0], 10, 1, G_MAXINT64, &number, NULL)) {
        qc_fail(error, QC_ERROR_INPUT,
                "a photo is named by its number, which a report's Defects sheet gives");
        return QC_EXIT_ERROR;
    }
    db = qc_station_get_db(call->station, error);
    if (db == NULL || !qc_photo_export(db, number, path, error))
        return QC_EXIT_ERROR;
    if (call->json != NULL)
        qc_emit_text(call->json, "photo", shown);
    else
        printf("Wrote %s\n", shown);
    return QC_EXIT_DONE;
}

static const QcOption answer_options[] = {
    {"lot", "LOT", "the open lot that the unit belongs to", .required = TRUE},
    {"serial", "S", "the unit's serial number", .required = TRUE},
    {"pass", "STEP|all", "this check is good; all: every one not answered otherwise",
     .repeatable = TRUE},
    {"fail", "STEP", "this check shows a defect", .repeatable = TRUE},
    {"class", "minor|major", "of a failed appearance; a wrong pattern is always major"},
    {"remark", "TEXT", "what is wrong"},
    QC_FINDINGS_OPTIONS,
    {"findings-on", "STEP", "the pattern that shows the findings (default: appearance)"},
    {NULL},
};

static const QcOption photo_options[] = {
    {"output", "FILE", "where to write: .jpg or .png, as the photo is", .required = TRUE,
     .letter = 'o'},
    {NULL},
};

const QcCommand qc_answer_commands[] = {
    {"answer", "", "Answer a unit's pending checks by eye",
     "lcdqc answer --lot L-101 --serial 0001 --pass all --findings marks.csv", answer_options,
     answer_checks},
    {"photo", "NUMBER", "Write a finding's photo to a file", "lcdqc photo 12 -o scratch.jpg",
     photo_options, write_photo},
    {NULL},
};
