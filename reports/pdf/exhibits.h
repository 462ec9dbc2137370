/* The pictures of one attempt: the map of its marks, and their photos. */
#pragma once

#include "reports/pdf/document.h"
#include "reports/report.h"

/* The height of their first row, or 0 if there are none. */
double qc_pdf_exhibits_measure_row(const QcReport *report, const GPtrArray *marks);

/* @marks are QcGradedFinding, numbered from 1. Fails only if a photo cannot be read from the
 * database; one that cannot be decoded is said to be so, in its place. */
gboolean qc_pdf_exhibits(QcPdf *pdf, const QcReport *report, const GPtrArray *marks,
                         GError **error);
