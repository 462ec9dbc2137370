#include "reports/scorecard/drawing.h"

#include "reports/line-chart.h"
#include "reports/scorecard/wording.h"

#define FONT_PT 7.0
#define LINE_PT 10.0
#define TITLE_PT 22.0
#define AXIS_PT 36.0
#define LIMIT_LABEL_PT 34.0
#define MAX_LOT_LABEL_PT 66.0
#define LABEL_GAP_PT 6.0
#define MAX_BARS 10
#define Y_TICKS 6
#define ROUNDING 1e-9

static const QcChartColour navy = {0.12, 0.22, 0.39};
static const QcChartColour grey = {0.35, 0.35, 0.35};
static const QcChartColour pale_grey = {0.88, 0.88, 0.88};
static const QcChartColour red = {0.75, 0.05, 0.05};
static const QcChartColour amber = {0.78, 0.49, 0};

/* Slots of equal width, over an axis of values. */
typedef struct {
    cairo_t *cr;
    PangoLayout *layout;
    double left, top, right, bottom;
    guint n_slots;
    double low, high;
} Plot;

static void
plot_clear(Plot *plot)
{
    g_object_unref(plot->layout);
    cairo_restore(plot->cr);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Plot, plot_clear)

static void
use_colour(const Plot *plot, QcChartColour colour)
{
    cairo_set_source_rgb(plot->cr, colour.red, colour.green, colour.blue);
}

/* Returns the text's width. */
static double
set_text(const Plot *plot, const char *text)
{
    int width;

    pango_layout_set_text(plot->layout, text, -1);
    pango_layout_get_size(plot->layout, &width, NULL);
    return pango_units_to_double(width);
}

/* Its first line is centred on @at. @anchor is 0 for text that starts there, and 1 for text that
 * ends there. */
static void
draw_text(const Plot *plot, QcChartColour colour, const char *text, QcChartPoint at, double anchor)
{
    PangoRectangle box;

    set_text(plot, text);
    pango_layout_get_extents(plot->layout, NULL, &box);
    use_colour(plot, colour);
    cairo_move_to(
        plot->cr, at.x - pango_units_to_double(box.x) - anchor * pango_units_to_double(box.width),
        at.y + 0.35 * FONT_PT - pango_units_to_double(pango_layout_get_baseline(plot->layout)));
    pango_cairo_show_layout(plot->cr, plot->layout);
    cairo_new_path(plot->cr);
}

static void
stroke(const Plot *plot, QcChartColour colour, double width, gboolean dashed)
{
    const double dashes[] = {3, 2};

    use_colour(plot, colour);
    cairo_set_line_width(plot->cr, width);
    cairo_set_line_join(plot->cr, CAIRO_LINE_JOIN_ROUND);
    cairo_set_dash(plot->cr, dashes, dashed ? G_N_ELEMENTS(dashes) : 0, 0);
    cairo_stroke(plot->cr);
}

static Plot
begin_plot(const QcCanvas *canvas, const char *title, guint n_slots, int label_lines)
{
    g_autoptr(PangoFontDescription) font = pango_font_description_copy(canvas->font);
    Plot plot = {
        .cr = canvas->cr,
        .layout = pango_cairo_create_layout(canvas->cr),
        .left = AXIS_PT,
        .top = TITLE_PT,
        .right = canvas->width - LIMIT_LABEL_PT,
        .bottom = canvas->height - 3 - label_lines * LINE_PT,
        .n_slots = n_slots,
    };

    cairo_save(plot.cr);
    pango_context_set_round_glyph_positions(pango_layout_get_context(plot.layout), FALSE);
    pango_font_description_set_weight(font, PANGO_WEIGHT_BOLD);
    pango_layout_set_font_description(plot.layout, font);
    draw_text(&plot, navy, title, (QcChartPoint){0, LINE_PT - 2}, 0);
    pango_font_description_set_weight(font, PANGO_WEIGHT_NORMAL);
    pango_font_description_set_absolute_size(font, FONT_PT * PANGO_SCALE);
    pango_layout_set_font_description(plot.layout, font);
    pango_layout_set_alignment(plot.layout, PANGO_ALIGN_CENTER);
    pango_layout_set_wrap(plot.layout, PANGO_WRAP_WORD_CHAR);
    pango_layout_set_ellipsize(plot.layout, PANGO_ELLIPSIZE_MIDDLE);
    return plot;
}

/* The middle of the first slot is at 0. */
static double
place_x(const Plot *plot, double slot)
{
    return plot->left + (plot->right - plot->left) * (slot + 0.5) / plot->n_slots;
}

static double
place_y(const Plot *plot, double value)
{
    return plot->bottom -
           (plot->bottom - plot->top) * (value - plot->low) / (plot->high - plot->low);
}

static QcAxis
fit_axis(double low, double high, double least_step)
{
    double step = qc_chart_choose_step(fmax((high - low) / Y_TICKS, least_step));
    double first = floor(low / step + ROUNDING);

    return (QcAxis){step, first, MAX((int)(ceil(high / step - ROUNDING) - first), 1)};
}

/* Its values are shown times @scale. */
static void
draw_axis(Plot *plot, QcAxis axis, double scale)
{
    double step = axis.step, first = axis.first;

    plot->low = first * step;
    plot->high = (first + axis.n_steps) * step;
    for (int i = 0; i <= axis.n_steps; i++) {
        double y = place_y(plot, (first + i) * step);

        cairo_move_to(plot->cr, plot->left, y);
        cairo_line_to(plot->cr, plot->right, y);
        stroke(plot, i == 0 ? grey : pale_grey, 0.4, FALSE);
        draw_text(plot, grey, QC_NUMBER((first + i) * step * scale),
                  (QcChartPoint){plot->left - 4, y}, 1);
    }
}

static void
draw_dot(const Plot *plot, QcChartColour colour, QcChartPoint at, double radius)
{
    use_colour(plot, colour);
    cairo_arc(plot->cr, at.x, at.y, radius, 0, 2 * G_PI);
    cairo_fill(plot->cr);
}

static const QcControlPoint *
get_point(const QcLotChart *chart, guint index)
{
    return &g_array_index(chart->points, QcControlPoint, index);
}

static const char *
get_lot_name(const QcLotChart *chart, guint index)
{
    return g_array_index(chart->lots, QcChartedLot, index).lot->lot->name;
}

QcAxis
qc_lot_chart_fit_axis(const QcLotChart *chart)
{
    double low = chart->centre, high = chart->centre;

    for (guint i = 0; i < chart->points->len; i++) {
        const QcControlPoint *point = get_point(chart, i);

        low = fmin(low, fmin(point->value, point->lower));
        high = fmax(high, fmax(point->value, point->upper));
    }
    if (chart->unit == NULL)
        return fit_axis(0, fmin(fmax(1.05 * high, 0.01), 1), 0);

    double margin = fmax(0.05 * (high - low), high != 0 ? 0.001 * fabs(high) : 1);

    return fit_axis(low - margin, high + margin, 0);
}

/* As many as fit side by side, each over a tick. */
static void
draw_lot_names(const Plot *plot, const QcLotChart *chart)
{
    double widest = 0, slot = place_x(plot, 1) - place_x(plot, 0);

    pango_layout_set_width(plot->layout, pango_units_from_double(MAX_LOT_LABEL_PT));
    for (guint i = 0; i < plot->n_slots; i++)
        widest = fmax(widest, set_text(plot, get_lot_name(chart, i)));

    guint every = (guint)ceil((widest + LABEL_GAP_PT) / slot);

    for (guint i = 0; i < plot->n_slots; i += every) {
        cairo_move_to(plot->cr, place_x(plot, i), plot->bottom);
        cairo_rel_line_to(plot->cr, 0, 2.5);
        stroke(plot, grey, 0.4, FALSE);
        draw_text(plot, grey, get_lot_name(chart, i),
                  (QcChartPoint){place_x(plot, i), plot->bottom + LINE_PT - 2}, 0.5);
    }
    pango_layout_set_width(plot->layout, -1);
}

/* It steps with the sample's size. Its name keeps clear of the centre's. */
static void
draw_limit(const Plot *plot, const QcLotChart *chart, gboolean upper)
{
    double y = 0, centre_y = place_y(plot, chart->centre);

    for (guint i = 0; i < plot->n_slots; i++) {
        y = place_y(plot, upper ? get_point(chart, i)->upper : get_point(chart, i)->lower);
        cairo_line_to(plot->cr, place_x(plot, i - 0.5), y);
        cairo_line_to(plot->cr, place_x(plot, i + 0.5), y);
    }
    stroke(plot, red, 0.7, TRUE);
    y = upper ? fmin(y, centre_y - FONT_PT) : fmax(y, centre_y + FONT_PT);
    if (y <= plot->bottom - FONT_PT / 2)
        draw_text(plot, red, upper ? "UCL" : "LCL", (QcChartPoint){plot->right + 4, y}, 0);
}

void
qc_lot_chart_draw(const QcLotChart *chart, const QcCanvas *canvas)
{
    g_autofree char *title = qc_lot_chart_describe_title(chart);
    g_auto(Plot) plot = begin_plot(canvas, title, chart->points->len, 1);
    double radius = CLAMP((place_x(&plot, 1) - place_x(&plot, 0)) / 4, 0.6, 1.9);

    draw_axis(&plot, qc_lot_chart_fit_axis(chart), chart->unit == NULL ? 100 : 1);
    draw_lot_names(&plot, chart);
    if (!isnan(get_point(chart, 0)->upper)) {
        draw_limit(&plot, chart, TRUE);
        draw_limit(&plot, chart, FALSE);
    }
    cairo_move_to(plot.cr, plot.left, place_y(&plot, chart->centre));
    cairo_line_to(plot.cr, plot.right, place_y(&plot, chart->centre));
    stroke(&plot, grey, 0.7, FALSE);
    draw_text(&plot, grey, "centre", (QcChartPoint){plot.right + 4, place_y(&plot, chart->centre)},
              0);
    for (guint i = 0; i < plot.n_slots; i++)
        cairo_line_to(plot.cr, place_x(&plot, i), place_y(&plot, get_point(chart, i)->value));
    stroke(&plot, navy, 1, FALSE);
    for (guint i = 0; i < plot.n_slots; i++) {
        const QcControlPoint *point = get_point(chart, i);
        QcChartPoint at = {place_x(&plot, i), place_y(&plot, point->value)};

        draw_dot(&plot, point->signals != 0 ? red : navy, at, radius);
        /* The ring still shows on a photocopy. */
        if (point->signals != 0) {
            cairo_arc(plot.cr, at.x, at.y, 4.2, 0, 2 * G_PI);
            stroke(&plot, red, 1, FALSE);
        }
    }
}

static void
draw_bar(const Plot *plot, const QcParetoBar *bar, guint slot)
{
    double x = place_x(plot, slot), y = place_y(plot, bar->count);
    double room = place_x(plot, 1) - place_x(plot, 0), width = fmin(0.7 * room, 48);

    use_colour(plot, navy);
    cairo_rectangle(plot->cr, x - width / 2, y, width, plot->bottom - y);
    cairo_fill(plot->cr);
    pango_layout_set_width(plot->layout, pango_units_from_double(room - 2));
    pango_layout_set_height(plot->layout, -2);
    draw_text(plot, grey, bar->name, (QcChartPoint){x, plot->bottom + LINE_PT - 2}, 0.5);
    pango_layout_set_width(plot->layout, -1);
}

void
qc_pareto_draw(const GPtrArray *pareto, const QcCanvas *canvas)
{
    g_auto(Plot) plot = begin_plot(canvas, "Defects, commonest first, and their cumulative share",
                                   MIN(pareto->len, MAX_BARS), 2);
    int total = 0;

    for (guint i = 0; i < pareto->len; i++)
        total += ((const QcParetoBar *)pareto->pdata[i])->count;
    draw_axis(&plot, fit_axis(0, total, 1), 1);
    for (int percent = 0; percent <= 100; percent += 25) {
        g_autofree char *text = g_strdup_printf("%d %%", percent);

        draw_text(&plot, amber, text,
                  (QcChartPoint){plot.right + 4, place_y(&plot, total * percent / 100.0)}, 0);
    }
    for (guint i = 0; i < plot.n_slots; i++)
        draw_bar(&plot, pareto->pdata[i], i);

    QcChartPoint shares[MAX_BARS];

    for (guint i = 0; i < plot.n_slots; i++) {
        const QcParetoBar *bar = pareto->pdata[i];

        shares[i] = (QcChartPoint){place_x(&plot, i), place_y(&plot, total * bar->cumulative)};
        draw_dot(&plot, amber, shares[i], 2);
    }
    for (guint i = 0; i < plot.n_slots; i++)
        cairo_line_to(plot.cr, shares[i].x, shares[i].y);
    stroke(&plot, amber, 1, FALSE);
}
