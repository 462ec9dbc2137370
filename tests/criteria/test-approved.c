#include "criteria/approved.h"

/* Narrows @range around a sample whose idd read 2 mA on all-on. */
static char *
narrow(double part_percent, double sample_percent, const char *point, QcRange *range)
{
    g_autoptr(QcApprovedSample) sample = qc_approved_sample_new("G1", sample_percent);
    char name[] = "idd", clause[] = "1.4";
    const QcLimit limit = {
        .name = name, .unit = "mA", .clause = clause, .approved_within_percent = part_percent};

    qc_approved_sample_add(sample, "idd", "all-on", 2);
    qc_approved_sample_add(sample, "luminance", NULL, 40);
    return qc_approved_sample_narrow(sample, &limit, point, range);
}

static void
test_open_range_closes_around_the_sample(void)
{
    QcRange range = QC_RANGE_OPEN;
    g_autofree char *clause = narrow(15, NAN, "all-on", &range);

    g_assert_cmpstr(clause, ==, "1.4; within 15 % of approved sample G1 (2 mA)");
    g_assert_true(qc_range_contains(&range, 1.7) && qc_range_contains(&range, 2.3));
    g_assert_false(qc_range_contains(&range, 1.69999) || qc_range_contains(&range, 2.30001));
}

static void
test_datasheet_limit_is_never_widened(void)
{
    QcRange range = {.min = 1, .max = 2.2, .min_exclusive = TRUE, .max_exclusive = TRUE};
    g_autofree char *clause = narrow(10, NAN, "all-on", &range);
    g_autofree char *text = qc_range_describe(&range, "mA");

    g_assert_nonnull(clause);
    g_assert_cmpstr(text, ==, "at least 1.8 and under 2.2 mA");
}

static void
test_sample_tolerance_overrides_the_part(void)
{
    QcRange range = QC_RANGE_OPEN;

    g_free(narrow(10, 50, "all-on", &range));
    g_assert_cmpfloat(range.max, ==, 3);
}

static void
test_sample_bears_only_on_its_own_readings(void)
{
    QcRange range = QC_RANGE_OPEN;

    g_assert_null(narrow(0, 50, "all-on", &range));
    g_assert_null(narrow(10, NAN, "all-off", &range));
    g_assert_null(narrow(10, NAN, NULL, &range));
    g_assert_null(
        qc_approved_sample_narrow(NULL, &(QcLimit){.approved_within_percent = 10}, NULL, &range));
    g_assert_true(qc_range_is_open(&range));
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/approved/open-range-closes-around-the-sample",
                    test_open_range_closes_around_the_sample);
    g_test_add_func("/approved/datasheet-limit-is-never-widened",
                    test_datasheet_limit_is_never_widened);
    g_test_add_func("/approved/sample-tolerance-overrides-the-part",
                    test_sample_tolerance_overrides_the_part);
    g_test_add_func("/approved/sample-bears-only-on-its-own-readings",
                    test_sample_bears_only_on_its_own_readings);
    return g_test_run();
}
