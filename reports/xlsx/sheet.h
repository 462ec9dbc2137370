/* Styled cells, tables and page set-up. It knows nothing of lots.
 *
 * Rows go to disk as they are finished, so a sheet is written from left to right and top to bottom.
 * The first error is kept for qc_book_close(). */
#pragma once

#include "reports/xlsx/book.h"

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
    int span;          /* how many columns the next cell takes */
    double height_pt;  /* what the row's cells need so far */
    const char *table; /* the name of a table's first sheet; NULL for a page */
    int part;          /* which of its sheets this is, from 1 */
    gboolean tight;    /* low rows, for a page that must hold much */
} QcSheet;

/* An A4 sheet that opens with @title and the book's status. The caller writes the rest. */
QcSheet qc_sheet_new_page(QcBook *book, const char *name, const char *title,
                          const QcColumn *columns);

/* The same, with its name and the book's subject for a title. */
QcSheet qc_sheet_new_named_page(QcBook *book, const char *name, const QcColumn *columns);
/* The same, with nothing written yet. */
QcSheet qc_sheet_new_blank_page(QcBook *book, const char *name, const QcColumn *columns);
/* Prints only what is written so far. A chart would otherwise bring in the column beside it. */
void qc_sheet_end_page(QcSheet *sheet);
/* The book's status, as a whole row. */
void qc_sheet_status(QcSheet *sheet);

/* A landscape sheet whose header stays in view and repeats on every page. Rows that it cannot hold
 * continue on "@name 2" and so on. Borrows @name. Its cells are not merged, except by
 * qc_sheet_line(), and a row is ended before one of another table is begun. */
QcSheet qc_sheet_new_table(QcBook *book, const char *name, const QcColumn *columns);
/* Adds the filters, and @if_empty where no row was written. */
void qc_sheet_end_table(QcSheet *sheet, const char *if_empty);

int qc_sheet_get_width_px(const QcSheet *sheet, int first_column, int n_columns);

/* Merges the next cell over @n_columns. */
void qc_sheet_span(QcSheet *sheet, int n_columns);

/* Each writes the row's next cell. NULL, NAN and a time of 0 leave it blank. */
void qc_sheet_text(QcSheet *sheet, QcStyle style, const char *text);
void qc_sheet_number(QcSheet *sheet, QcStyle style, double number);
void qc_sheet_time(QcSheet *sheet, gint64 time_us);
/* @day is "YYYY-MM-DD"; anything else is written as text. */
void qc_sheet_date(QcSheet *sheet, const char *day);

/* One cell across a whole row. */
void qc_sheet_line(QcSheet *sheet, QcStyle style, const char *text);
/* A gap, then a heading. */
void qc_sheet_section(QcSheet *sheet, const char *title);
/* The columns' titles, as a whole row. */
void qc_sheet_header(QcSheet *sheet);
/* A row without cells is a narrow gap. */
void qc_sheet_end_row(QcSheet *sheet);
