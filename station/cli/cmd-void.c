#include "station/cli/attempt-text.h"
#include "station/cli/lot-text.h"
#include "station/cli/pin-prompt.h"
#include "station/json/run-json.h"
#include "station/life/attempts.h"

static void
print_standing(const QcUnit *unit)
{
    if (unit->remedy == QC_REMEDY_NONE || unit->verdict == QC_VERDICT_FAIL)
        printf("Another attempt of %s counts: %s.\n", unit->serial,
               qc_verdict_names[unit->verdict]);
    else
        printf("%s has no valid attempt now, and keeps its place; %s.\n", unit->serial,
               qc_remedy_describe(unit->remedy));
}

/* The void is stored by now, so trouble in reading the lot must not change the exit code. */
static void
tell(QcCall *call, const QcRun *run)
{
    g_autoptr(QcLotStatus) status =
        qc_lot_get_status(call->station, qc_call_get(call, "lot"), NULL);
    g_autofree char *text = qc_void_describe(&run->voided);
    const QcUnit *unit;

    if (call->json != NULL)
        qc_json_add_run(call->json, run);
    else
        printf("%s, attempt %d (%s): %s\n", run->serial, run->attempt,
               qc_verdict_names[run->verdict], text);
    if (status == NULL)
        return;
    unit = qc_sample_find_unit(status->progress->sample, run->serial);
    if (unit != NULL && call->json == NULL)
        print_standing(unit);
    qc_call_tell_decision(call, status, run->serial);
}

static QcExit
void_attempt(QcCall *call, GError **error)
{
    QcVoidRequest request = {
        .lot = qc_call_get(call, "lot"),
        .serial = qc_call_get(call, "serial"),
        .reason = qc_call_get(call, "reason"),
    };
    g_auto(QcTypedCredentials) typed = {0};
    g_autoptr(QcRun) chosen = NULL;
    g_autoptr(QcRun) voided = NULL;

    if (!qc_call_get_int(call, "attempt", 1, G_MAXINT, &request.attempt, error))
        return QC_EXIT_ERROR;
    chosen = qc_attempt_find_voidable(call->station, &request, error);
    if (chosen == NULL || !qc_call_get_credentials(call, &typed, error))
        return QC_EXIT_ERROR;
    /* Another attempt may have come to count while the PIN was being typed. */
    request.attempt = chosen->attempt;
    voided = qc_attempt_void(call->station, &request, &typed.credentials, error);
    if (voided == NULL)
        return QC_EXIT_ERROR;
    tell(call, voided);
    return QC_EXIT_DONE;
}

static const QcOption options[] = {
    {"lot", "LOT", "the open lot that the unit belongs to", .required = TRUE},
    {"serial", "S", "the unit's serial number", .required = TRUE},
    {"attempt", "N", "which attempt; else the one that counts"},
    {"reason", "TEXT", "why its result does not describe the unit", .required = TRUE},
    QC_SUPERVISOR_OPTION,
    {NULL},
};

const QcCommand qc_void_commands[] = {
    {"void", "", "Take an attempt's result back, and keep its record (supervisor)",
     "lcdqc void --lot L-101 --serial 0001 --reason 'cable not seated'", options, void_attempt},
    {NULL},
};
