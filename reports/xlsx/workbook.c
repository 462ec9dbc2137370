#include "reports/xlsx/workbook.h"

#include "reports/xlsx/contents.h"
#include "reports/xlsx/traces.h"

static gboolean
add_sheets(QcBook *book, const QcReport *report, GError **error)
{
    qc_book_add_summary(book, report);
    if (!qc_book_add_tables(book, report, error))
        return FALSE;
    qc_book_add_qualification(book, report->evidence);
    qc_book_add_instruments(book, report->evidence);
    qc_book_add_statistics(book, report);
    qc_book_add_pareto(book, report);

    QcSheet histograms = qc_book_add_histograms(book);
    QcSheet oc_curve = qc_book_add_oc_curve(book);

    if (!qc_book_add_audit(book, report, error))
        return FALSE;

    QcSheet traces = qc_traces_new_sheet(book);

    qc_sheet_write_histograms(&histograms, &traces, report);
    qc_sheet_write_oc_curve(&oc_curve, &traces, report);
    return TRUE;
}

gboolean
qc_workbook_write(const QcReport *report, const char *path, GError **error)
{
    g_autofree char *subject = g_strconcat("Lot ", report->lot->name, NULL);
    g_autofree char *status = qc_report_describe_status(report);
    QcBook book;

    if (!qc_book_open(&book, path, subject, status, error))
        return FALSE;

    gboolean read = add_sheets(&book, report, error);

    return qc_book_close(&book, read ? error : NULL) && read;
}
