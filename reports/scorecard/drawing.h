/* The scorecard's charts on paper. Each fills the rectangle from the origin, in points. */
#pragma once

#include <pango/pangocairo.h>

#include "reports/scorecard/scorecard.h"

typedef struct {
    cairo_t *cr;
    const PangoFontDescription *font;
    double width;
    double height;
} QcCanvas;

/* From @first steps over zero to @n_steps more. */
typedef struct {
    double step;
    double first;
    int n_steps;
} QcAxis;

/* Round values that span the points and their limits. The workbook's charts use it too. */
QcAxis qc_lot_chart_fit_axis(const QcLotChart *chart);

/* Each needs at least one point or bar. */
void qc_lot_chart_draw(const QcLotChart *chart, const QcCanvas *canvas);
/* The commonest bars of @pareto, with the cumulative share. */
void qc_pareto_draw(const GPtrArray *pareto, const QcCanvas *canvas);
