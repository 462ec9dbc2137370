/* The workbook's sheets. */
#pragma once

#include "reports/report.h"
#include "reports/xlsx/sheet.h"

void qc_book_add_summary(QcBook *book, const QcReport *report);

/* The sheets with rows for each attempt. */
gboolean qc_book_add_tables(QcBook *book, const QcReport *report, GError **error);

void qc_book_add_qualification(QcBook *book, const QcLotEvidence *evidence);
void qc_book_add_instruments(QcBook *book, const QcLotEvidence *evidence);
void qc_book_add_statistics(QcBook *book, const QcReport *report);
void qc_book_add_pareto(QcBook *book, const QcReport *report);
gboolean qc_book_add_audit(QcBook *book, const QcReport *report, GError **error);

/* These two are added first and written later, so that @traces (traces.h) can be the last sheet. */
QcSheet qc_book_add_histograms(QcBook *book);
QcSheet qc_book_add_oc_curve(QcBook *book);
void qc_sheet_write_histograms(QcSheet *sheet, QcSheet *traces, const QcReport *report);
void qc_sheet_write_oc_curve(QcSheet *sheet, QcSheet *traces, const QcReport *report);

/* Two cells. An exclusive limit is still a number, with its sign in the cell's format. */
void qc_sheet_limits(QcSheet *sheet, const QcRange *range);

/* Every table of attempts starts with these columns, so that each can be filtered to what counts.
 */
/* clang-format off */
#define QC_ATTEMPT_COLUMNS {"Serial", 20}, {"Attempt", 10}, {"Counts", 15}
/* clang-format on */
void qc_sheet_attempt(QcSheet *sheet, const QcAttempt *attempt);
