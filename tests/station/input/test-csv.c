#include <math.h>

#include "station/input/csv.h"
#include "tests/criteria/refusal.h"

static const QcCsvColumn columns[] = {
    {"serial", "s/n", TRUE}, {"length_mm", "length"}, {"count"}, {"date"}, {NULL}};

static QcCsv *
parse_as(const char *text, const char *saved_as, const char *encoding, GError **error)
{
    gsize size;
    char *data = g_convert(text, -1, saved_as, "UTF-8", NULL, &size, NULL);
    g_autoptr(GBytes) bytes = g_bytes_new_take(data, size);

    g_assert_nonnull(data);
    return qc_csv_parse(bytes, "f.csv", encoding, columns, error);
}

static QcCsv *
parse(const char *text, GError **error)
{
    return parse_as(text, "UTF-8", NULL, error);
}

static void
test_every_layout_reads_alike(void)
{
    static const char *const layouts[] = {
        "serial,length_mm\n007,0.15\n",
        "\ufeffserial,length_mm\r\n007,0.15",
        "Length (mm);SERIAL\r0,15;007\r",
        "sep=;\nFindings, week 51\n\n S/N ; Length\n;\n\"007\";0,15 mm\n\n",
        "serial\tnote\tlength_mm\n007\u00a0\t3.2\" panel\t1.5E-01\n",
        "serial,length_mm,\n=\"007\",\"0,15\",\nserial,length_mm,\n",
    };

    for (gsize i = 0; i < G_N_ELEMENTS(layouts); i++) {
        g_autoptr(GError) error = NULL;
        g_autoptr(QcCsv) csv = parse(layouts[i], &error);
        double length;

        g_assert_no_error(error);
        g_assert_cmpint(qc_csv_count_rows(csv), ==, 1);
        g_assert_cmpstr(qc_csv_get_text(csv, 0, "serial"), ==, "007");
        g_assert_true(qc_csv_get_number(csv, 0, "length_mm", &length, NULL));
        g_assert_cmpfloat(length, ==, 0.15);
    }
}

static void
test_every_encoding_reads_alike(void)
{
    static const struct {
        const char *serial, *saved_as, *option;
    } cases[] = {
        {"Größe Müller", "WINDOWS-1252"}, {"久正光電", "UTF-16"},     {"久正光電", "UTF-16BE"},
        {"久正光電", "BIG5", "big5"},     {"深圳显示", "GBK", "gbk"}, {"久正", "UTF-16", "big5"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *text = g_strdup_printf("serial\n%s\n", cases[i].serial);
        g_autoptr(GError) error = NULL;
        g_autoptr(QcCsv) csv = parse_as(text, cases[i].saved_as, cases[i].option, &error);

        g_assert_no_error(error);
        g_assert_cmpstr(qc_csv_get_text(csv, 0, "serial"), ==, cases[i].serial);
    }
}

static void
test_chinese_is_never_read_as_western(void)
{
    static const char *const cases[][2] = {{"serial\n久正光電\n", "BIG5"}, {"serial\n深\n", "GBK"}};

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;

        g_assert_null(parse_as(cases[i][0], cases[i][1], NULL, &error));
        assert_refusal(error, "f.csv: line 2", "--encoding");
    }
}

static void
test_a_broken_table_is_refused(void)
{
    static const char *const cases[][2] = {
        {"", "empty"},
        {"length\n1\n", "\"serial\""},
        {"serial,S/N\n1,2\n", "two columns"},
        {"serial,length\r\n\r\n1,0,15\r\n", "row 3 has more cells"},
        {"serial,length\n1,2\n\"2,3\n4,5\n", "row 3 opens a quotation"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;

        g_assert_null(parse(cases[i][0], &error));
        assert_refusal(error, "f.csv: ", cases[i][1]);
    }
}

/* NAN stands for a refusal. */
static void
test_a_number_is_read_only_if_it_has_one_reading(void)
{
    static const struct {
        const char *text;
        double length, count;
    } cases[] = {
        {"serial,length,count\nA,1.125,\"1,000\"\n", 1.125, 1000},
        {"serial;length;count\nA;1,125;1.250\n", NAN, 1250},
        {"serial;length;count\nA;1,125;1.000\nB;0,5\n", 1.125, 1000},
        {"serial;length;count\nA;0.125;1 000\n", 0.125, 1000},
        {"serial,length,count\nA,nan,1.000\n", NAN, NAN},
        {"serial,length,count\nA,1e999,2.5\n", NAN, NAN},
        {"serial,length,count\nA,0x10,-1\n", NAN, NAN},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(QcCsv) csv = parse(cases[i].text, NULL);
        g_autoptr(GError) bad_length = NULL;
        g_autoptr(GError) bad_count = NULL;
        double length;
        int count;

        if (qc_csv_get_number(csv, 0, "length_mm", &length, &bad_length))
            g_assert_cmpfloat(length, ==, cases[i].length);
        else
            assert_refusal(bad_length, isnan(cases[i].length) ? "f.csv: row 2" : "-", "length_mm");
        if (qc_csv_get_count(csv, 0, "count", &count, &bad_count))
            g_assert_cmpfloat(count, ==, cases[i].count);
        else
            assert_refusal(bad_count, isnan(cases[i].count) ? "f.csv: row 2" : "-", "count");
    }
}

static void
test_a_date_is_read_only_if_it_has_one_reading(void)
{
    static const char *const cases[][2] = {
        {"2026-02-01", "2026-02-01"},
        {"2026/2/1 08:30", "2026-02-01"},
        {"1.2.2026", "2026-02-01"},
        {"1-Feb-2026", "2026-02-01"},
        {"February 1, 2026", "2026-02-01"},
        {"01/02/2026\nB;25/02/2026", "2026-02-01"},
        {"01/02/2026\nB;02/25/2026", "2026-01-02"},
        {"02/02/2026", "2026-02-02"},
        {"01/02/2026", NULL},
        {"01/02/26", NULL},
        {"2026-02-30", NULL},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *text = g_strdup_printf("serial;date\nA;%s\n", cases[i][0]);
        g_autoptr(QcCsv) csv = parse(text, NULL);
        g_autofree char *date = NULL;

        g_assert_cmpint(qc_csv_get_date(csv, 0, "date", &date, NULL), ==, cases[i][1] != NULL);
        g_assert_cmpstr(date, ==, cases[i][1]);
    }
}

static void
test_a_rounded_serial_is_refused(void)
{
    g_autoptr(QcCsv) csv = parse("serial\n1.23457E+11\n", NULL);
    g_autoptr(GError) error = NULL;
    const char *serial;

    g_assert_false(qc_csv_get_code(csv, 0, "serial", &serial, &error));
    assert_refusal(error, "f.csv: row 2, column serial", "as text");
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/csv/every-layout-reads-alike", test_every_layout_reads_alike);
    g_test_add_func("/csv/every-encoding-reads-alike", test_every_encoding_reads_alike);
    g_test_add_func("/csv/chinese-is-never-western", test_chinese_is_never_read_as_western);
    g_test_add_func("/csv/broken-table", test_a_broken_table_is_refused);
    g_test_add_func("/csv/numbers", test_a_number_is_read_only_if_it_has_one_reading);
    g_test_add_func("/csv/dates", test_a_date_is_read_only_if_it_has_one_reading);
    g_test_add_func("/csv/rounded-serial", test_a_rounded_serial_is_refused);
    return g_test_run();
}
