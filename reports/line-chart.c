#include "reports/line-chart.h"

#include <math.h>

#define GRID_ALPHA 0.15
#define AXIS_ALPHA 0.6
#define ROUNDING 1e-9

/* Lengths follow the font, so that the chart scales with its text. */
typedef struct {
    const QcLineChart *chart;
    cairo_t *cr;
    PangoLayout *layout;
    double em;
    double left, top, right, bottom;
    double x_max;
} Plot;

static void
use_colour(const Plot *plot, QcChartColour colour, double alpha)
{
    cairo_set_source_rgba(plot->cr, colour.red, colour.green, colour.blue, alpha);
}

/* Centred on @y. @anchor is 0 for text that starts at @x, and 1 for text that ends there. Returns
 * its width. */
static double
draw_text(const Plot *plot, const char *text, double x, double y, double anchor)
{
    int width, height;

    pango_layout_set_text(plot->layout, text, -1);
    pango_layout_get_pixel_size(plot->layout, &width, &height);
    use_colour(plot, plot->chart->ink, 1);
    cairo_move_to(plot->cr, x - anchor * width, y - height / 2.0);
    pango_cairo_show_layout(plot->cr, plot->layout);
    return width;
}

static void
draw_figure(const Plot *plot, double value, double x, double y, double anchor)
{
    g_autofree char *text = g_strdup_printf("%g", value);

    draw_text(plot, text, x, y, anchor);
}

double
qc_chart_choose_step(double least)
{
    double power = pow(10, floor(log10(least)));

    if (least <= power)
        return power;
    if (least <= 2 * power)
        return 2 * power;
    return (least <= 5 * power ? 5 : 10) * power;
}

static double
find_x_max(const QcLineChart *chart)
{
    double most = 0;

    for (int i = 0; i < chart->n_lines; i++) {
        const GArray *points = chart->lines[i].points;

        if (points->len > 0)
            most = MAX(most, g_array_index(points, QcChartPoint, points->len - 1).x);
    }
    return most > 0 ? most : 1;
}

static double
place_x(const Plot *plot, double x)
{
    return plot->left + (plot->right - plot->left) * x / plot->x_max;
}

static double
place_y(const Plot *plot, double y)
{
    return plot->bottom - (plot->bottom - plot->top) * y / plot->chart->y_max;
}

static void
draw_rule(const Plot *plot, QcChartPoint from, QcChartPoint to, gboolean is_axis)
{
    use_colour(plot, plot->chart->ink, is_axis ? AXIS_ALPHA : GRID_ALPHA);
    cairo_move_to(plot->cr, from.x, from.y);
    cairo_line_to(plot->cr, to.x, to.y);
    cairo_stroke(plot->cr);
}

static void
draw_axes(const Plot *plot)
{
    const QcLineChart *chart = plot->chart;
    double x_step = qc_chart_choose_step(plot->x_max * 2.5 * plot->em / (plot->right - plot->left));
    double y_step =
        qc_chart_choose_step(chart->y_max * 1.3 * plot->em / (plot->bottom - plot->top));

    cairo_set_line_width(plot->cr, plot->em / 16);
    for (int i = 0; i <= plot->x_max / x_step + ROUNDING; i++) {
        double x = place_x(plot, i * x_step);

        draw_rule(plot, (QcChartPoint){x, plot->top}, (QcChartPoint){x, plot->bottom}, i == 0);
        draw_figure(plot, i * x_step, x, plot->bottom + 0.7 * plot->em, 0.5);
    }
    for (int i = 0; i <= chart->y_max / y_step + ROUNDING; i++) {
        double y = place_y(plot, i * y_step);

        draw_rule(plot, (QcChartPoint){plot->left, y}, (QcChartPoint){plot->right, y}, i == 0);
        draw_figure(plot, i * y_step, plot->left - 0.3 * plot->em, y, 1);
    }
    draw_text(plot, chart->x_title, (plot->left + plot->right) / 2, plot->bottom + 1.8 * plot->em,
              0.5);
    cairo_save(plot->cr);
    cairo_translate(plot->cr, plot->em / 2, (plot->top + plot->bottom) / 2);
    cairo_rotate(plot->cr, -G_PI_2);
    draw_text(plot, chart->y_title, 0, 0, 0.5);
    cairo_restore(plot->cr);
}

static void
stroke_line(const Plot *plot, const QcChartLine *line)
{
    const double dashes[] = {plot->em / 2, plot->em / 4};

    use_colour(plot, line->colour, 1);
    cairo_set_line_width(plot->cr, plot->em / 7);
    cairo_set_line_join(plot->cr, CAIRO_LINE_JOIN_ROUND);
    cairo_set_dash(plot->cr, dashes, line->dashed ? G_N_ELEMENTS(dashes) : 0, 0);
    cairo_stroke(plot->cr);
}

static void
draw_lines(const Plot *plot)
{
    double legend_x = plot->left, legend_y = plot->em / 2;

    for (int i = 0; i < plot->chart->n_lines; i++) {
        const QcChartLine *line = &plot->chart->lines[i];

        cairo_new_path(plot->cr);
        for (guint k = 0; k < line->points->len; k++) {
            const QcChartPoint *point = &g_array_index(line->points, QcChartPoint, k);

            cairo_line_to(plot->cr, place_x(plot, point->x), place_y(plot, point->y));
        }
        cairo_move_to(plot->cr, legend_x, legend_y);
        cairo_rel_line_to(plot->cr, 1.3 * plot->em, 0);
        stroke_line(plot, line);
        legend_x += 1.7 * plot->em;
        legend_x += draw_text(plot, line->name, legend_x, legend_y, 0) + plot->em;
    }
}

void
qc_line_chart_draw(const QcLineChart *chart, cairo_t *cr, double width, double height)
{
    g_autoptr(PangoLayout) layout = pango_cairo_create_layout(cr);
    Plot plot = {.chart = chart, .cr = cr, .layout = layout, .x_max = find_x_max(chart)};
    int line_height;

    pango_layout_set_font_description(layout, chart->font);
    pango_layout_get_pixel_size(layout, NULL, &line_height);
    plot.em = MAX(line_height, 1);
    plot.left = 3.2 * plot.em;
    plot.top = 1.7 * plot.em;
    plot.right = width - plot.em;
    plot.bottom = height - 2.4 * plot.em;
    if (plot.right <= plot.left || plot.bottom <= plot.top)
        return;
    cairo_save(cr);
    draw_axes(&plot);
    draw_lines(&plot);
    cairo_restore(cr);
}
