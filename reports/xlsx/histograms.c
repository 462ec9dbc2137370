/* The library cannot lay lines over a column chart, so bars and limits are both lines of a scatter
 * chart. That puts each limit at its exact place on a true scale. */
#include "reports/xlsx/contents.h"
#include "reports/xlsx/traces.h"

#define CHARTS_ACROSS 2
#define ROWS_PER_PAGE 4
#define CHART_HEIGHT_PX 270
#define POINTS_PER_BAR 4
#define MAX_X_TICKS 7
#define MAX_Y_TICKS 5
#define HEADROOM 1.05

/* Two charts and the gap between them. */
static const QcColumn grid[] = {{"", 60}, {"", 1}, {"", 60}, {NULL}};

/* The least 1, 2 or 5 times a power of ten that is at least @least. */
static double
round_up(double least)
{
    double power = pow(10, floor(log10(least)));
    double lead = qc_number_round(least / power);

    if (lead <= 1)
        return power;
    if (lead <= 2)
        return 2 * power;
    return lead <= 5 ? 5 * power : 10 * power;
}

/* Returns the top of the scale. */
static double
scale_counts(lxw_chart *chart, const QcHistogram *histogram)
{
    int highest = 1;

    for (int i = 0; i < histogram->n_bins; i++)
        highest = MAX(highest, histogram->counts[i]);

    double step = round_up(MAX(1, highest * HEADROOM / MAX_Y_TICKS));
    double top = ceil(highest * HEADROOM / step) * step;

    chart_axis_set_min(chart->y_axis, 0);
    chart_axis_set_max(chart->y_axis, top);
    chart_axis_set_major_unit(chart->y_axis, step);
    chart_axis_set_label_position(chart->y_axis, LXW_CHART_AXIS_LABEL_POSITION_LOW);
    return top;
}

static void
scale_values(lxw_chart *chart, const QcHistogram *histogram)
{
    double from = qc_histogram_get_edge(histogram, 0);
    double to = qc_histogram_get_edge(histogram, histogram->n_bins);
    double step = round_up(MAX(histogram->width, (to - from) / MAX_X_TICKS));

    chart_axis_set_min(chart->x_axis, floor(from / step + 1e-6) * step);
    chart_axis_set_max(chart->x_axis, ceil(to / step - 1e-6) * step);
    chart_axis_set_major_unit(chart->x_axis, step);
}

static void
add_bars(QcSheet *traces, lxw_chart *chart, const QcSeries *series)
{
    static const QcPen pen = {"Readings", QC_BOOK_NAVY, 1.25};
    const QcHistogram *histogram = &series->histogram;
    QcChartPoint outline[QC_MAX_BINS * POINTS_PER_BAR];
    guint n = 0;

    for (int i = 0; i < histogram->n_bins; i++) {
        double left = qc_histogram_get_edge(histogram, i);
        double right = qc_histogram_get_edge(histogram, i + 1);

        outline[n++] = (QcChartPoint){left, 0};
        outline[n++] = (QcChartPoint){left, histogram->counts[i]};
        outline[n++] = (QcChartPoint){right, histogram->counts[i]};
        outline[n++] = (QcChartPoint){right, 0};
    }
    qc_traces_add(traces, chart, series->title, &pen, outline, n);
}

static void
add_limit(QcSheet *traces, lxw_chart *chart, const QcSeries *series, const char *side, double limit,
          double top)
{
    if (!isfinite(limit))
        return;

    g_autofree char *name = g_strdup_printf("%s %s", side, QC_NUMBER(limit));
    QcPen pen = {name, QC_BOOK_LINE_RED, 1.5, LXW_CHART_LINE_DASH_DASH};

    qc_traces_add(traces, chart, series->title, &pen, (QcChartPoint[]){{limit, 0}, {limit, top}},
                  2);
}

static char *
describe_axis(const QcSeries *series)
{
    GString *text = g_string_new(series->unit);

    g_string_append_printf(text, "%sn = %d", text->len > 0 ? "  ·  " : "", series->summary.n);
    if (series->out_of_limits > 0)
        g_string_append_printf(text, "  ·  %d out of limits", series->out_of_limits);
    return g_string_free(text, FALSE);
}

static lxw_chart *
new_histogram(QcSheet *traces, const QcSeries *series)
{
    const QcRange *range = &series->range;
    g_autofree char *x_title = describe_axis(series);
    lxw_chart *chart =
        qc_chart_new(traces->book, LXW_CHART_SCATTER_STRAIGHT, series->title, x_title, "Readings");
    double top = scale_counts(chart, &series->histogram);

    scale_values(chart, &series->histogram);
    add_bars(traces, chart, series);
    add_limit(traces, chart, series, range->min_exclusive ? "Over" : "Min", range->min, top);
    add_limit(traces, chart, series, range->max_exclusive ? "Under" : "Max", range->max, top);
    return chart;
}

QcSheet
qc_book_add_histograms(QcBook *book)
{
    QcSheet sheet = qc_sheet_new_named_page(book, "Histograms", grid);

    if (book->error == LXW_NO_ERROR)
        worksheet_fit_to_pages(sheet.worksheet, 1, 0);
    return sheet;
}

void
qc_sheet_write_histograms(QcSheet *sheet, QcSheet *traces, const QcReport *report)
{
    g_autoptr(GArray) breaks = g_array_new(TRUE, FALSE, sizeof(lxw_row_t));
    int n_charts = 0;

    qc_sheet_line(sheet, QC_STYLE_NOTE,
                  "Each unit's first valid attempt. Of a quantity that is taken at several points, "
                  "the one nearest to a limit is drawn; the Statistics sheet has them all.");
    for (guint i = 0; i < report->series->len; i++) {
        const QcSeries *series = report->series->pdata[i];
        int place = n_charts % CHARTS_ACROSS;

        if (!series->charted || series->histogram.n_bins == 0)
            continue;
        if (n_charts > 0 && place == 0)
            qc_sheet_skip_chart(sheet, CHART_HEIGHT_PX);
        if (n_charts > 0 && n_charts % (CHARTS_ACROSS * ROWS_PER_PAGE) == 0)
            g_array_append_val(breaks, sheet->row);
        qc_sheet_chart(sheet, new_histogram(traces, series), 2 * place, 1, CHART_HEIGHT_PX);
        n_charts++;
    }
    if (n_charts == 0)
        qc_sheet_line(sheet, QC_STYLE_CELL, "No valid attempt has a reading to draw.");
    else
        qc_sheet_skip_chart(sheet, CHART_HEIGHT_PX);
    if (breaks->len > 0 && sheet->book->error == LXW_NO_ERROR)
        worksheet_set_h_pagebreaks(sheet->worksheet, &g_array_index(breaks, lxw_row_t, 0));
    qc_sheet_end_page(sheet);
}
