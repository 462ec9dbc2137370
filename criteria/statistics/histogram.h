/* Readings counted in bins of one round width. */
#pragma once

#include "criteria/range.h"

#define QC_MAX_BINS 32

/* A plain value. A bin holds its lower edge, and not its upper one. */
typedef struct {
    double start; /* the first bin's lower edge, a multiple of the width */
    double width; /* 1, 2 or 5 times a power of ten */
    int n_bins;   /* 0 without readings */
    int counts[QC_MAX_BINS];
} QcHistogram;

/* The bins span the readings and whichever ends @limits has, with an empty bin on either side
 * unless that would be below zero and nothing else is. */
QcHistogram qc_histogram_count(const double *values, int n, const QcRange *limits);

/* The lower edge of @bin, free of rounding noise; @bin may be n_bins for the last upper edge. */
double qc_histogram_get_edge(const QcHistogram *histogram, int bin);
