#include "criteria/statistics/control.h"

#include <math.h>

#include "criteria/statistics/proportion.h"

#define D2_OF_PAIRS 1.128        /* the mean range of two normal values, in sigmas */
#define THREE_SIGMA_TAIL 0.00135 /* the normal distribution's, on one side */
#define NORMAL_FROM_EXPECTED 5
#define SHIFT_POINTS 9
#define TREND_POINTS 6
#define ROUNDING 1e-12

static const char *const signal_titles[] = {
    "above the upper limit",
    "below the lower limit",
    "2 of 3 beyond 2 sigma",
    "9 on one side",
    "6 rising",
    "6 falling",
};

char *
qc_signals_describe(guint signals)
{
    GString *text = g_string_new(NULL);

    for (gsize i = 0; i < G_N_ELEMENTS(signal_titles); i++) {
        if ((signals & 1U << i) != 0)
            g_string_append_printf(text, "%s%s", text->len > 0 ? "; " : "", signal_titles[i]);
    }
    return g_string_free(text, FALSE);
}

/* The mean of equal values can differ from them in its last bit, which must be no signal. */
static int
compare(double a, double b)
{
    double noise = ROUNDING * MAX(fabs(a), fabs(b));

    return (a > b + noise) - (a < b - noise);
}

static void
set_limits(QcControlPoint *point, double lower, double upper)
{
    point->lower = lower;
    point->upper = upper;
    point->signals = (compare(point->value, upper) > 0 ? QC_SIGNAL_ABOVE : 0) |
                     (compare(point->value, lower) < 0 ? QC_SIGNAL_BELOW : 0);
}

/* Where few defectives are expected, three sigma can be less than one unit, and chance alone would
 * flag one lot in ten. There the limit is raised until its binomial tail is the normal one. */
static double
find_upper_share(double centre, double sigma, int n)
{
    int count = 0;

    while (centre * n < NORMAL_FROM_EXPECTED &&
           1 - qc_binomial_get_cumulative(count, n, centre) > THREE_SIGMA_TAIL)
        count++;
    return fmin(fmax(centre + 3 * sigma, (double)count / n), 1);
}

double
qc_control_chart_shares(QcControlPoint *points, int n_points)
{
    double units = 0, defectives = 0;

    for (int i = 0; i < n_points; i++) {
        units += points[i].n;
        defectives += points[i].value * points[i].n;
    }

    double centre = units > 0 ? defectives / units : NAN;

    for (int i = 0; i < n_points; i++) {
        double sigma = sqrt(centre * (1 - centre) / points[i].n);

        if (n_points < QC_CONTROL_MIN_POINTS)
            set_limits(&points[i], NAN, NAN);
        else
            set_limits(&points[i], fmax(centre - 3 * sigma, 0),
                       find_upper_share(centre, sigma, points[i].n));
    }
    return centre;
}

/* A run counts upwards for one direction and downwards for the other. 0 ends it. */
static int
extend_run(int run, int direction)
{
    return run * direction > 0 ? run + direction : direction;
}

/* 1 or -1 for a value more than @distance over or under @centre, else 0. */
static int
find_side(double value, double centre, double distance)
{
    return (compare(value, centre + distance) > 0) - (compare(value, centre - distance) < 0);
}

static void
find_patterns(QcControlPoint *points, int n_points, double centre, double sigma)
{
    int on_side = 0, steps = 0;

    for (int i = 0; i < n_points; i++) {
        int far_side = find_side(points[i].value, centre, 2 * sigma);

        for (int k = MAX(i - 2, 0); k < i && far_side != 0 && points[i].signals == 0; k++) {
            if (find_side(points[k].value, centre, 2 * sigma) == far_side)
                points[i].signals |= QC_SIGNAL_TWO_OF_THREE;
        }
        on_side = extend_run(on_side, compare(points[i].value, centre));
        if (ABS(on_side) >= SHIFT_POINTS)
            points[i].signals |= QC_SIGNAL_SHIFT;
        steps = i > 0 ? extend_run(steps, compare(points[i].value, points[i - 1].value)) : 0;
        if (ABS(steps) >= TREND_POINTS - 1)
            points[i].signals |= steps > 0 ? QC_SIGNAL_RISING : QC_SIGNAL_FALLING;
    }
}

double
qc_control_chart_individuals(QcControlPoint *points, int n_points)
{
    double sum = 0, ranges = 0;

    for (int i = 0; i < n_points; i++) {
        sum += points[i].value;
        ranges += i > 0 ? fabs(points[i].value - points[i - 1].value) : 0;
    }

    double centre = n_points > 0 ? sum / n_points : NAN;
    double sigma = n_points >= QC_CONTROL_MIN_POINTS ? ranges / (n_points - 1) / D2_OF_PAIRS : NAN;

    for (int i = 0; i < n_points; i++)
        set_limits(&points[i], centre - 3 * sigma, centre + 3 * sigma);
    if (!isnan(sigma))
        find_patterns(points, n_points, centre, sigma);
    return centre;
}
