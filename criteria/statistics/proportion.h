/* What a count of defectives in a sample says about the share of them in all units. */
#pragma once

#include <glib.h>

/* Shares, 0 to 1. All are NAN without a sample. */
typedef struct {
    double share;
    double low;
    double high;
} QcProportion;

/* With the exact two-sided interval of Clopper and Pearson. @confidence is 0.95 for 95 %. */
QcProportion qc_proportion_estimate(gint64 count, gint64 n, double confidence);

/* The chance of @count or fewer in @n units, of which each has the chance @share. */
double qc_binomial_get_cumulative(gint64 count, gint64 n, double share);
