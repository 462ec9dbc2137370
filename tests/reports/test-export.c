#include "reports/export.h"
#include "reports/report.h"
#include "tests/db/scratch.h"

#include <glib/gstdio.h>
#include <minizip/unzip.h>
#include <signal.h>
#include <sys/resource.h>
#include <unistd.h>

static void
note_standing(const QcAttempt *attempt, gpointer text)
{
    g_string_append_printf(text, "%s=%s;", attempt->run->serial, attempt->standing);
}

static void
expect_standings(const QcReport *report, const char *expected)
{
    g_autoptr(GString) actual = g_string_new(NULL);

    g_assert_true(qc_report_visit_attempts(report, note_standing, actual, NULL));
    g_assert_cmpstr(actual->str, ==, expected);
}

static void
test_each_attempt_says_whether_it_counts(Scratch *scratch, gconstpointer data)
{
    qc_lot_free(scratch->lot);
    scratch->lot = scratch_new_lot(scratch, "L2", 100);
    scratch->lot->plan.classes[QC_CLASS_MAJOR].stages[0].n = 2;
    scratch->lot->plan.classes[QC_CLASS_MINOR].stages[0].n = 1;
    g_assert_true(qc_db_add_lot(scratch->db, scratch->lot, scratch->part, NULL));
    scratch_test_unit(scratch, "A", QC_VERDICT_ERROR);
    scratch_test_unit(scratch, "A", QC_VERDICT_PASS);
    scratch_test_unit(scratch, "A", QC_VERDICT_FAIL);
    scratch_test_unit(scratch, "A", QC_VERDICT_PASS);
    scratch_test_unit(scratch, "B", QC_VERDICT_PASS);
    scratch_test_unit(scratch, "C", QC_VERDICT_PASS);

    g_autoptr(QcReport) report = qc_report_read(scratch->db, "L2", NULL);

    expect_standings(
        report, "A=no: not valid;A=no: superseded;A=yes;A=no: retest;B=major only;C=no: surplus;");
}

static void
test_report_ignores_what_is_stored_meanwhile(Scratch *scratch, gconstpointer data)
{
    scratch_test_unit(scratch, "A", QC_VERDICT_PASS);

    g_autoptr(QcDb) reader = scratch_open(scratch->path);
    g_autoptr(QcReport) report = qc_report_read(reader, "L1", NULL);

    scratch_test_unit(scratch, "B", QC_VERDICT_PASS);
    expect_standings(report, "A=yes;");
}

static void
test_waivers_are_counted_by_reason(Scratch *scratch, gconstpointer data)
{
    static const char *const reasons[] = {"no meter", "meter away", "no meter"};

    for (size_t i = 0; i < G_N_ELEMENTS(reasons); i++) {
        g_autoptr(QcRun) run = scratch_start(scratch->db, scratch->lot, "A");
        g_autoptr(QcStep) step = qc_step_new(0, "luminance", NULL);

        step->verdict = QC_STEP_WAIVED;
        step->detail = g_strdup(reasons[i]);
        g_assert_true(qc_db_add_step(scratch->db, run, step, NULL));
    }

    g_autoptr(QcReport) report = qc_report_read(scratch->db, "L1", NULL);
    const QcStepCount *first = report->waivers->pdata[0];

    g_assert_cmpuint(report->waivers->len, ==, 2);
    g_assert_cmpstr(first->reason, ==, "no meter");
    g_assert_cmpint(first->count, ==, 2);
}

static void
test_closed_real_lot_has_no_warning(Scratch *scratch, gconstpointer data)
{
    qc_lot_free(scratch->lot);
    scratch->lot = scratch_new_lot(scratch, "L2", 5);
    scratch->lot->simulated = FALSE;
    g_assert_true(qc_db_add_lot(scratch->db, scratch->lot, scratch->part, NULL));
    scratch_reject_lot(scratch);

    g_autoptr(QcReport) report = qc_report_read(scratch->db, "L2", NULL);
    g_autofree char *status = qc_report_describe_status(report);

    g_assert_cmpstr(status, ==, "");
}

static void
expect_refusal(Scratch *scratch, const char *name, const char *words)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *path = g_build_filename(scratch->folder, name, NULL);

    g_assert_false(qc_report_export(scratch->db, "L1", path, &error));
    scratch_expect_error(&error, QC_ERROR_INPUT, words);
}

static void
test_bad_targets_are_refused(Scratch *scratch, gconstpointer data)
{
    g_autofree char *alias = g_build_filename(scratch->folder, "alias.xlsx", NULL);

    g_assert_no_errno(symlink(scratch->path, alias));
    expect_refusal(scratch, "alias.xlsx", "the database itself");
    expect_refusal(scratch, "report.doc", ".xlsx");
    for (guint i = 0; qc_report_get_extension(i) != NULL; i++) {
        g_autofree char *name = g_strconcat("missing/report", qc_report_get_extension(i), NULL);

        expect_refusal(scratch, name, "no folder");
    }
}

/* As on a disk that fills up once a file has @room bytes. */
static void
expect_old_file_to_stay(Scratch *scratch, const char *path, rlim_t room)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *before = scratch_describe_folder(scratch);
    struct rlimit usual;

    signal(SIGXFSZ, SIG_IGN);
    getrlimit(RLIMIT_FSIZE, &usual);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){room, usual.rlim_max});
    qc_report_export(scratch->db, "L1", path, &error);
    setrlimit(RLIMIT_FSIZE, &usual);
    scratch_expect_error(&error, QC_ERROR_STORAGE, path);

    g_autofree char *after = scratch_describe_folder(scratch);

    g_assert_cmpstr(after, ==, before);
}

/* @data is a limit on the size of any one file. */
static void
test_failed_write_keeps_the_old_file(Scratch *scratch, gconstpointer data)
{
    g_autofree char *path = g_build_filename(scratch->folder, "report.XLSX", NULL);

    for (int i = 0; i < 100; i++)
        scratch_test_unit(scratch, "A", QC_VERDICT_ERROR);
    g_assert_true(qc_report_export(scratch->db, "L1", path, NULL));
    expect_old_file_to_stay(scratch, path, GPOINTER_TO_INT(data));
}

static void
test_every_format_notices_a_full_disk(Scratch *scratch, gconstpointer data)
{
    scratch_reject_lot(scratch);
    for (guint i = 0; qc_report_get_extension(i) != NULL; i++) {
        g_autofree char *path =
            g_strconcat(scratch->folder, "/lot", qc_report_get_extension(i), NULL);
        GStatBuf whole;

        g_assert_true(qc_report_export(scratch->db, "L1", path, NULL));
        g_assert_no_errno(g_stat(path, &whole));
        expect_old_file_to_stay(scratch, path, 0);
        expect_old_file_to_stay(scratch, path, whole.st_size / 2);
        /* A packed file's size varies by some bytes with the time in it. */
        expect_old_file_to_stay(scratch, path, whole.st_size - 64);
    }
}

static void
test_last_bytes_of_a_sheet_are_not_lost(Scratch *scratch, gconstpointer data)
{
    g_autofree char *path = g_build_filename(scratch->folder, "report.xlsx", NULL);
    struct rlimit usual;
    unz_file_info summary;

    g_assert_true(qc_report_export(scratch->db, "L1", path, NULL));

    unzFile zip = unzOpen64(path);

    g_assert_cmpint(unzLocateFile(zip, "xl/worksheets/sheet1.xml", 1), ==, UNZ_OK);
    unzGetCurrentFileInfo(zip, &summary, NULL, 0, NULL, 0, NULL, 0);
    unzClose(zip);

    signal(SIGXFSZ, SIG_IGN);
    getrlimit(RLIMIT_FSIZE, &usual);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){summary.uncompressed_size - 100, usual.rlim_max});

    gboolean exported = qc_report_export(scratch->db, "L1", path, NULL);

    setrlimit(RLIMIT_FSIZE, &usual);
    g_assert_false(exported);
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    scratch_add_test("/report/standing", test_each_attempt_says_whether_it_counts, NULL);
    scratch_add_test("/report/snapshot", test_report_ignores_what_is_stored_meanwhile, NULL);
    scratch_add_test("/report/waivers", test_waivers_are_counted_by_reason, NULL);
    scratch_add_test("/report/no-warning", test_closed_real_lot_has_no_warning, NULL);
    scratch_add_test("/export/bad-targets", test_bad_targets_are_refused, NULL);
    scratch_add_test("/export/failed-write", test_failed_write_keeps_the_old_file,
                     GINT_TO_POINTER(2000));
    /* Room for the packed workbook, but not for its sheets before they are packed. */
    scratch_add_test("/export/failed-scratch-write", test_failed_write_keeps_the_old_file,
                     GINT_TO_POINTER(30000));
    scratch_add_test("/export/full-disk", test_every_format_notices_a_full_disk, NULL);
    scratch_add_test("/export/sheet-cut-short", test_last_bytes_of_a_sheet_are_not_lost, NULL);
    return g_test_run();
}
