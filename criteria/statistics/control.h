/* Shewhart control charts. The limits come from the points that they judge. */
#pragma once

#include <glib.h>

#define QC_CONTROL_MIN_POINTS 5     /* with fewer, there are no limits and no signals */
#define QC_CONTROL_STEADY_POINTS 20 /* with fewer, they are trial limits */

/* Why a point is out of control. A pattern marks the point that completes it, and each one that
 * carries it on. */
typedef enum {
    QC_SIGNAL_ABOVE = 1 << 0,
    QC_SIGNAL_BELOW = 1 << 1,
    QC_SIGNAL_TWO_OF_THREE = 1 << 2, /* beyond two sigma, on one side, but within the limits */
    QC_SIGNAL_SHIFT = 1 << 3,        /* nine in a row on one side of the centre */
    QC_SIGNAL_RISING = 1 << 4,       /* six in a row, each over the one before */
    QC_SIGNAL_FALLING = 1 << 5,
} QcSignal;

/* "above the upper limit; 6 rising", or "" for none. The caller frees it. */
char *qc_signals_describe(guint signals);

typedef struct {
    double value;
    int n; /* the size of its sample */
    /* The charts fill in the rest. A value equal to a limit is inside it. */
    guint signals;
    double lower;
    double upper;
} QcControlPoint;

/* A p-chart: each value is a share of defectives. Only the limits give signals, as long runs of
 * samples without a defective are usual. Returns the centre, or NAN without points. */
double qc_control_chart_shares(QcControlPoint *points, int n_points);

/* A chart of individuals, with sigma from the mean moving range. Returns the centre likewise. */
double qc_control_chart_individuals(QcControlPoint *points, int n_points);
