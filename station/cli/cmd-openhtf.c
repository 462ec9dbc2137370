#include "reports/data/openhtf.h"
#include "station/cli/command.h"
#include "station/field.h"
#include "station/lot.h"

static QcExit
write_record(QcCall *call, GError **error)
{
    const char *path = qc_call_get(call, "output");
    g_autofree char *serial = qc_field_clean_serial(qc_call_get(call, "serial"), error);
    g_autofree char *shown = g_utf8_make_valid(path, -1);
    g_autoptr(QcLot) lot = NULL;
    int attempt = 0;

    if (serial != NULL && qc_call_get_int(call, "attempt", 1, G_MAXINT, &attempt, error))
        lot = qc_lot_find(call->station, qc_call_get(call, "lot"), error);
    if (lot == NULL || !qc_openhtf_export_run(qc_station_get_db(call->station, NULL), lot->name,
                                              serial, &attempt, path, error))
        return QC_EXIT_ERROR;
    if (call->json == NULL) {
        printf("Wrote attempt %d of %s to %s\n", attempt, serial, shown);
        return QC_EXIT_DONE;
    }
    qc_emit_text(call->json, "report", shown);
    qc_emit_text(call->json, "serial", serial);
    qc_emit_int(call->json, "attempt", attempt);
    return QC_EXIT_DONE;
}

static const QcOption options[] = {
    {"lot", "LOT", "the lot that the unit belongs to", .required = TRUE},
    {"serial", "S", "the unit's serial number", .required = TRUE},
    {"attempt", "N", "which attempt; else the latest"},
    {"output", "FILE", "where to write", .required = TRUE, .letter = 'o'},
    {NULL},
};

const QcCommand qc_openhtf_commands[] = {
    {"openhtf", "", "Export one attempt as an OpenHTF test record",
     "lcdqc openhtf --lot L-101 --serial 0001 -o 0001.json", options, write_record},
    {NULL},
};
