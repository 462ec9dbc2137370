/* What a set of readings says about the process that made the units. */
#pragma once

#include "criteria/range.h"

/* With fewer readings than this, a Ppk is only a hint. */
#define QC_PPK_MIN_SAMPLE 30

/* A figure that the readings do not give is NAN. */
typedef struct {
    int n;
    double min;
    double max;
    double mean;
    double deviation; /* the sample's, with n - 1; it takes two readings */
} QcSummary;

QcSummary qc_summarise(const double *values, int n);

/* The distance from the mean to the nearer limit, in units of three deviations; negative if the
 * mean is outside. NAN without a limit or without any spread. */
double qc_summary_get_ppk(const QcSummary *summary, const QcRange *limits);
