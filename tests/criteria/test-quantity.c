#include "criteria/quantity.h"
#include "tests/criteria/refusal.h"

static void
test_converts_exactly(void)
{
    static const struct {
        const char *text;
        const char *unit;
        double value;
    } cases[] = {
        {"1.5 mA", "mA", 1.5},      {"1500 uA", "mA", 1.5},     {"1500 \u00b5A", "mA", 1.5},
        {"1500\u03bcA", "mA", 1.5}, {"0.0015 A", "mA", 1.5},    {"1.5e-3 A", "mA", 1.5},
        {"4.1 mV", "V", 0.0041},    {"1.53 ms", "ns", 1530000}, {"-0.3 V", "V", -0.3},
        {"+70 °C", "°C", 70},       {"20 Cd/m²", "cd/m2", 20},  {"70 %", "%", 70},
        {"10 Mohm", "ohm", 1e7},    {"10 mohm", "ohm", 0.01},   {"2 k\u03a9", "ohm", 2000},
        {"48 h", "min", 2880},      {"10 min", "ms", 600000},   {"571 nm", "um", 0.571},
        {"35°", "deg", 35},         {".5\u00a0mm", "mm", 0.5},  {"9", "", 9},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;
        double value = 0;

        qc_quantity_parse(cases[i].text, cases[i].unit, &value, &error);
        g_assert_no_error(error);
        g_assert_cmpfloat(value, ==, cases[i].value);
    }
}

static void
test_refuses_with_the_cause(void)
{
    static const char *const cases[][2] = {
        {"1.5 V", "is a voltage, not a current"},
        {"1.5", "has no unit; write a number and one of: A, mA, uA, nA"},
        {"1,5 mA", "comma"},
        {"1.5 MA", "unknown unit"},
        {"1.5 mA max", "unknown unit"},
        {"1.5.1 mA", "unknown unit"},
        {"0x10 mA", "unknown unit"},
        {"1 \xff", "unknown unit"},
        {"nan mA", "finite number"},
        {"-inf mA", "finite number"},
        {"", "finite number"},
        {"1e999 mA", "exponent"},
        {"10000000000000000000000000000000000000000 mA", "digits"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;
        double value;

        g_assert_false(qc_quantity_parse(cases[i][0], "mA", &value, &error));
        assert_refusal(error, "'", cases[i][1]);
    }
}

static void
test_names_the_written_unit(void)
{
    g_assert_cmpstr(qc_quantity_get_unit("3 \u00b5A", NULL), ==, "uA");
    g_assert_cmpstr(qc_quantity_get_unit("650 gf/cm", NULL), ==, "gf/cm");
    g_assert_cmpstr(qc_quantity_get_unit("10", NULL), ==, "");
    g_assert_null(qc_quantity_get_unit("3 furlongs", NULL));
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/quantity/converts-exactly", test_converts_exactly);
    g_test_add_func("/quantity/refuses-with-the-cause", test_refuses_with_the_cause);
    g_test_add_func("/quantity/names-the-written-unit", test_names_the_written_unit);
    return g_test_run();
}
