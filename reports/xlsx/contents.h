/* The workbook's sheets. */
#pragma once

#include "reports/report.h"
#include "reports/xlsx/sheet.h"

void qc_book_add_summary(QcBook *book, const QcReport *report);

/* The sheets with rows for each attempt. */
gboolean qc_book_add_tables(QcBook *book, const QcReport *report, GError **error);

void qc_book_add_qualification(QcBook *book, const QcLotEvidence *evidence);
void qc_book_add_instruments(QcBook *book, const QcLotEvidence *evidence);
