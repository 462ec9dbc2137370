#pragma once

#include "db/letterhead.h"
#include "reports/xlsx/sheet.h"

/* A whole row: the title over @title_span columns, then the company and its logo. */
void qc_sheet_letterhead(QcSheet *sheet, const char *title, int title_span,
                         const QcLetterhead *letterhead);
