#include "criteria/statistics/proportion.h"

#include <math.h>

#define BISECTIONS 60

double
qc_binomial_get_cumulative(gint64 count, gint64 n, double share)
{
    if (count >= n || share <= 0)
        return 1;
    if (share >= 1)
        return 0;

    /* In logarithms, because the first terms of a large sample underflow. */
    double log_odds = log(share) - log1p(-share);
    double log_term = (double)n * log1p(-share);
    double sum = 0;

    for (gint64 k = 0; k <= count; k++) {
        sum += exp(log_term);
        log_term += log((double)(n - k) / (double)(k + 1)) + log_odds;
    }
    return MIN(sum, 1);
}

/* The share at which @count or fewer have that @chance. */
static double
find_share(gint64 count, gint64 n, double chance)
{
    double low = 0, high = 1;

    for (int i = 0; i < BISECTIONS; i++) {
        double middle = (low + high) / 2;

        if (qc_binomial_get_cumulative(count, n, middle) > chance)
            low = middle;
        else
            high = middle;
    }
    return (low + high) / 2;
}

QcProportion
qc_proportion_estimate(gint64 count, gint64 n, double confidence)
{
    double tail = (1 - confidence) / 2;

    if (n <= 0)
        return (QcProportion){NAN, NAN, NAN};
    return (QcProportion){
        .share = (double)count / (double)n,
        .low = count > 0 ? find_share(count - 1, n, 1 - tail) : 0,
        .high = count < n ? find_share(count, n, tail) : 1,
    };
}
