/* Styled cells, tables and page set-up over libxlsxwriter. It knows nothing of lots.
 *
 * Rows go to disk as they are finished, so a sheet is written from left to right and top to bottom.
 * The first error is kept for qc_book_close(). */
#pragma once

#include "criteria/error.h"

#include <locale.h>
#include <xlsxwriter.h>

typedef enum {
    QC_STYLE_CELL,
    QC_STYLE_CENTRED,
    QC_STYLE_NUMBER,
    QC_STYLE_OVER,
    QC_STYLE_UNDER,
    QC_STYLE_SECONDS,
    QC_STYLE_AQL,
    QC_STYLE_TIME,
    QC_STYLE_GOOD,
    QC_STYLE_BAD,
    QC_STYLE_BAD_NUMBER,
    QC_STYLE_OPEN,
    QC_STYLE_HEADER,
    QC_STYLE_LABEL,
    QC_STYLE_TITLE,
    QC_STYLE_SECTION,
    QC_STYLE_STATUS,
    QC_STYLE_NOTE,
    QC_STYLE_BIG_GOOD,
    QC_STYLE_BIG_BAD,
    QC_STYLE_BIG_OPEN,
    QC_N_STYLES,
} QcStyle;

typedef struct {
    const char *path;
    lxw_workbook *workbook;
    lxw_format *formats[QC_N_STYLES];
    const char *subject; /* on every sheet and printed page */
    const char *status;  /* likewise, as a warning; may be "" */
    lxw_error error;
    locale_t caller_locale;
} QcBook;

/* Borrows its strings. A book that opened must be closed, on the same thread. */
gboolean qc_book_open(QcBook *book, const char *path, const char *subject, const char *status,
                      GError **error);
gboolean qc_book_close(QcBook *book, GError **error);

typedef struct {
    const char *title; /* NULL ends a list */
    double width;      /* in characters */
} QcColumn;

typedef struct {
    QcBook *book;
    lxw_worksheet *worksheet;
    const QcColumn *columns;
    int n_columns;
    lxw_row_t row;
    lxw_col_t column;
    int span;         /* how many columns the next cell takes */
    double height_pt; /* what the row's cells need so far */
} QcSheet;

/* An A4 sheet that opens with @title and the book's status. The caller writes the rest. */
QcSheet qc_sheet_new_page(QcBook *book, const char *name, const char *title,
                          const QcColumn *columns);

/* A landscape sheet whose header stays in view and repeats on every page. */
QcSheet qc_sheet_new_table(QcBook *book, const char *name, const QcColumn *columns);
/* Adds the filters, and @if_empty where no row was written. */
void qc_sheet_end_table(QcSheet *sheet, const char *if_empty);

/* Merges the next cell over @n_columns. */
void qc_sheet_span(QcSheet *sheet, int n_columns);

/* Each writes the row's next cell. NULL, NAN and a time of 0 leave it blank. */
void qc_sheet_text(QcSheet *sheet, QcStyle style, const char *text);
void qc_sheet_number(QcSheet *sheet, QcStyle style, double number);
void qc_sheet_time(QcSheet *sheet, gint64 time_us);

/* One cell across a whole row. */
void qc_sheet_line(QcSheet *sheet, QcStyle style, const char *text);
/* The columns' titles, as a whole row. */
void qc_sheet_header(QcSheet *sheet);
/* A row without cells is a narrow gap. */
void qc_sheet_end_row(QcSheet *sheet);
