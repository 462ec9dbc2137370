#include "reports/data/spelling.h"

static void
test_numbers_are_short_and_exact(void)
{
    static const struct {
        double value;
        const char *text;
    } cases[] = {
        {0.1, "0.1"},    {-0.0, "0"}, {1.0 / 3, "0.3333333333333333"},    {-1500, "-1500"},
        {2e-7, "2e-07"}, {NAN, ""},   {0.1 + 0.2, "0.30000000000000004"}, {INFINITY, ""},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        QcNumberText number = qc_spell_number(cases[i].value);

        g_assert_cmpstr(number.text, ==, cases[i].text);
    }
}

static void
test_times_are_utc_to_the_microsecond(void)
{
    QcTimeText leap_day = qc_spell_time(G_GINT64_CONSTANT(1709251199000042));
    QcTimeText never = qc_spell_time(0);

    g_assert_cmpstr(leap_day.text, ==, "2024-02-29T23:59:59.000042Z");
    g_assert_cmpstr(never.text, ==, "");
}

int
main(int argc, char **argv)
{
    g_setenv("TZ", "CST-8", TRUE);
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/spelling/numbers-are-short-and-exact", test_numbers_are_short_and_exact);
    g_test_add_func("/spelling/times-are-utc", test_times_are_utc_to_the_microsecond);
    return g_test_run();
}
