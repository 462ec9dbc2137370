/* What the supplier is told: why the lot failed, the evidence, and room for an answer. */
#pragma once

#include "reports/certificate.h"
#include "reports/pdf/document.h"

#define QC_NONCONFORMANCE_TITLE "Nonconformance report"

gboolean qc_pdf_nonconformance(QcPdf *pdf, const QcReport *report, const QcCertificate *certificate,
                               GError **error);
