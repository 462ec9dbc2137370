#include "criteria/statistics/histogram.h"
#include "criteria/statistics/summary.h"

#define SUMMARISE(values) qc_summarise(values, G_N_ELEMENTS(values))

/* The mean is 5 and the squared distances add up to 32, so the deviation is the root of 32 / 7. */
static const double eight[] = {2, 4, 4, 4, 5, 5, 7, 9};

static void
test_summary_matches_worked_values(void)
{
    QcSummary summary = SUMMARISE(eight);

    g_assert_cmpint(summary.n, ==, 8);
    g_assert_cmpfloat(summary.min, ==, 2);
    g_assert_cmpfloat(summary.max, ==, 9);
    g_assert_cmpfloat_with_epsilon(summary.mean, 5, 1e-12);
    g_assert_cmpfloat_with_epsilon(summary.deviation, 2.138089935299395, 1e-12);
}

static void
test_close_readings_keep_their_spread(void)
{
    static const double values[] = {1e9 + 4, 1e9 + 7, 1e9 + 13, 1e9 + 16};

    g_assert_cmpfloat_with_epsilon(SUMMARISE(values).deviation, sqrt(30), 1e-6);
}

static void
test_ppk_takes_the_nearer_limit(void)
{
    static const double values[] = {14, 16, 18}; /* mean 16, deviation 2 */
    static const struct {
        QcRange limits;
        double ppk;
    } cases[] = {
        {{.min = 8, .max = 20}, 4.0 / 6},    {{.min = 13, .max = 40}, 3.0 / 6},
        {{.min = 8, .max = NAN}, 8.0 / 6},   {{.min = NAN, .max = 22}, 1},
        {{.min = NAN, .max = 13}, -3.0 / 6},
    };
    QcSummary summary = SUMMARISE(values);

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++)
        g_assert_cmpfloat_with_epsilon(qc_summary_get_ppk(&summary, &cases[i].limits), cases[i].ppk,
                                       1e-12);
    g_assert_true(isnan(qc_summary_get_ppk(&summary, &QC_RANGE_OPEN)));
}

static void
test_no_spread_gives_no_ppk(void)
{
    static const double equal[] = {0.1, 0.1, 0.1};
    const QcRange limits = {.min = 0, .max = 1};

    g_assert_true(isnan(qc_summarise(equal, 0).mean));
    g_assert_true(isnan(qc_summarise(equal, 1).deviation));
    g_assert_cmpfloat(qc_summarise(equal, 3).deviation, ==, 0);
    for (int n = 0; n <= 3; n++) {
        QcSummary summary = qc_summarise(equal, n);

        g_assert_true(isnan(qc_summary_get_ppk(&summary, &limits)));
    }
}

static void
test_reading_on_an_edge_is_in_the_upper_bin(void)
{
    static const double values[] = {0.05, 0.29, 0.3, 0.3, 0.7};
    static const int expected[] = {1, 0, 1, 2, 0, 0, 0, 1, 0, 0, 0, 0};
    QcHistogram histogram =
        qc_histogram_count(values, G_N_ELEMENTS(values), &(QcRange){.min = NAN, .max = 1});

    g_assert_cmpfloat(qc_histogram_get_edge(&histogram, 0), ==, 0);
    g_assert_cmpfloat(qc_histogram_get_edge(&histogram, 3), ==, 0.3);
    g_assert_cmpmem(histogram.counts, histogram.n_bins * sizeof(int), expected, sizeof expected);
}

static void
expect_bins_to_hold(const double *values, int n, const QcRange *limits)
{
    QcHistogram histogram = qc_histogram_count(values, n, limits);
    int total = 0;

    g_assert_cmpint(histogram.n_bins, <=, QC_MAX_BINS);
    g_assert_false(limits->min < qc_histogram_get_edge(&histogram, 0));
    g_assert_false(limits->max >= qc_histogram_get_edge(&histogram, histogram.n_bins));
    for (int bin = 0; bin < histogram.n_bins; bin++) {
        double from = qc_histogram_get_edge(&histogram, bin);
        double to = qc_histogram_get_edge(&histogram, bin + 1);
        int inside = 0;

        for (int i = 0; i < n; i++)
            inside += values[i] >= from && values[i] < to;
        g_assert_cmpint(histogram.counts[bin], ==, inside);
        total += inside;
    }
    g_assert_cmpint(total, ==, n);
}

static void
test_bins_hold_every_reading_and_limit(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    double values[300];

    for (int trial = 0; trial < 300; trial++) {
        int n = g_rand_int_range(random, 1, G_N_ELEMENTS(values));
        double centre = g_rand_double_range(random, -1, 1) * pow(10, trial % 7 - 3);
        double spread = trial % 10 == 0 ? 0 : fabs(centre) * pow(10, 1 - trial % 8);
        QcRange limits = QC_RANGE_OPEN;

        for (int i = 0; i < n; i++)
            values[i] = qc_number_round(centre + spread * g_rand_double_range(random, -1, 1));
        if (trial % 2 == 0)
            limits.max = qc_number_round(centre + 2 * spread);
        if (trial % 3 == 0)
            limits.min = qc_number_round(centre - spread / 2);
        expect_bins_to_hold(values, n, &limits);
    }
    g_assert_cmpint(qc_histogram_count(values, 0, &QC_RANGE_OPEN).n_bins, ==, 0);
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/summary/worked", test_summary_matches_worked_values);
    g_test_add_func("/summary/close", test_close_readings_keep_their_spread);
    g_test_add_func("/ppk/nearer-limit", test_ppk_takes_the_nearer_limit);
    g_test_add_func("/ppk/no-spread", test_no_spread_gives_no_ppk);
    g_test_add_func("/histogram/edge", test_reading_on_an_edge_is_in_the_upper_bin);
    g_test_add_func("/histogram/whole", test_bins_hold_every_reading_and_limit);
    return g_test_run();
}
