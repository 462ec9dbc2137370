#include "station/cli/command.h"
#include "station/cli/lot-text.h"
#include "station/cli/table.h"
#include "station/input/receiving.h"
#include "station/json/lot-json.h"

static void
tell_as_json(QcEmitter *json, const GPtrArray *opened)
{
    qc_emit_array(json, "lots");
    for (guint i = 0; i < opened->len; i++) {
        qc_emit_object(json, NULL);
        qc_json_add_lot_summary(json, g_ptr_array_index(opened, i));
        qc_emit_end_object(json);
    }
    qc_emit_end_array(json);
}

static void
tell_as_text(const GPtrArray *opened)
{
    g_autoptr(QcTable) table = qc_table_new();

    qc_table_add(table, "Lot\tPart\tSupplier\tSize\tTo inspect");
    for (guint i = 0; i < opened->len; i++) {
        const QcLotStatus *status = g_ptr_array_index(opened, i);
        const QcLot *lot = status->lot;

        qc_table_add(table, "%s\t%s\t%s\t%d\t%d", lot->name, lot->part_number, lot->supplier,
                     lot->plan.lot_size, status->progress->sample->tally.remaining);
    }
    qc_table_print(table);
    printf("Opened %u lot%s.\n", opened->len, opened->len == 1 ? "" : "s");
    for (guint i = 0; i < opened->len; i++)
        qc_print_notices(opened->pdata[i]);
}

static QcExit
import_lots(QcCall *call, GError **error)
{
    const QcLotRequest defaults = {.supplier = qc_call_get(call, "supplier")};
    g_autoptr(GPtrArray) opened = qc_lot_import(call->station, call->operands[0],
                                                qc_call_get(call, "encoding"), &defaults, error);

    if (opened == NULL)
        return QC_EXIT_ERROR;
    if (call->json != NULL)
        tell_as_json(call->json, opened);
    else
        tell_as_text(opened);
    return QC_EXIT_DONE;
}

static const QcOption options[] = {
    {"supplier", "NAME", "the supplier of the rows that name none"},
    {"encoding", "NAME", "the file's code page, such as big5 or gbk"},
    {NULL},
};

const QcCommand qc_import_commands[] = {
    {"lot import", "LIST.csv", "Open every lot of a receiving list, or none",
     "lcdqc lot import received.csv --supplier Powertip", options, import_lots},
    {NULL},
};
