#include "reports/xlsx/workbook.h"

#include "reports/xlsx/contents.h"

gboolean
qc_workbook_write(const QcReport *report, const char *path, GError **error)
{
    g_autofree char *subject = g_strconcat("Lot ", report->lot->name, NULL);
    g_autofree char *status = qc_report_describe_status(report);
    QcBook book;

    if (!qc_book_open(&book, path, subject, status, error))
        return FALSE;
    qc_book_add_summary(&book, report);

    gboolean read = qc_book_add_tables(&book, report, error);

    qc_book_add_qualification(&book, report->evidence);
    qc_book_add_instruments(&book, report->evidence);
    return qc_book_close(&book, read ? error : NULL) && read;
}
