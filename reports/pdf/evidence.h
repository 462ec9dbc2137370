/* Unit by unit: each defect and mark beside its clause, with the map and the photos. */
#pragma once

#include "reports/pdf/table.h"
#include "reports/report.h"

/* Finding, class, evidence, clause. */
extern const QcPdfColumn qc_evidence_columns[];

/* Adds nothing where there is no such attempt. Otherwise a title in @part is taken, and begins a
 * new part. @part may be NULL. */
gboolean qc_pdf_evidence(QcPdf *pdf, const QcReport *report, QcFlaw flaw, const char **part,
                         GError **error);
