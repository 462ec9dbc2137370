/* A line chart with labelled axes from zero and a legend, for the screen or for paper. */
#pragma once

#include <pango/pangocairo.h>

typedef struct {
    double red, green, blue;
} QcChartColour;

typedef struct {
    double x, y;
} QcChartPoint;

typedef struct {
    const char *name;
    const GArray *points; /* QcChartPoint, by rising x */
    QcChartColour colour;
    gboolean dashed; /* tells lines apart without their colours */
} QcChartLine;

/* Borrows everything. */
typedef struct {
    const char *x_title;
    const char *y_title;
    double y_max; /* the x axis fits the lines */
    const QcChartLine *lines;
    int n_lines;
    QcChartColour ink; /* of the text; the grid is a tint of it */
    const PangoFontDescription *font;
} QcLineChart;

/* Fills the rectangle from the origin, and paints no background. */
void qc_line_chart_draw(const QcLineChart *chart, cairo_t *cr, double width, double height);

/* Between an axis's ticks: 1, 2 or 5 times a power of ten, and at least @least. */
double qc_chart_choose_step(double least);
