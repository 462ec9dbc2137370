/* Reads a table as spreadsheets and people save it. */
#pragma once

#include "criteria/error.h"

typedef struct {
    const char *name;
    const char *aliases; /* further headings, separated by "|"; or NULL */
    gboolean required;
} QcCsvColumn;

typedef struct QcCsv QcCsv;

/* Finds the header by @columns, which end with a row whose name is NULL and must outlive the
 * result. Headings match whatever their case, spacing and punctuation. @encoding is NULL to detect
 * it. */
QcCsv *qc_csv_load(const char *path, const char *encoding, const QcCsvColumn *columns,
                   GError **error);
QcCsv *qc_csv_parse(GBytes *bytes, const char *name, const char *encoding,
                    const QcCsvColumn *columns, GError **error);
void qc_csv_free(QcCsv *csv);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(QcCsv, qc_csv_free)

/* Rows below the header that are not empty. */
int qc_csv_count_rows(const QcCsv *csv);
/* The headings that match none of the columns, in lower case with "_" between words. They can be
 * read by these names. */
const char *const *qc_csv_get_other_columns(const QcCsv *csv);

/* Trimmed; NULL for an empty cell or a column that the file lacks. */
const char *qc_csv_get_text(const QcCsv *csv, int row, const char *column);
/* As text, but refuses a serial or order number that a spreadsheet turned into 1.23E+11. */
gboolean qc_csv_get_code(const QcCsv *csv, int row, const char *column, const char **code,
                         GError **error);
/* An empty cell gives NAN, -1 and NULL. A date comes as "2026-12-21", for the caller to free. */
gboolean qc_csv_get_number(const QcCsv *csv, int row, const char *column, double *value,
                           GError **error);
gboolean qc_csv_get_count(const QcCsv *csv, int row, const char *column, int *value,
                          GError **error);
gboolean qc_csv_get_date(const QcCsv *csv, int row, const char *column, char **date,
                         GError **error);

/* Puts the file, the row as a spreadsheet numbers it and, unless NULL, the column before *@error.
 * Returns FALSE. */
gboolean qc_csv_blame(const QcCsv *csv, int row, const char *column, GError **error);
