/* Splits CSV text into rows of trimmed cells. */
#pragma once

#include "criteria/error.h"

#define QC_MAX_CSV_ROWS 200000
#define QC_MAX_CSV_COLUMNS 256

/* Each row is a GPtrArray of strings, and empty lines are rows too, so that an index is the row's
 * place in a spreadsheet. It stops after @max_rows. */
GPtrArray *qc_grid_split(const char *text, char delimiter, guint max_rows, GError **error);
