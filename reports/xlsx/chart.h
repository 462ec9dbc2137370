/* Native charts in one look, over cells that are already written. It knows nothing of lots. */
#pragma once

#include "reports/xlsx/sheet.h"

/* A run of cells down one column. The chart keeps a copy of what they hold, for the viewers that
 * do not read it from the sheet. */
typedef struct {
    const char *sheet;
    lxw_row_t first_row;
    lxw_col_t column;
    guint n_rows;
    const double *numbers;    /* NAN for a blank cell */
    const char *const *texts; /* in place of numbers */
} QcCells;

/* The book owns the chart. Titles are text, whatever they start with; an axis's may be NULL. */
lxw_chart *qc_chart_new(QcBook *book, lxw_chart_type type, const char *title, const char *x_title,
                        const char *y_title);
lxw_chart_series *qc_chart_add_series(lxw_chart *chart, const char *name, const QcCells *x,
                                      const QcCells *y);

/* Small grey type, for labels. */
lxw_chart_font *qc_chart_get_font(void);

/* Puts the chart across these columns, from the sheet's next row on. Finished rows are no longer in
 * memory, so a chart is sized right only over rows of the default height: leave them with
 * qc_sheet_skip_chart(). */
void qc_sheet_chart(QcSheet *sheet, lxw_chart *chart, int first_column, int n_columns,
                    int height_px);
void qc_sheet_skip_chart(QcSheet *sheet, int height_px);
