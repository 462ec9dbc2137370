/* Tables and labelled fields. Text wraps, and a row taller than a page goes on on the next. */
#pragma once

#include "reports/pdf/document.h"

#define QC_PDF_MAX_COLUMNS 16

typedef struct {
    const char *title;
    double share; /* of the page's width, relative to the other columns */
    PangoAlignment alignment;
} QcPdfColumn;

/* @columns ends with a NULL title. The titles are repeated on each page. */
void qc_pdf_begin_table(QcPdf *pdf, const QcPdfColumn *columns);
/* The last column's cell ends the row. @text is copied, and may be NULL. */
void qc_pdf_cell(QcPdf *pdf, QcPdfTone tone, const char *text);
void qc_pdf_cellf(QcPdf *pdf, QcPdfTone tone, const char *format, ...) G_GNUC_PRINTF(3, 4);
/* Names the rows and figures that follow, again on each page that they reach. */
void qc_pdf_group(QcPdf *pdf, const char *title, const char *note);
void qc_pdf_end_table(QcPdf *pdf);

typedef struct {
    const char *label;
    const char *text; /* NULL shows as a dash */
    QcPdfTone tone;
} QcPdfField;

/* One row. @left takes all of it where @right is NULL. */
void qc_pdf_fields(QcPdf *pdf, const QcPdfField *left, const QcPdfField *right);
