#include "reports/xlsx/contents.h"

static const QcColumn columns[] = {
    {"Entry no.", 10}, {"Stored (UTC)", 22}, {"Operator", 15}, {"Station", 15},
    {"Action", 56},    {"Rows added", 44},   {"Hash", 66},     {NULL},
};

static void
write_entry(const QcAuditEntry *entry, gpointer sheet)
{
    qc_sheet_number(sheet, QC_STYLE_CENTRED, (double)entry->sequence);
    qc_sheet_time(sheet, entry->stored_at);
    qc_sheet_text(sheet, QC_STYLE_CELL, entry->operator_name);
    qc_sheet_text(sheet, QC_STYLE_CELL, entry->station);
    qc_sheet_text(sheet, QC_STYLE_CELL, entry->action);
    qc_sheet_text(sheet, QC_STYLE_CELL, entry->added);
    qc_sheet_text(sheet, QC_STYLE_DIGITS, entry->hash);
    qc_sheet_end_row(sheet);
}

gboolean
qc_book_add_audit(QcBook *book, const QcReport *report, GError **error)
{
    QcSheet sheet = qc_sheet_new_table(book, "Audit trail", columns);

    if (!qc_report_visit_audit(report, write_entry, &sheet, error))
        return FALSE;
    qc_sheet_end_table(&sheet, "The trail has no entry for this lot.");
    return TRUE;
}
