#include "criteria/statistics/histogram.h"

#include "criteria/statistics/summary.h"

/* Leaves room for a part-filled bin and an empty one at either end. */
#define MAX_BINS_IN_SPAN (QC_MAX_BINS - 4)
#define MIN_BINS_IN_SPAN 12
/* Of a bin's width. 0.3 / 0.1 is just under 3 in binary, and 0.3 still belongs to the fourth bin.
 */
#define EDGE_TOLERANCE 1e-7

static double
round_width_up(double width)
{
    static const double steps[] = {1, 2, 5};
    double decade = pow(10, floor(log10(width)));

    for (gsize i = 0; i < G_N_ELEMENTS(steps); i++) {
        if (steps[i] * decade >= width * (1 - EDGE_TOLERANCE))
            return steps[i] * decade;
    }
    return 10 * decade;
}

static double
choose_width(double low, double high, int n)
{
    double bins = CLAMP(2 * sqrt(n), MIN_BINS_IN_SPAN, MAX_BINS_IN_SPAN);
    double size = fmax(fabs(low), fabs(high));

    if (high == low)
        return size > 0 ? round_width_up(size / 100) : 1;
    /* A reading has six digits, so finer bins would show nothing more. */
    return round_width_up(fmax((high - low) / bins, size * 1e-6));
}

/* Counted from the bin that starts at zero. */
static double
locate(double value, double width)
{
    return floor(value / width + EDGE_TOLERANCE);
}

QcHistogram
qc_histogram_count(const double *values, int n, const QcRange *limits)
{
    QcHistogram histogram = {.width = 1};

    if (n == 0)
        return histogram;

    QcSummary summary = qc_summarise(values, n);
    double low = fmin(summary.min, fmin(limits->min, limits->max));
    double high = fmax(summary.max, fmax(limits->min, limits->max));
    double width = choose_width(low, high, n);
    double first = locate(low, width) - 1;

    if (low >= 0)
        first = fmax(first, 0);
    histogram.width = width;
    histogram.start = first * width;
    histogram.n_bins = (int)(locate(high, width) - first) + 2;
    for (int i = 0; i < n; i++)
        histogram.counts[(int)(locate(values[i], width) - first)]++;
    return histogram;
}

double
qc_histogram_get_edge(const QcHistogram *histogram, int bin)
{
    double edge = (round(histogram->start / histogram->width) + bin) * histogram->width;

    return g_ascii_strtod(QC_NUMBER(edge), NULL);
}
