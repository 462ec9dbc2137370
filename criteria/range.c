#include "criteria/range.h"

gboolean
qc_range_contains(const QcRange *range, double value)
{
    if (!isfinite(value))
        return FALSE;
    if (value < range->min || (range->min_exclusive && value == range->min))
        return FALSE;
    return !(value > range->max || (range->max_exclusive && value == range->max));
}

gboolean
qc_range_is_open(const QcRange *range)
{
    return isnan(range->min) && isnan(range->max);
}

char *
qc_range_describe(const QcRange *range, const char *unit)
{
    const char *from = range->min_exclusive ? "over" : "at least";
    const char *to = range->max_exclusive ? "under" : "at most";
    QcNumberText min = qc_number_format(range->min);
    QcNumberText max = qc_number_format(range->max);
    char *text;

    if (qc_range_is_open(range))
        return g_strdup("no limit");
    if (isnan(range->min))
        text = g_strdup_printf("%s %s %s", to, max.text, unit);
    else if (isnan(range->max))
        text = g_strdup_printf("%s %s %s", from, min.text, unit);
    else if (range->min_exclusive || range->max_exclusive)
        text = g_strdup_printf("%s %s and %s %s %s", from, min.text, to, max.text, unit);
    else
        text = g_strdup_printf("%s to %s %s", min.text, max.text, unit);
    return g_strchomp(text);
}

QcNumberText
qc_number_format(double value)
{
    QcNumberText number;

    /* Adding zero turns -0 into 0. */
    g_ascii_formatd(number.text, sizeof number.text, "%.9g", value + 0.0);
    return number;
}

double
qc_number_round(double value)
{
    char text[G_ASCII_DTOSTR_BUF_SIZE];

    return g_ascii_strtod(g_ascii_formatd(text, sizeof text, "%.6g", value + 0.0), NULL);
}
