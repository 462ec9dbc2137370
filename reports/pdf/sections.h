/* Lays out the wording of reports/certificate.h. */
#pragma once

#include "reports/certificate.h"
#include "reports/pdf/document.h"

QcPdfTone qc_pdf_get_tone(QcTone tone);
void qc_pdf_section(QcPdf *pdf, const QcCertificateSection *section);
