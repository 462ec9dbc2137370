/* The lines of scatter charts. Their points are written to a hidden sheet. */
#pragma once

#include "reports/xlsx/chart.h"

typedef struct {
    const char *name;
    lxw_color_t color;
    double width_pt; /* 0 for markers without a line */
    guint8 dash;     /* LXW_CHART_LINE_DASH_* */
} QcPen;

typedef struct {
    double x;
    double y;
} QcChartPoint;

QcSheet qc_traces_new_sheet(QcBook *book);

/* Writes the points to @traces under @chart_name, and adds a series of them to @chart. */
lxw_chart_series *qc_traces_add(QcSheet *traces, lxw_chart *chart, const char *chart_name,
                                const QcPen *pen, const QcChartPoint *points, guint n_points);

void qc_series_mark_points(lxw_chart_series *series, lxw_color_t color);
