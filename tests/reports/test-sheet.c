#include "reports/xlsx/chart.h"

#include <glib/gstdio.h>
#include <minizip/unzip.h>
#include <signal.h>
#include <sys/resource.h>

#define SHORT_SHEET_ROWS 7 /* three above the table, three of it, and the note */

static const QcColumn columns[] = {{"No.", 10}, {"Name", 20}, {NULL}};

typedef struct {
    char *folder;
    char *path;
    QcBook book;
} Fixture;

static void
set_up(Fixture *fixture, gconstpointer data)
{
    fixture->folder = g_dir_make_tmp("lcdqc-XXXXXX", NULL);
    fixture->path = g_build_filename(fixture->folder, "book.xlsx", NULL);
    g_assert_true(qc_book_open(&fixture->book, fixture->path, "Lot 7", "SIMULATED", NULL));
    fixture->book.max_rows = SHORT_SHEET_ROWS;
}

static void
tear_down(Fixture *fixture, gconstpointer data)
{
    g_assert_no_errno(g_unlink(fixture->path));
    g_assert_no_errno(g_rmdir(fixture->folder));
    g_free(fixture->path);
    g_free(fixture->folder);
}

/* The first groups of @pattern's matches in one part of the file, each followed by "|". */
static void
expect_matches(const Fixture *fixture, const char *part, const char *pattern, const char *expected)
{
    g_autoptr(GRegex) regex = g_regex_new(pattern, 0, 0, NULL);
    g_autoptr(GString) actual = g_string_new(NULL);
    g_autoptr(GMatchInfo) match = NULL;
    unzFile zip = unzOpen64(fixture->path);
    char xml[16384] = {0};

    g_assert_cmpint(unzLocateFile(zip, part, 1), ==, UNZ_OK);
    unzOpenCurrentFile(zip);
    g_assert_cmpint(unzReadCurrentFile(zip, xml, sizeof xml - 1), <, sizeof xml - 1);
    unzClose(zip);
    for (g_regex_match(regex, xml, 0, &match); g_match_info_matches(match);
         g_match_info_next(match, NULL)) {
        g_autofree char *found = g_match_info_fetch(match, 1);

        g_string_append_printf(actual, "%s|", found);
    }
    g_assert_cmpstr(actual->str, ==, expected);
}

static void
expect_cells(const Fixture *fixture, int sheet, const char *expected)
{
    g_autofree char *part = g_strdup_printf("xl/worksheets/sheet%d.xml", sheet);

    expect_matches(fixture, part, "<[tv]>([^<]*)", expected);
}

static void
write_table(Fixture *fixture, int n_rows, const char *name)
{
    QcSheet sheet = qc_sheet_new_table(&fixture->book, "Rows", columns);

    for (int i = 1; i <= n_rows; i++) {
        qc_sheet_number(&sheet, QC_STYLE_NUMBER, i);
        qc_sheet_text(&sheet, QC_STYLE_CELL, name);
        qc_sheet_end_row(&sheet);
    }
    qc_sheet_end_table(&sheet, "None.");
    g_assert_true(qc_book_close(&fixture->book, NULL));
}

static void
test_rows_continue_on_further_sheets(Fixture *fixture, gconstpointer data)
{
    write_table(fixture, 7, "x");
    expect_matches(fixture, "xl/workbook.xml", "<sheet name=\"([^\"]*)", "Rows|Rows 2|Rows 3|");
    expect_cells(fixture, 1,
                 "Rows: Lot 7|SIMULATED|No.|Name|1|x|2|x|3|x|Continued on the sheet 'Rows 2'.|");
    expect_cells(fixture, 2,
                 "Rows, continued: Lot 7|SIMULATED|No.|Name|4|x|5|x|6|x|"
                 "Continued on the sheet 'Rows 3'.|");
    expect_cells(fixture, 3, "Rows, continued: Lot 7|SIMULATED|No.|Name|7|x|");
    expect_matches(fixture, "xl/worksheets/sheet2.xml", "autoFilter ref=\"([^\"]*)", "A3:B6|");
    expect_matches(fixture, "xl/worksheets/sheet3.xml", "autoFilter ref=\"([^\"]*)", "A3:B4|");
}

static void
test_a_table_that_just_fits_has_one_sheet(Fixture *fixture, gconstpointer data)
{
    write_table(fixture, 3, "x");
    expect_matches(fixture, "xl/workbook.xml", "<sheet name=\"([^\"]*)", "Rows|");
}

static void
test_text_that_xml_forbids_is_replaced(Fixture *fixture, gconstpointer data)
{
    write_table(fixture, 1, "a\xEF\xBF\xBF\xFF\x01");
    expect_cells(fixture, 1, "Rows: Lot 7|SIMULATED|No.|Name|1|a\uFFFD\uFFFD_x0001_|");
}

static void
test_text_that_looks_like_an_escape_is_kept(Fixture *fixture, gconstpointer data)
{
    write_table(fixture, 1, "_x0041_x0042_ _x41_");
    expect_cells(fixture, 1, "Rows: Lot 7|SIMULATED|No.|Name|1|_x005F_x0041_x005F_x0042_ _x41_|");
}

static void
test_a_chart_takes_no_name_for_a_formula(Fixture *fixture, gconstpointer data)
{
    QcSheet sheet = qc_sheet_new_page(&fixture->book, "Page", "Title", columns);
    lxw_chart *chart = qc_chart_new(&fixture->book, LXW_CHART_COLUMN, "=Page!A1", "=1+1", "\x01");
    QcCells cells = {"Page", 2, 0, 1, (double[]){5}};

    qc_chart_add_series(chart, "=Page!A2", &cells, &cells);
    qc_sheet_chart(&sheet, chart, 0, 2, 100);
    g_assert_true(qc_book_close(&fixture->book, NULL));
    expect_matches(fixture, "xl/charts/chart1.xml", "<c:f>([^<]*)", "Page!$A$3|Page!$A$3|");
}

/* The packed file is far under the limit, so only the library's unchecked writes fail. @data is
 * added to the rows' length to give the limit. */
static void
test_failed_scratch_write_is_noticed(Fixture *fixture, gconstpointer data)
{
    QcSheet sheet = qc_sheet_new_table(&fixture->book, "Rows", columns);
    struct rlimit usual;

    fixture->book.max_rows = LXW_ROW_MAX;
    for (int i = 0; i < 5000; i++) {
        qc_sheet_text(&sheet, QC_STYLE_CELL, "the same");
        qc_sheet_end_row(&sheet);
    }

    long limit = ftell(sheet.worksheet->optimize_tmpfile) + GPOINTER_TO_INT(data);

    signal(SIGXFSZ, SIG_IGN);
    getrlimit(RLIMIT_FSIZE, &usual);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){limit, usual.rlim_max});

    gboolean closed = qc_book_close(&fixture->book, NULL);

    setrlimit(RLIMIT_FSIZE, &usual);
    g_assert_false(closed);
    g_assert_cmpint(fixture->book.error, ==, LXW_NO_ERROR);
}

static void
add_test(const char *path, void (*test)(Fixture *, gconstpointer))
{
    g_test_add(path, Fixture, NULL, set_up, test, tear_down);
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_test("/sheet/continues", test_rows_continue_on_further_sheets);
    add_test("/sheet/just-fits", test_a_table_that_just_fits_has_one_sheet);
    add_test("/sheet/forbidden-text", test_text_that_xml_forbids_is_replaced);
    add_test("/sheet/escapes", test_text_that_looks_like_an_escape_is_kept);
    g_test_add("/book/rows-cut-short", Fixture, GINT_TO_POINTER(-1), set_up,
               test_failed_scratch_write_is_noticed, tear_down);
    g_test_add("/book/sheet-cut-short", Fixture, GINT_TO_POINTER(1), set_up,
               test_failed_scratch_write_is_noticed, tear_down);
    add_test("/chart/names", test_a_chart_takes_no_name_for_a_formula);
    return g_test_run();
}
