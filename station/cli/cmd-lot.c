#include <unistd.h>

#include "station/approval/qualification.h"
#include "station/cli/command.h"
#include "station/cli/lot-text.h"
#include "station/cli/pin-prompt.h"
#include "station/cli/plan-options.h"
#include "station/cli/prompt.h"
#include "station/cli/table.h"
#include "station/input/dates.h"
#include "station/input/receiving.h"
#include "station/json/lot-json.h"

#define DEFAULT_LIST_LENGTH 50

static QcLabel *
read_label(const char *given, GError **error)
{
    g_autofree char *scan = NULL;

    if (!g_str_equal(given, "-"))
        return qc_label_parse(given, error);
    if (!qc_prompt_read_scan("Scan the carton label:", &scan, NULL, error))
        return NULL;
    return qc_label_parse(scan != NULL ? scan : "", error);
}

static gboolean
check_complete(const QcLotRequest *request, GError **error)
{
    const char *missing = NULL;

    if (request->supplier == NULL)
        missing = "--supplier NAME";
    if (request->size == 0)
        missing = "--size N";
    if (request->part == NULL)
        missing = "--part PART";
    if (request->name == NULL)
        missing = "LOT";
    return missing == NULL || qc_fail(error, QC_ERROR_INPUT, "%s is missing%s", missing,
                                      request->label != NULL ? ", and not on the label" : "");
}

static gboolean
read_plan(QcCall *call, QcLotRequest *request, QcTypedCredentials *typed, GError **error)
{
    g_autoptr(QcCriteriaChange) change = NULL;
    gboolean needed, has_supervisor;

    request->credentials = &typed->credentials;
    if (!qc_call_get_plan_choice(call, &request->plan, error) ||
        !qc_lot_needs_approval(call->station, request, &needed, &change, error) ||
        !qc_authority_needs_pin(call->station, &has_supervisor, error))
        return FALSE;
    /* The supervisor must see what the PIN is asked for. */
    if (change != NULL && has_supervisor && isatty(STDIN_FILENO))
        qc_print_criteria_change(stderr, change, "The part file differs from the known text");
    return !needed || qc_call_get_credentials(call, typed, error);
}

static QcExit
open_lot(QcCall *call, GError **error)
{
    g_auto(QcTypedCredentials) typed = {0};
    g_autoptr(QcLabel) label = NULL;
    g_autoptr(QcLotStatus) status = NULL;
    QcLotRequest request = {
        .name = call->operands[0],
        .part = qc_call_get(call, "part"),
        .supplier = qc_call_get(call, "supplier"),
        .order = qc_call_get(call, "order"),
        .date_code = qc_call_get(call, "date-code"),
        .received_on = qc_call_get(call, "received-on"),
        .resubmits = qc_call_get(call, "resubmits"),
        .pick_seed = qc_call_get(call, "pick-seed"),
    };

    if (qc_call_has(call, "label")) {
        label = read_label(qc_call_get(call, "label"), error);
        if (label == NULL || !qc_lot_request_take_label(&request, label, error))
            return QC_EXIT_ERROR;
    }
    if (qc_call_get_int(call, "size", 1, QC_MAX_LOT_SIZE, &request.size, error) &&
        check_complete(&request, error) &&
        qc_call_get_int(call, "ordered", 1, QC_MAX_LOT_SIZE, &request.quantity_ordered, error) &&
        qc_call_get_int(call, "per-box", 1, QC_MAX_LOT_SIZE, &request.per_box, error) &&
        qc_call_get_int(call, "boxes-per-carton", 1, QC_MAX_LOT_SIZE, &request.boxes_per_carton,
                        error) &&
        read_plan(call, &request, &typed, error))
        status = qc_lot_open(call->station, &request, error);
    return qc_call_tell_lot(call, status);
}

static QcExit
show_lot(QcCall *call, GError **error)
{
    g_autoptr(QcLotStatus) status = qc_lot_get_status(call->station, call->operands[0], error);

    if (status == NULL || call->json != NULL)
        return qc_call_tell_lot(call, status);
    qc_print_lot_in_full(status, qc_call_has(call, "all"));
    return QC_EXIT_DONE;
}

static QcExit
qualify_lot(QcCall *call, GError **error)
{
    g_auto(QcTypedCredentials) typed = {0};
    const QcQualifyRequest request = {
        .credentials = &typed.credentials,
        .lot = call->operands[0],
        .figures = (const char *const *)call->operands + 1,
        .serial = qc_call_get(call, "serial"),
        .method = qc_call_get(call, "method"),
        .correction = qc_call_get(call, "correct"),
    };
    g_autoptr(QcLotStatus) status = NULL;

    if (request.correction == NULL || qc_call_get_credentials(call, &typed, error))
        status = qc_lot_qualify(call->station, &request, error);
    if (status == NULL)
        return QC_EXIT_ERROR;
    qc_call_tell_lot(call, status);
    return status->progress->failed_items != NULL ? QC_EXIT_FAILED : QC_EXIT_DONE;
}

static QcExit
close_lot(QcCall *call, GError **error)
{
    static const QcExit exits[] = {
        [QC_DECISION_PENDING] = QC_EXIT_INCOMPLETE,
        [QC_DECISION_ACCEPT] = QC_EXIT_DONE,
        [QC_DECISION_REJECT] = QC_EXIT_FAILED,
    };
    g_autoptr(QcLotStatus) status = qc_lot_close(call->station, call->operands[0], error);

    if (status == NULL)
        return QC_EXIT_ERROR;
    qc_call_tell_lot(call, status);
    if (status->lot->closed_at == 0 && call->json == NULL)
        puts("The lot stays open until it is decided.");
    return exits[qc_lot_status_get_decision(status)];
}

static void
list_as_json(QcEmitter *json, const GArray *statuses)
{
    qc_emit_array(json, "lots");
    for (guint i = 0; i < statuses->len; i++) {
        qc_emit_object(json, NULL);
        qc_json_add_lot_summary(json, &g_array_index(statuses, QcLotStatus, i));
        qc_emit_end_object(json);
    }
    qc_emit_end_array(json);
}

static void
list_as_text(const GArray *statuses)
{
    g_autoptr(QcTable) table = qc_table_new();

    qc_table_add(table, "Lot\tPart\tSupplier\tSize\tTested\tOpened\tState\tDecision\tDisposition");
    for (guint i = 0; i < statuses->len; i++) {
        const QcLotStatus *status = &g_array_index(statuses, QcLotStatus, i);
        const QcLot *lot = status->lot;
        g_autofree char *opened = qc_table_format_time(lot->opened_at);
        const QcDisposition *disposition = qc_lot_get_disposition(lot);

        qc_table_add(table, "%s\t%s\t%s\t%d\t%d\t%s\t%s\t%s%s\t%s", lot->name, lot->part_number,
                     lot->supplier, lot->plan.lot_size,
                     qc_sample_count_tested(status->progress->sample), opened,
                     qc_lot_get_state_name(lot),
                     qc_decision_names[qc_lot_status_get_decision(status)],
                     lot->simulated ? " (simulated)" : "",
                     disposition != NULL ? qc_disposition_names[disposition->kind] : "");
    }
    if (statuses->len > 0)
        qc_table_print(table);
    else
        puts("No lots.");
}

static void
clear_progress(gpointer status)
{
    qc_lot_progress_free(((QcLotStatus *)status)->progress);
}

static gboolean
read_day(QcCall *call, const char *option, guint days_later, gint64 *time_us, GError **error)
{
    if (!qc_call_has(call, option) ||
        qc_date_read_local_start(qc_call_get(call, option), days_later, time_us, error))
        return TRUE;
    g_prefix_error(error, "--%s: ", option);
    return FALSE;
}

static gboolean
read_filter(QcCall *call, QcLotFilter *filter, GError **error)
{
    int after_accept = -1;

    if (!qc_call_get_choice(call, "decision", &qc_decision_names[QC_DECISION_ACCEPT], &after_accept,
                            error))
        return FALSE;
    *filter = (QcLotFilter){
        .open_only = qc_call_has(call, "open"),
        .part_number = qc_call_get(call, "part"),
        .supplier = qc_call_get(call, "supplier"),
        .closed_as = after_accept < 0 ? QC_DECISION_PENDING : QC_DECISION_ACCEPT + after_accept,
        .text = qc_call_get(call, "search"),
        .whole_text = qc_call_has(call, "whole"),
        .limit = DEFAULT_LIST_LENGTH,
    };
    return read_day(call, "from", 0, &filter->opened_from, error) &&
           read_day(call, "to", 1, &filter->opened_before, error) &&
           qc_call_get_int(call, "limit", 0, G_MAXINT, &filter->limit, error);
}

static QcExit
list_lots(QcCall *call, GError **error)
{
    g_autoptr(GPtrArray) lots = NULL;
    g_autoptr(GArray) statuses = g_array_new(FALSE, FALSE, sizeof(QcLotStatus));
    QcLotFilter filter;
    QcDb *db;

    if (!read_filter(call, &filter, error))
        return QC_EXIT_ERROR;
    db = qc_station_get_db(call->station, error);
    lots = db != NULL ? qc_db_list_lots(db, &filter, error) : NULL;
    if (lots == NULL)
        return QC_EXIT_ERROR;
    g_array_set_clear_func(statuses, clear_progress);
    for (guint i = 0; i < lots->len; i++) {
        QcLotStatus status = {.lot = g_ptr_array_index(lots, i)};

        status.progress = qc_db_get_brief_progress(db, status.lot, NULL, error);
        if (status.progress == NULL)
            return QC_EXIT_ERROR;
        g_array_append_val(statuses, status);
    }
    if (call->json != NULL)
        list_as_json(call->json, statuses);
    else
        list_as_text(statuses);
    return QC_EXIT_DONE;
}

static const QcOption open_options[] = {
    {"part", "PART", "a shipped part number or a part file"},
    {"size", "N", "units in the lot"},
    {"supplier", "NAME", "who delivered it"},
    {"label", "TEXT", "a carton label, for what is not typed; - waits for a scan"},
    {"order", "TEXT", "the purchase order"},
    {"ordered", "N", "units that were ordered"},
    {"date-code", "TEXT", "the manufacturer's date code"},
    {"received-on", "DATE", "the day of receipt, such as 2026-12-21"},
    {"per-box", "N", "units in a full box, for the pick list"},
    {"boxes-per-carton", "N", "boxes in a full carton, for the pick list"},
    {"pick-seed", "N", "the pick list's seed (default: drawn at random)"},
    {"resubmits", "LOT", "the rejected lot that this one presents again"},
    QC_PLAN_OPTIONS,
    QC_SUPERVISOR_OPTION,
    {NULL},
};

static const QcOption list_options[] = {
    {"open", NULL, "only lots that are neither closed nor cancelled"},
    {"part", "NUMBER", "only this part"},
    {"supplier", "NAME", "only this supplier"},
    {"decision", "accept|reject", "only lots that were closed so"},
    {"search", "TEXT", "only lots with this in their name, part, supplier or a serial"},
    {"whole", NULL, "the search text has to be all of one of those"},
    {"from", "DATE", "only lots opened on this local day or later"},
    {"to", "DATE", "only lots opened on this local day or earlier"},
    {"limit", "N", "at most this many (default 50; 0 for all)"},
    {NULL},
};

static const QcOption show_options[] = {
    {"all", NULL, "list the units that passed or were not drawn too, and every warning"},
    {NULL},
};

static const QcOption qualify_options[] = {
    {"serial", "S", "the unit that was measured"},
    {"method", "TEXT", "how it was measured, or where the figures come from"},
    {"correct", "REASON", "supersede the earlier figures of these items and this serial"},
    QC_SUPERVISOR_OPTION,
    {NULL},
};

const QcCommand qc_lot_commands[] = {
    {"lot open", "[LOT]", "Open a lot and freeze its criteria and plan",
     "lcdqc lot open L-101 --part PC2004LRU-AWT-H-Q --size 1000 --supplier Powertip", open_options,
     open_lot},
    {"lot list", "", "List lots, newest first", "lcdqc lot list --open", list_options, list_lots},
    {"lot show", "LOT", "Show a lot's plan, counts and units", "lcdqc lot show L-101", show_options,
     show_lot},
    {"lot qualify", "LOT NAME=VALUE...", "Record and judge figures for a lot's qualification items",
     "lcdqc lot qualify L-101 wavelength=571nm 'response-rise=82 ms' --serial 0001",
     qualify_options, qualify_lot},
    {"lot close", "LOT", "Close a lot as accepted or rejected", "lcdqc lot close L-101", NULL,
     close_lot},
    {NULL},
};
