#include "station/cli/lot-text.h"
#include "station/cli/pin-prompt.h"
#include "station/life/correction.h"

static QcExit
correct(QcCall *call, QcCorrectionRequest *request, GError **error)
{
    g_auto(QcTypedCredentials) typed = {0};
    g_autoptr(QcLotStatus) status = NULL;
    gboolean needs_supervisor;

    request->reason = qc_call_get(call, "reason");
    if (qc_lot_check_correction(call->station, request, &needs_supervisor, error) &&
        (!needs_supervisor || qc_call_get_credentials(call, &typed, error)))
        status = qc_lot_correct(call->station, request, &typed.credentials, error);
    return qc_call_tell_lot(call, status);
}

static QcExit
cancel_lot(QcCall *call, GError **error)
{
    return correct(call, &(QcCorrectionRequest){QC_CORRECTION_CANCELLATION, call->operands[0]},
                   error);
}

static QcExit
correct_lot(QcCall *call, GError **error)
{
    QcCorrectionRequest request = {QC_CORRECTION_DETAIL, call->operands[0]};
    QcLotRequest *details = &request.details;

    details->name = qc_call_get(call, "name");
    details->supplier = qc_call_get(call, "supplier");
    details->order = qc_call_get(call, "order");
    details->date_code = qc_call_get(call, "date-code");
    details->received_on = qc_call_get(call, "received-on");
    if (!qc_call_get_int(call, "size", 1, QC_MAX_LOT_SIZE, &details->size, error) ||
        !qc_call_get_int(call, "ordered", 1, QC_MAX_LOT_SIZE, &details->quantity_ordered, error) ||
        !qc_call_get_int(call, "per-box", 1, QC_MAX_LOT_SIZE, &details->per_box, error) ||
        !qc_call_get_int(call, "boxes-per-carton", 1, QC_MAX_LOT_SIZE, &details->boxes_per_carton,
                         error))
        return QC_EXIT_ERROR;
    return correct(call, &request, error);
}

static QcExit
correct_serial(QcCall *call, GError **error)
{
    QcCorrectionRequest request = {QC_CORRECTION_SERIAL, qc_call_get(call, "lot"),
                                   .serial = qc_call_get(call, "serial"),
                                   .new_serial = qc_call_get(call, "to")};

    if (!qc_call_get_int(call, "attempt", 1, G_MAXINT, &request.attempt, error))
        return QC_EXIT_ERROR;
    return correct(call, &request, error);
}

static QcExit
withdraw_unit(QcCall *call, GError **error)
{
    QcCorrectionRequest request = {QC_CORRECTION_WITHDRAWAL, qc_call_get(call, "lot"),
                                   .serial = qc_call_get(call, "serial")};

    return correct(call, &request, error);
}

#define REASON_HELP "what the mistake was; it goes on the certificate"

static const QcOption cancel_options[] = {
    {"reason", "TEXT", REASON_HELP, .required = TRUE},
    QC_SUPERVISOR_OPTION,
    {NULL},
};

static const QcOption lot_options[] = {
    {"name", "LOT", "the lot's code; a supervisor's change once it has results"},
    {"supplier", "NAME", "who delivered it; likewise"},
    {"size", "N", "units in the lot; likewise"},
    {"order", "TEXT", "the purchase order; '' removes this or one of the next two",
     .may_be_empty = TRUE},
    {"date-code", "TEXT", "the manufacturer's date code", .may_be_empty = TRUE},
    {"received-on", "DATE", "the day of receipt, such as 2026-12-21", .may_be_empty = TRUE},
    {"ordered", "N", "units that were ordered"},
    {"per-box", "N", "units in a full box"},
    {"boxes-per-carton", "N", "boxes in a full carton"},
    {"reason", "TEXT", REASON_HELP, .required = TRUE},
    QC_SUPERVISOR_OPTION,
    {NULL},
};

/* Only 'unit correct' takes the first two rows. */
static const QcOption unit_options[] = {
    {"to", "S", "the right serial; another unit's makes the two one (supervisor)",
     .required = TRUE},
    {"attempt", "N", "only this attempt had the wrong serial (supervisor)"},
    {"lot", "LOT", "the open lot that the unit belongs to", .required = TRUE},
    {"serial", "S", "the unit's serial number, as it is on record", .required = TRUE},
    {"reason", "TEXT", REASON_HELP, .required = TRUE},
    QC_SUPERVISOR_OPTION,
    {NULL},
};

const QcCommand qc_correct_commands[] = {
    {"lot correct", "LOT", "Correct an open lot's details",
     "lcdqc lot correct L-101 --size 500 --reason 'typed 50'", lot_options, correct_lot},
    {"lot cancel", "LOT", "Cancel a lot (a supervisor, once it has results)",
     "lcdqc lot cancel L-101 --reason 'opened for the wrong part'", cancel_options, cancel_lot},
    {"unit correct", "", "Correct a mistyped serial (a supervisor, unless the unit passed)",
     "lcdqc unit correct --lot L-101 --serial 0001 --to 0010 --reason 'digits swapped'",
     unit_options, correct_serial},
    {"unit withdraw", "", "Take a unit out of the sample, so that the next fills in (supervisor)",
     "lcdqc unit withdraw --lot L-101 --serial 0001 --reason 'dropped on the floor'",
     &unit_options[2], withdraw_unit},
    {NULL},
};
