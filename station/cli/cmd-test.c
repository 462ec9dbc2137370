#include "station/cli/event-stream.h"
#include "station/cli/findings-option.h"
#include "station/cli/interrupt.h"
#include "station/cli/lot-text.h"
#include "station/cli/run-text.h"
#include "station/cli/terminal-questions.h"
#include "station/engine.h"
#include "station/json/run-json.h"

/* A line controller reads the verdict, so a station that could not even start gives one too. */
static void
add_verdict_without_run(QcEmitter *json)
{
    qc_emit_text(json, "verdict", qc_verdict_names[QC_VERDICT_ERROR]);
    qc_emit_text(json, "class", qc_class_names[QC_CLASS_NONE]);
    qc_emit_strv(json, "steps", NULL);
}

static void
print_unit_standing(const QcUnit *unit, const QcRun *run)
{
    if (unit->draw == 0)
        printf("Nothing was learnt of %s, so it has no place in the sample yet.\n", run->serial);
    else if (unit->verdict == QC_VERDICT_FAIL && run->verdict != QC_VERDICT_FAIL)
        printf("The unit is still defective, since an earlier attempt counts: %s\n", unit->detail);
    else if (unit->run_id != run->id && qc_verdict_is_valid(unit->verdict))
        printf("An earlier attempt counts in the sample: %s.\n", qc_verdict_names[unit->verdict]);
    if (run->new_serial && unit->draw != 0)
        printf("Mark the unit %s, and give that as --serial if it is tested again.\n", run->serial);
}

/* The verdict is stored by now, so trouble in reading the lot must not change the exit code. */
static void
tell_lot(QcCall *call, const QcRun *run)
{
    g_autoptr(QcLotStatus) status =
        qc_lot_get_brief_status(call->station, qc_call_get(call, "lot"), run->serial, NULL);
    const QcUnit *unit =
        status != NULL ? qc_sample_find_unit(status->progress->sample, run->serial) : NULL;

    if (unit != NULL && call->json == NULL)
        print_unit_standing(unit, run);
    if (status != NULL)
        qc_call_tell_decision(call, status, run->serial);
}

/* @stream is NULL without --events. */
static QcExit
test_unit(QcCall *call, QcEventStream *stream, GError **error)
{
    g_autoptr(QcInterrupt) interrupt = qc_interrupt_new();
    const QcClient terminal = {.event = call->json == NULL ? qc_print_event : NULL,
                               .ask = qc_terminal_ask};
    QcRunRequest request = {
        .lot = qc_call_get(call, "lot"),
        .serial = qc_call_get(call, "serial"),
        .retest_reason = qc_call_get(call, "reason"),
        .visual = qc_call_get(call, "visual"),
        .blind_check = qc_call_has(call, "blind-check"),
        .sim_faults = qc_call_get_all(call, "sim-fault"),
    };
    g_autoptr(GPtrArray) findings = NULL;
    g_autoptr(QcRun) run = NULL;

    if (!qc_call_read_findings(call, &findings, error))
        return QC_EXIT_ERROR;
    request.findings = findings;
    run = qc_engine_run(call->station, &request,
                        stream != NULL ? qc_event_stream_get_client(stream) : &terminal,
                        qc_interrupt_get_cancellable(interrupt), error);
    if (run == NULL) {
        if (call->json != NULL && stream == NULL &&
            !g_error_matches(*error, QC_ERROR, QC_ERROR_INPUT))
            add_verdict_without_run(call->json);
        return QC_EXIT_ERROR;
    }
    if (stream != NULL) {
        qc_event_stream_end(stream, run, NULL);
        return qc_exit_for_verdict(run->verdict);
    }
    if (call->json != NULL)
        qc_json_add_run(call->json, run);
    tell_lot(call, run);
    return qc_exit_for_verdict(run->verdict);
}

/* A serial is generated only on request: a forgotten one would put a unit into the sample twice. */
static QcExit
test_named_unit(QcCall *call, GError **error)
{
    g_autoptr(QcEventStream) stream =
        qc_call_has(call, "events") ? qc_event_stream_new(call) : NULL;
    QcExit code = QC_EXIT_ERROR;

    if (qc_call_has(call, "serial") != qc_call_has(call, "new-serial"))
        code = test_unit(call, stream, error);
    else
        qc_fail(error, QC_ERROR_INPUT,
                "test needs either --serial S or, for a unit without one, --new-serial");
    if (stream != NULL && *error != NULL)
        qc_event_stream_end(stream, NULL, *error);
    return code;
}

static const QcOption options[] = {
    {"lot", "LOT", "the open lot that the unit belongs to", .required = TRUE},
    {"serial", "S", "the unit's serial number"},
    {"new-serial", NULL, "the unit has no serial number: generate one"},
    {"reason", "TEXT", "why the unit is tested again"},
    {"visual", "ask|skip|sim", "who judges the glass: you, nobody yet, or the simulated inspector"},
    {"blind-check", NULL, "after the patterns, light a few dots and ask how many"},
    {"events", NULL, "print each event as a line of JSON, as the line server sends it"},
    QC_FINDINGS_OPTIONS,
    {"sim-fault", "F", "give the simulated module a fault, such as stuck-low:DB3",
     .repeatable = TRUE},
    {NULL},
};

const QcCommand qc_test_commands[] = {
    {"test", "", "Test one unit of a lot",
     "lcdqc test --bench sim --lot L-101 --serial 0001 --sim-fault dead-column:7", options,
     test_named_unit},
    {NULL},
};
