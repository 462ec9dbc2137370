/* The workbook's sheets. */
#pragma once

#include "reports/report.h"
#include "reports/xlsx/sheet.h"

void qc_book_add_summary(QcBook *book, const QcReport *report);

/* The sheets with rows for each attempt. */
gboolean qc_book_add_tables(QcBook *book, const QcReport *report, GError **error);

void qc_book_add_qualification(QcBook *book, const QcLotEvidence *evidence);
void qc_book_add_instruments(QcBook *book, const QcLotEvidence *evidence);

/* Every table of attempts starts with these columns, so that each can be filtered to what counts.
 */
/* clang-format off */
#define QC_ATTEMPT_COLUMNS {"Serial", 20}, {"Attempt", 10}, {"Counts", 15}
/* clang-format on */
void qc_sheet_attempt(QcSheet *sheet, const QcAttempt *attempt);
