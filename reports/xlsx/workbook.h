/* The report as an .xlsx workbook. */
#pragma once

#include "reports/report.h"

gboolean qc_workbook_write(const QcReport *report, const char *path, GError **error);
