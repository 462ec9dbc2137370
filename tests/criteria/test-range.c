#include "criteria/range.h"

static void
test_ends_are_inside_unless_exclusive(void)
{
    QcRange closed = {4.0, 4.4};
    QcRange strict = {4.0, 4.4, TRUE, TRUE};

    g_assert_true(qc_range_contains(&closed, 4.0));
    g_assert_true(qc_range_contains(&closed, 4.4));
    g_assert_false(qc_range_contains(&closed, nextafter(4.4, 5)));
    g_assert_false(qc_range_contains(&closed, nextafter(4.0, 0)));
    g_assert_false(qc_range_contains(&strict, 4.0));
    g_assert_false(qc_range_contains(&strict, 4.4));
}

static void
test_only_finite_values_are_inside(void)
{
    QcRange open = QC_RANGE_OPEN;

    g_assert_true(qc_range_contains(&open, -1e30));
    g_assert_false(qc_range_contains(&open, NAN));
    g_assert_false(qc_range_contains(&open, INFINITY));
}

static void
test_is_described_in_words(void)
{
    static const struct {
        QcRange range;
        const char *text;
    } cases[] = {
        {{4.0, 4.4}, "4 to 4.4 V"},   {{NAN, 1.5}, "at most 1.5 V"},
        {{0, NAN, TRUE}, "over 0 V"}, {{1, 2, FALSE, TRUE}, "at least 1 and under 2 V"},
        {{NAN, NAN}, "no limit"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *text = qc_range_describe(&cases[i].range, "V");

        g_assert_cmpstr(text, ==, cases[i].text);
    }
}

static void
test_rounding_undoes_binary_error(void)
{
    g_assert_cmpfloat(qc_number_round((0.1 + 0.2) / 2), ==, 0.15);
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/range/ends-are-inside-unless-exclusive",
                    test_ends_are_inside_unless_exclusive);
    g_test_add_func("/range/only-finite-values-are-inside", test_only_finite_values_are_inside);
    g_test_add_func("/range/is-described-in-words", test_is_described_in_words);
    g_test_add_func("/range/rounding-undoes-binary-error", test_rounding_undoes_binary_error);
    return g_test_run();
}
