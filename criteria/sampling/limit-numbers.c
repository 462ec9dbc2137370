#include "criteria/sampling/limit-numbers.h"

#include <math.h>

/* A supplier exactly at the AQL stays under the limit one time in ten. */
#define NORMAL_QUANTILE_90 1.282

static const struct {
    int min_units;
    double last_aql; /* the cells beyond it are blank */
} rows[] = {
    {20, 1000},  {30, 1000},  {50, 650},    {80, 400},    {130, 400},    {200, 250},
    {320, 65},   {500, 40},   {800, 25},    {1250, 15},   {2000, 10},    {3150, 6.5},
    {5000, 4.0}, {8000, 2.5}, {12500, 1.5}, {20000, 1.0}, {31500, 0.65}, {50000, 0.65},
};

static const struct {
    int min_units;
    int limit;
    double aql;
} exceptions[] = {
    {.min_units = 30, .aql = 650, .limit = 178},
    {.min_units = 130, .aql = 10, .limit = 7},
};

int
qc_limit_number_get(gint64 units, double aql)
{
    int min_units = 0;

    /* A blank cell takes the last one above it, which is the stricter reading. */
    for (gsize i = 0; i < G_N_ELEMENTS(rows); i++) {
        if (units >= rows[i].min_units && aql <= rows[i].last_aql)
            min_units = rows[i].min_units;
    }
    for (gsize i = 0; i < G_N_ELEMENTS(exceptions); i++) {
        if (exceptions[i].min_units == min_units && exceptions[i].aql == aql)
            return exceptions[i].limit;
    }

    double expected = min_units * aql / 100;
    double limit = floor(expected - NORMAL_QUANTILE_90 * sqrt(expected));

    return min_units == 0 || limit < 0 ? QC_LIMIT_TOO_FEW_UNITS : (int)limit;
}
