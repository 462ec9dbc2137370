#include "reports/data/emitter.h"
#include "reports/data/spelling.h"

static void
test_numbers_are_short_and_exact(void)
{
    static const struct {
        double value;
        const char *text;
    } cases[] = {
        {0.1, "0.1"},
        {-0.0, "0"},
        {1.0 / 3, "0.3333333333333333"},
        {-1500, "-1500"},
        {2e-7, "0.0000002"},
        {-0.05, "-0.05"},
        {2e-12, "2e-12"},
        {1e6, "1000000"},
        {NAN, ""},
        {0.1 + 0.2, "0.30000000000000004"},
        {INFINITY, ""},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        QcNumberText number = qc_spell_number(cases[i].value);

        g_assert_cmpstr(number.text, ==, cases[i].text);
    }
}

static void
test_numbers_read_back_as_they_were(void)
{
    for (int i = 0; i < 20000; i++) {
        double any = g_test_rand_double_range(-1, 1) * pow(10, g_test_rand_int_range(-12, 12));
        double value = i % 2 == 0 ? any : qc_number_round(any);
        QcNumberText number = qc_spell_number(value);

        g_assert_cmpfloat(g_ascii_strtod(number.text, NULL), ==, value);
    }
}

static gboolean
drain_to_string(gpointer text, const char *bytes, size_t n_bytes)
{
    g_string_append_len(text, bytes, (gssize)n_bytes);
    return TRUE;
}

static void
test_json_is_escaped_and_mended(void)
{
    g_autoptr(GString) text = g_string_new(NULL);
    g_autoptr(QcSink) sink = qc_sink_new(drain_to_string, text);
    g_autoptr(QcEmitter) out = qc_emitter_new(sink, FALSE);

    qc_emit_array(out, "a\"");
    qc_emit_text(out, NULL, "[)>\x1e\\ 液\xff\n");
    qc_emit_int(out, NULL, G_MININT64);
    qc_emit_number(out, NULL, NAN);
    qc_emit_end_array(out);
    g_assert_true(qc_emitter_finish(out, NULL));
    g_assert_cmpstr(text->str, ==,
                    "{\"a\\\"\":[\"[)>\\u001e\\\\ 液\ufffd\\u000a\",-9223372036854775808,null]}\n");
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
    g_test_add_func("/spelling/numbers-read-back", test_numbers_read_back_as_they_were);
    g_test_add_func("/spelling/json-is-escaped-and-mended", test_json_is_escaped_and_mended);
    g_test_add_func("/spelling/times-are-utc", test_times_are_utc_to_the_microsecond);
    return g_test_run();
}
