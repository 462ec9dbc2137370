/* Within reports/pdf: the page under way, and the rows of text that fill it. */
#pragma once

#include "reports/pdf/table.h"
#include "reports/pdf/type.h"

#define QC_PAGE_WIDTH 595.276
#define QC_PAGE_HEIGHT 841.89
#define QC_PAGE_MARGIN ((QC_PAGE_WIDTH - QC_PDF_WIDTH) / 2)
#define QC_PAGE_BOTTOM (QC_PAGE_HEIGHT - 52)
#define QC_CELL_INSET 5.0

typedef struct {
    double width;
    QcFace face;
    PangoAlignment alignment;
    int ink;
    int fill;       /* or 0, like the rule below */
    gboolean tight; /* does without the row's inset */
    PangoLayout *layout;
} QcPdfCell;

/* Owns the layouts of its cells. */
typedef struct {
    double above; /* left empty, except at the top of a page */
    double below;
    double padding;
    double inset;
    int rule; /* under the row */
    int n_cells;
    QcPdfCell cells[QC_PDF_MAX_COLUMNS];
} QcPdfRow;

/* Rows that wait for what follows them, so that they never end a page. */
typedef enum {
    QC_LEAD_HEADING,
    QC_LEAD_COLUMNS,
    QC_LEAD_GROUP,
    QC_N_LEADS,
} QcLeadKind;

typedef struct {
    QcPdfRow waiting;
    QcPdfRow repeated; /* at the top of each further page */
} QcLead;

struct QcPdf {
    const QcPdfMasthead *masthead;
    QcTypeCase *type;
    cairo_t *cr;       /* NULL while the pages are counted; its origin is on the left margin */
    const char *title; /* of the part under way */
    int page;
    int n_pages;
    double top; /* where this page's content starts */
    double y;
    QcLead leads[QC_N_LEADS];
    const QcPdfColumn *columns;
    QcPdfRow row; /* of the table, while its cells come */
};

/* masthead.c: both start a page, the first under the letterhead and a title. */
void qc_page_begin_part(QcPdf *pdf);
void qc_page_begin(QcPdf *pdf);

/* flow.c */
QcPdfRow qc_row_new_ruled(void);
QcPdfCell qc_cell_new_toned(QcPdfTone tone, double width, PangoAlignment alignment);
QcPdfCell qc_cell_new_label(double width);
QcPdfCell qc_cell_new_title(double width, PangoAlignment alignment);
void qc_row_add(QcPdf *pdf, QcPdfRow *row, QcPdfCell cell, const char *text);
double qc_row_get_height(const QcPdfRow *row);
void qc_row_clear(QcPdfRow *row);
/* Puts the row on the page, and clears it. */
void qc_row_place(QcPdf *pdf, QcPdfRow *row);

/* Takes both rows over. @repeated may be NULL. */
void qc_lead_set(QcPdf *pdf, QcLeadKind kind, QcPdfRow *row, QcPdfRow *repeated);
/* Places what still waits, and repeats nothing from now on. */
void qc_leads_end(QcPdf *pdf);

/* Places what waits, and then takes @height. Returns its top. */
double qc_page_take(QcPdf *pdf, double height);

/* table.c: starts a table under a row of titles, which it takes over. */
void qc_table_begin(QcPdf *pdf, QcPdfRow *titles);
