#include <math.h>

#include "criteria/statistics/control.h"
#include "criteria/statistics/proportion.h"

#define MAX_POINTS 30

static void
expect_interval(gint64 count, gint64 n, double low, double high, double within)
{
    QcProportion found = qc_proportion_estimate(count, n, 0.95);

    g_assert_cmpfloat(found.share, ==, (double)count / (double)n);
    g_assert_cmpfloat_with_epsilon(found.low, low, within);
    g_assert_cmpfloat_with_epsilon(found.high, high, within);
}

static void
test_interval_is_exact(void)
{
    /* These two have a closed form. */
    expect_interval(0, 80, 0, 1 - pow(0.025, 1.0 / 80), 1e-12);
    expect_interval(80, 80, pow(0.025, 1.0 / 80), 1, 1e-12);
    expect_interval(1, 10, 0.002529, 0.445016, 1e-6);
    expect_interval(5, 10, 0.187086, 0.812914, 1e-6);
    expect_interval(10, 100, 0.049005, 0.176223, 1e-6);
    /* In huge samples it meets Poisson's interval for 10 events, and the normal one. */
    expect_interval(10, 10000000, 4.7954e-7, 18.3904e-7, 1e-10);
    expect_interval(10000, 100000, 0.1 - 0.001859, 0.1 + 0.001859, 2e-5);
    g_assert_true(isnan(qc_proportion_estimate(0, 0, 0.95).high));
}

static void
test_p_chart_has_three_sigma_limits(void)
{
    /* 347 in 1500: 0.231333 ± 3 × √(0.231333 × 0.768667 / 50) */
    const int counts[MAX_POINTS] = {12, 15, 8, 10, 4,  7,  16, 9,  14, 10, 5,  6, 17, 12, 22,
                                    8,  10, 5, 13, 11, 20, 18, 24, 15, 9,  12, 7, 13, 9,  6};
    QcControlPoint points[MAX_POINTS];

    for (int i = 0; i < MAX_POINTS; i++)
        points[i] = (QcControlPoint){counts[i] / 50.0, 50};
    g_assert_cmpfloat_with_epsilon(qc_control_chart_shares(points, MAX_POINTS), 0.231333, 1e-6);
    for (int i = 0; i < MAX_POINTS; i++) {
        g_assert_cmpfloat_with_epsilon(points[i].lower, 0.052428, 1e-6);
        g_assert_cmpfloat_with_epsilon(points[i].upper, 0.410239, 1e-6);
        g_assert_cmpuint(points[i].signals, ==, counts[i] > 20 ? QC_SIGNAL_ABOVE : 0);
    }
}

static void
test_p_chart_takes_no_lone_defective_for_a_signal(void)
{
    /* At 0.1 %, a sample of 80 has a defective 7.7 % of the time, 2 or more 0.30 %, and 3 or more
     * 0.008 %. Three sigma would put the limit at 0.93 units. */
    QcControlPoint points[] = {
        {0, 4760}, {1 / 80.0, 80}, {2 / 80.0, 80}, {3 / 80.0, 80}, {0, 1000}};

    g_assert_cmpfloat_with_epsilon(qc_control_chart_shares(points, 5), 0.001, 1e-12);
    g_assert_cmpfloat(points[1].upper, ==, 2 / 80.0);
    g_assert_cmpfloat(points[1].lower, ==, 0);
    g_assert_cmpuint(points[1].signals | points[2].signals, ==, 0);
    g_assert_cmpuint(points[3].signals, ==, QC_SIGNAL_ABOVE);
}

/* @expected has a character for each value: its signals in base 36. */
static QcControlPoint
expect_signals(const double *values, const char *expected)
{
    QcControlPoint points[MAX_POINTS] = {0};
    char found[MAX_POINTS + 1] = "";
    int n = (int)strlen(expected);

    for (int i = 0; i < n; i++)
        points[i].value = values[i];
    qc_control_chart_individuals(points, n);
    for (int i = 0; i < n; i++)
        found[i] = "0123456789abcdefghijklmnopqrstuvwxyz"[MIN(points[i].signals, 35)];
    g_assert_cmpstr(found, ==, expected);
    return points[0];
}

static void
test_individuals_have_limits_from_the_moving_range(void)
{
    /* 50.81 ± 3 × (16.9 / 9) / 1.128 */
    const double values[] = {49.6, 47.6, 49.9, 51.3, 47.8, 51.2, 52.6, 52.4, 53.6, 52.1};
    QcControlPoint point = expect_signals(values, "0000000000");

    g_assert_cmpfloat_with_epsilon(point.lower, 45.8159, 1e-4);
    g_assert_cmpfloat_with_epsilon(point.upper, 55.8041, 1e-4);
}

static void
test_each_rule_marks_the_point_that_completes_it(void)
{
    expect_signals((double[]){5, 6, 5, 6, 5, 6, 5, 13}, "00000001");
    expect_signals((double[]){6, 5, 6, 5, 6, 5, 6, -2}, "00000002");
    expect_signals((double[]){5, 6, 5, 6, 5, 6, 5, 6, 5, 8.5, 8.4, 6}, "000000000040");
    expect_signals((double[]){6, 7, 6, 7, 6, 7, 6, 7, 6, 7, 3, 5, 4}, "0000000088000");
    expect_signals((double[]){9, 1, 2, 3, 4, 5, 6, 1, 9}, "000000g00");
    expect_signals((double[]){1, 9, 8, 7, 6, 5, 4, 9, 1}, "000000w00");
    /* An equal value ends a trend. */
    expect_signals((double[]){9, 1, 2, 3, 3, 4, 5, 6, 1, 9}, "0000000000");
}

static void
test_few_or_equal_points_give_no_signal(void)
{
    g_assert_true(isnan(expect_signals((double[]){1, 1, 1, 90}, "0000").upper));
    expect_signals((double[]){.1, .1, .1, .1, .1, .1, .1, .1, .1, .1}, "0000000000");
    g_assert_true(isnan(qc_control_chart_individuals(NULL, 0)));
    g_assert_true(isnan(qc_control_chart_shares(NULL, 0)));
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/proportion/exact", test_interval_is_exact);
    g_test_add_func("/control/p/three-sigma", test_p_chart_has_three_sigma_limits);
    g_test_add_func("/control/p/rare", test_p_chart_takes_no_lone_defective_for_a_signal);
    g_test_add_func("/control/individuals/limits",
                    test_individuals_have_limits_from_the_moving_range);
    g_test_add_func("/control/individuals/rules", test_each_rule_marks_the_point_that_completes_it);
    g_test_add_func("/control/individuals/quiet", test_few_or_equal_points_give_no_signal);
    return g_test_run();
}
