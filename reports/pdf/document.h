/* An A4 document that flows from top to bottom, in points. All text is plain: none is markup. */
#pragma once

#include <pango/pangocairo.h>

#include "criteria/error.h"

typedef struct QcPdf QcPdf;

/* Between the margins. */
#define QC_PDF_WIDTH 511.0

typedef enum {
    QC_PDF_PLAIN,
    QC_PDF_STRONG,
    QC_PDF_MUTED,
    QC_PDF_GOOD,
    QC_PDF_BAD,
    QC_PDF_OPEN, /* undecided, or a warning */
} QcPdfTone;

/* Borrows everything. All but the title may be NULL. */
typedef struct {
    const char *title;
    const char *subject; /* under the title, and on every page: "Lot 7" */
    const char *company;
    GBytes *logo;          /* PNG or JPEG */
    const char *status;    /* stamped on every page: "SIMULATED" */
    const char *reference; /* at the foot of every page */
    const char *address;   /* the company's */
} QcPdfMasthead;

/* Is called twice and must add the same both times: the first call only counts the pages. */
typedef gboolean (*QcPdfComposer)(QcPdf *pdf, gconstpointer data, GError **error);

gboolean qc_pdf_write(const char *path, const QcPdfMasthead *masthead, QcPdfComposer compose,
                      gconstpointer data, GError **error);

/* Starts a further part of the document on a new page. @title must last until it is written. */
void qc_pdf_part(QcPdf *pdf, const char *title);
/* Stays on the page of the first lines that follow it. */
void qc_pdf_heading(QcPdf *pdf, const char *text);
void qc_pdf_paragraph(QcPdf *pdf, QcPdfTone tone, const char *text);
/* Small print. */
void qc_pdf_note(QcPdf *pdf, const char *text);
/* A verdict in large letters. @detail may be NULL. */
void qc_pdf_banner(QcPdf *pdf, QcPdfTone tone, const char *headline, const char *detail);
/* A box for each of @roles, which ends with NULL. */
void qc_pdf_signatures(QcPdf *pdf, const char *const *roles);
/* An empty box across the page, to be filled in by hand. */
void qc_pdf_answer_box(QcPdf *pdf, const char *label);

void qc_pdf_space(QcPdf *pdf, double height);
/* Starts a new page unless @height is left on this one. */
void qc_pdf_keep(QcPdf *pdf, double height);
void qc_pdf_new_page(QcPdf *pdf);

/* Paints from the origin, with the ink as the source. */
typedef void (*QcPdfPainter)(cairo_t *cr, double width, double height, gconstpointer data);
/* A drawing across the page. */
void qc_pdf_figure(QcPdf *pdf, double height, QcPdfPainter paint, gconstpointer data);
/* For the letters of a figure; its size is absolute. */
const PangoFontDescription *qc_pdf_get_font(const QcPdf *pdf);
