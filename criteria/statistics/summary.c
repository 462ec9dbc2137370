#include "criteria/statistics/summary.h"

QcSummary
qc_summarise(const double *values, int n)
{
    QcSummary summary = {.n = n, .min = NAN, .max = NAN, .mean = NAN, .deviation = NAN};
    double mean = 0;
    double squares = 0;

    /* Welford's method: equal readings give a spread of exactly zero, and close ones lose no
     * digits. */
    for (int i = 0; i < n; i++) {
        double distance = values[i] - mean;

        mean += distance / (i + 1);
        squares += distance * (values[i] - mean);
        summary.min = fmin(summary.min, values[i]);
        summary.max = fmax(summary.max, values[i]);
    }
    if (n > 0)
        summary.mean = mean;
    if (n > 1)
        summary.deviation = sqrt(squares / (n - 1));
    return summary;
}

double
qc_summary_get_ppk(const QcSummary *summary, const QcRange *limits)
{
    /* fmin() passes over the NAN of an open end. */
    double margin = fmin(limits->max - summary->mean, summary->mean - limits->min);

    return summary->deviation > 0 ? margin / (3 * summary->deviation) : NAN;
}
