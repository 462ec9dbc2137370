/* The Defects sheet: failed steps, and every finding with its ruling. */
#pragma once

#include "reports/xlsx/contents.h"

extern const QcColumn qc_defect_columns[];

void qc_sheet_write_defects(QcSheet *sheet, const QcAttempt *attempt);
