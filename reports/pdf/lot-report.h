/* A lot's papers as PDF. */
#pragma once

#include "reports/report.h"

/* The certificate and the evidence; for a rejected lot, with the nonconformance report. */
gboolean qc_pdf_report_write(const QcReport *report, const char *path, GError **error);
/* The nonconformance report alone, to send to the supplier. */
gboolean qc_pdf_nonconformance_write(const QcReport *report, const char *path, GError **error);
