#include "reports/xlsx/traces.h"

#define SHEET_NAME "Chart data"
#define MARKER_PT 7

static const QcColumn columns[] = {{"Chart", 48}, {"Line", 28}, {"X", 14}, {"Y", 14}, {NULL}};
enum {
    X_COLUMN = 2,
    Y_COLUMN
};

QcSheet
qc_traces_new_sheet(QcBook *book)
{
    QcSheet sheet = qc_sheet_new_table(book, SHEET_NAME, columns);

    /* A series cannot go on across sheets. */
    sheet.table = NULL;
    if (book->error == LXW_NO_ERROR)
        worksheet_hide(sheet.worksheet);
    return sheet;
}

void
qc_series_mark_points(lxw_chart_series *series, lxw_color_t color)
{
    chart_series_set_marker_type(series, LXW_CHART_MARKER_DIAMOND);
    chart_series_set_marker_size(series, MARKER_PT);
    chart_series_set_marker_fill(series, &(lxw_chart_fill){.color = color});
    chart_series_set_marker_line(series, &(lxw_chart_line){.color = color});
}

static void
apply_pen(lxw_chart_series *series, const QcPen *pen)
{
    lxw_chart_line line = {.color = pen->color,
                           .none = pen->width_pt == 0,
                           .width = (float)pen->width_pt,
                           .dash_type = pen->dash};

    chart_series_set_line(series, &line);
    if (line.none)
        qc_series_mark_points(series, pen->color);
    else
        chart_series_set_marker_type(series, LXW_CHART_MARKER_NONE);
}

lxw_chart_series *
qc_traces_add(QcSheet *traces, lxw_chart *chart, const char *chart_name, const QcPen *pen,
              const QcChartPoint *points, guint n_points)
{
    g_autofree double *x = g_new(double, n_points);
    g_autofree double *y = g_new(double, n_points);
    QcCells x_cells = {SHEET_NAME, traces->row, X_COLUMN, n_points, x};
    QcCells y_cells = {SHEET_NAME, traces->row, Y_COLUMN, n_points, y};

    for (guint i = 0; i < n_points; i++) {
        x[i] = points[i].x;
        y[i] = points[i].y;
        qc_sheet_text(traces, QC_STYLE_CELL, chart_name);
        qc_sheet_text(traces, QC_STYLE_CELL, pen->name);
        qc_sheet_number(traces, QC_STYLE_NUMBER, x[i]);
        qc_sheet_number(traces, QC_STYLE_NUMBER, y[i]);
        qc_sheet_end_row(traces);
    }

    lxw_chart_series *series = qc_chart_add_series(chart, pen->name, &x_cells, &y_cells);

    apply_pen(series, pen);
    return series;
}
