#include "criteria/names.h"
#include "station/cli/life-text.h"
#include "station/cli/lot-text.h"
#include "station/cli/pin-prompt.h"
#include "station/json/life-json.h"
#include "station/json/lot-json.h"
#include "station/life/disposition.h"
#include "station/life/lot-finding.h"

static QcExit
present(QcCall *call, const QcLotStatus *status)
{
    if (status == NULL)
        return QC_EXIT_ERROR;
    if (call->json != NULL)
        qc_json_add_lot(call->json, status);
    else
        qc_print_lot(status, FALSE);
    return QC_EXIT_DONE;
}

static QcExit
pick_units(QcCall *call, GError **error)
{
    QcPickRequest request = {.by_location = qc_call_has(call, "by-location")};
    g_autoptr(QcLotStatus) status = NULL;
    g_autoptr(GArray) picks = NULL;

    if (qc_call_get_int(call, "count", 1, QC_MAX_PICKS, &request.count, error) &&
        qc_call_get_int(call, "per-box", 1, QC_MAX_LOT_SIZE, &request.per_box, error) &&
        qc_call_get_int(call, "boxes-per-carton", 1, QC_MAX_LOT_SIZE, &request.boxes_per_carton,
                        error))
        status = qc_lot_get_status(call->station, call->operands[0], error);
    picks = status != NULL ? qc_lot_pick(status, &request, error) : NULL;
    if (picks == NULL)
        return QC_EXIT_ERROR;
    if (call->json != NULL)
        qc_json_add_picks(call->json, status->lot, &request, picks);
    else
        qc_print_picks(status->lot, &request, picks);
    return QC_EXIT_DONE;
}

static QcLotStatus *
add_finding(QcCall *call, GError **error)
{
    int kind = qc_names_parse(qc_lot_finding_names, "finding", call->operands[1], error);

    if (kind < 0)
        return NULL;
    return qc_lot_add_finding(call->station, call->operands[0], kind, qc_call_get(call, "reason"),
                              error);
}

static QcLotStatus *
withdraw_finding(QcCall *call, GError **error)
{
    g_auto(QcTypedCredentials) typed = {0};
    QcFindingWithdrawal withdrawal = {
        .lot = call->operands[0],
        .reason = qc_call_get(call, "reason"),
    };

    if (!qc_call_get_int(call, "withdraw", 1, G_MAXINT, &withdrawal.number, error) ||
        !qc_lot_check_withdrawal(call->station, &withdrawal, error) ||
        !qc_call_get_credentials(call, &typed, error))
        return NULL;
    return qc_lot_withdraw_finding(call->station, &withdrawal, &typed.credentials, error);
}

static QcExit
record_finding(QcCall *call, GError **error)
{
    gboolean withdrawing = qc_call_has(call, "withdraw");
    g_autoptr(QcLotStatus) status = NULL;

    if (withdrawing == (call->operands[1] != NULL))
        qc_fail(error, QC_ERROR_INPUT,
                "give either a kind (wrong-part, wrong-quantity or mixed-types) or --withdraw N");
    else
        status = withdrawing ? withdraw_finding(call, error) : add_finding(call, error);
    return present(call, status);
}

static QcExit
dispose_lot(QcCall *call, GError **error)
{
    int kind = qc_names_parse(qc_disposition_names, "disposition", call->operands[1], error);
    const QcDisposeRequest request = {call->operands[0], kind, qc_call_get(call, "reason")};
    g_auto(QcTypedCredentials) typed = {0};
    g_autoptr(QcLotStatus) status = NULL;
    gboolean needs_supervisor;

    if (kind >= 0 && qc_lot_check_disposition(call->station, &request, &needs_supervisor, error) &&
        (!needs_supervisor || qc_call_get_credentials(call, &typed, error)))
        status = qc_lot_dispose(call->station, &request, &typed.credentials, error);
    return present(call, status);
}

static const QcOption pick_options[] = {
    {"count", "N", "this many units (default: the sample); more go on from the same list"},
    {"by-location", NULL, "sort by carton, box and position"},
    {"per-box", "N", "units in a full box (default: as the lot was opened)"},
    {"boxes-per-carton", "N", "boxes in a full carton (default: as the lot was opened)"},
    {NULL},
};

static const QcOption finding_options[] = {
    {"reason", "TEXT", "what was found, or why it is withdrawn", .required = TRUE},
    {"withdraw", "N", "withdraw this finding, as 'lot show' numbers it; needs a supervisor"},
    QC_SUPERVISOR_OPTION,
    {NULL},
};

static const QcOption dispose_options[] = {
    {"reason", "TEXT", "needed to depart from the decision or from an earlier disposition"},
    QC_SUPERVISOR_OPTION,
    {NULL},
};

const QcCommand qc_lot_life_commands[] = {
    {"lot pick", "LOT", "List the units to take, at random, by carton, box and position",
     "lcdqc lot pick L-101 --by-location", pick_options, pick_units},
    {"lot finding", "LOT [wrong-part|wrong-quantity|mixed-types]",
     "Record a finding that rejects the whole lot, or withdraw one",
     "lcdqc lot finding L-101 mixed-types --reason 'carton 3 holds 16x2 modules'", finding_options,
     record_finding},
    {"lot dispose", "LOT accept|return|sort|concession|scrap",
     "Record what is done with a closed lot", "lcdqc lot dispose L-101 return --reason 'RMA 5512'",
     dispose_options, dispose_lot},
    {NULL},
};
