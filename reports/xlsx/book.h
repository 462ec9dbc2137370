/* A workbook file and its cell styles, over libxlsxwriter. It knows nothing of lots. */
#pragma once

#include "criteria/error.h"

#include <locale.h>
#include <xlsxwriter.h>

#define QC_BOOK_FONT "Arial"
#define QC_BOOK_BODY_PT 10

#define QC_BOOK_NAVY 0x1F3864
#define QC_BOOK_GREY 0x595959
#define QC_BOOK_RULE_GREY 0xBFBFBF
#define QC_BOOK_RED 0x9C0006
#define QC_BOOK_LINE_RED 0xC00000
#define QC_BOOK_LINE_AMBER 0xE09A1B

typedef enum {
    QC_STYLE_CELL,
    QC_STYLE_CENTRED,
    QC_STYLE_NUMBER,
    QC_STYLE_COUNT, /* with its thousands set apart */
    QC_STYLE_OVER,
    QC_STYLE_UNDER,
    QC_STYLE_SECONDS,
    QC_STYLE_AQL,
    QC_STYLE_TIME,
    QC_STYLE_DATE,
    QC_STYLE_PERCENT,
    QC_STYLE_PERCENT_FIELD,
    QC_STYLE_INDEX, /* two decimals, centred */
    QC_STYLE_BAD_INDEX,
    QC_STYLE_OPEN_INDEX,
    QC_STYLE_STATISTIC, /* about four significant digits */
    QC_STYLE_DIGITS,    /* a hash, in a font of fixed pitch */
    QC_STYLE_GOOD,
    QC_STYLE_BAD,
    QC_STYLE_BAD_NUMBER,
    QC_STYLE_OPEN,
    QC_STYLE_GOOD_TEXT,
    QC_STYLE_BAD_TEXT,
    QC_STYLE_OPEN_TEXT,
    QC_STYLE_HEADER,
    QC_STYLE_LABEL,
    QC_STYLE_TITLE,
    QC_STYLE_LETTERHEAD,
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
    lxw_row_t max_rows;  /* of a sheet; a table with more continues on another */
    GString *cells;      /* of the table row that is being written */
    lxw_error error;
    locale_t caller_locale;
} QcBook;

/* Borrows its strings. A book that opened must be closed, on the same thread. */
gboolean qc_book_open(QcBook *book, const char *path, const char *subject, const char *status,
                      GError **error);
gboolean qc_book_close(QcBook *book, GError **error);

/* The first error is kept for qc_book_close(). */
void qc_book_keep_error(QcBook *book, lxw_error error);

double qc_style_get_size_pt(QcStyle style);
