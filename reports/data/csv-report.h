/* A lot's readings as CSV, one a row. */
#pragma once

#include "reports/report.h"

gboolean qc_csv_report_write(const QcReport *report, const char *path, GError **error);
