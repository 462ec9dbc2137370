#include "db/audit.h"
#include "station/cli/command.h"
#include "station/cli/table.h"
#include "station/lot.h"

static void
add_entry(const QcAuditEntry *entry, gpointer json)
{
    qc_emit_object(json, NULL);
    qc_emit_int(json, "sequence", entry->sequence);
    qc_emit_time(json, "time", entry->stored_at);
    qc_emit_text(json, "operator", entry->operator_name);
    qc_emit_bool(json, "pin_confirmed", entry->confirmed);
    qc_emit_text(json, "station", entry->station);
    qc_emit_text(json, "lot", entry->lot);
    qc_emit_text(json, "action", entry->action);
    qc_emit_text(json, "rows", entry->added);
    qc_emit_text(json, "hash", entry->hash);
    qc_emit_end_object(json);
}

/* Line by line, as a trail may be too long to hold for aligning. */
static void
print_entry(const QcAuditEntry *entry, G_GNUC_UNUSED gpointer data)
{
    g_autofree char *time = qc_table_format_time(entry->stored_at);

    printf("%6" G_GINT64_FORMAT "  %s  %s@%s%s  %s  %s\n", entry->sequence, time,
           entry->operator_name, entry->station, entry->confirmed ? " (PIN)" : "",
           entry->lot != NULL ? entry->lot : "-", entry->action);
}

static QcExit
list_entries(QcCall *call, GError **error)
{
    const char *name = qc_call_get(call, "lot");
    QcDb *db = qc_station_get_db(call->station, error);
    g_autoptr(QcTransaction) snapshot =
        db != NULL ? qc_db_begin(db, QC_TRANSACTION_READ, error) : NULL;
    g_autoptr(QcLot) lot =
        snapshot != NULL && name != NULL ? qc_lot_find(call->station, name, error) : NULL;
    gint64 lot_id = lot != NULL ? lot->id : 0;
    QcAuditHead head;
    gboolean listed;

    if (snapshot == NULL || (name != NULL && lot == NULL) ||
        !qc_db_get_audit_head(db, &head, error))
        return QC_EXIT_ERROR;
    if (call->json != NULL) {
        qc_emit_text(call->json, "head", head.sequence != 0 ? head.hash : NULL);
        qc_emit_array(call->json, "entries");
        listed = qc_db_visit_audit(db, lot_id, add_entry, call->json, error);
        qc_emit_end_array(call->json);
    } else {
        listed = qc_db_visit_audit(db, lot_id, print_entry, NULL, error);
        if (head.sequence != 0)
            printf("Audit head: entry %" G_GINT64_FORMAT ", %s\n", head.sequence, head.hash);
        else
            puts("The audit trail is empty.");
    }
    return listed ? QC_EXIT_DONE : QC_EXIT_ERROR;
}

static const QcOption options[] = {
    {"lot", "LOT", "only this lot's entries, without those of single steps"},
    {NULL},
};

const QcCommand qc_audit_commands[] = {
    {"audit", "", "List who did what, and when", "lcdqc audit --lot L-101", options, list_entries},
    {NULL},
};
