/* A lot's readings, gathered by what was measured. */
#pragma once

#include "criteria/statistics/histogram.h"
#include "criteria/statistics/summary.h"
#include "db/runs.h"

/* One quantity at one point under one pair of limits. Owns all that it points to. */
typedef struct {
    char *name;  /* "idd" */
    char *point; /* "checkerboard", or NULL */
    char *title; /* "Supply current, checkerboard" */
    char *unit;
    char *clause;
    QcRange range;
    int out_of_limits; /* as they were judged */
    int marginal;
    QcSummary summary;
    double ppk; /* or NAN; its sample size is summary.n */
    QcHistogram histogram;
    /* Worth a chart: of the series with its name, the one that comes nearest to a limit. */
    gboolean charted;

    GArray *values; /* private */
} QcSeries;

/* For report.c. An array that owns its QcSeries, in the order in which they first appear. */
GPtrArray *qc_series_list_new(void);
void qc_series_list_add(GPtrArray *list, const QcMeasurement *reading, const QcPart *part);
/* Works out the figures. Nothing can be added afterwards. */
void qc_series_list_finish(GPtrArray *list);
