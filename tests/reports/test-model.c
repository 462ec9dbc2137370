#include "reports/certificate.h"
#include "tests/db/scratch.h"

static QcStep *
add_step(QcRun *run, const char *name, QcStepVerdict verdict)
{
    QcStep *step = qc_step_new(run->steps->len, name, "3.2");

    step->verdict = verdict;
    step->defect_class = verdict == QC_STEP_FAIL ? QC_CLASS_MAJOR : QC_CLASS_NONE;
    step->detail = g_strdup("detail");
    g_ptr_array_add(run->steps, step);
    return step;
}

static void
add_current(QcStep *step, const char *point, double value)
{
    QcMeasurement reading = {
        .name = g_strdup("idd"),
        .point = g_strdup(point),
        .value = value,
        .unit = g_strdup("mA"),
        .range = {.min = NAN, .max = 20},
        .clause = g_strdup("1.5"),
        .passed = value <= 20,
    };

    g_ptr_array_add(step->measurements, g_memdup2(&reading, sizeof reading));
}

static void
add_mark(QcStep *step, const char *kind, QcStanding standing, const char *reason, gboolean breach)
{
    g_autoptr(QcFinding) mark = qc_finding_new(kind);
    QcClass defect_class = standing == QC_STANDING_DEFECT ? QC_CLASS_MINOR : QC_CLASS_NONE;
    const QcRuling ruling = {standing, defect_class, (char *)reason, (char *)"3.2 item 3"};

    mark->x_mm = step->findings->len;
    qc_graded_findings_add(step->findings, mark, &ruling);
    if (breach)
        qc_breaches_add(step->breaches, &ruling);
}

static void
store(Scratch *scratch, QcRun *run, QcVerdict verdict)
{
    for (guint i = 0; i < run->steps->len; i++)
        g_assert_true(qc_db_add_step(scratch->db, run, run->steps->pdata[i], NULL));
    scratch_finish(scratch->db, run, verdict);
}

static void
test_and_void(Scratch *scratch, const char *serial)
{
    g_autoptr(QcRun) run = scratch_start(scratch->db, scratch->lot, serial);
    const QcVoid voided = {(char *)"bent socket", (char *)"inspector-1", (char *)"lead", 1};

    scratch_finish(scratch->db, run, QC_VERDICT_FAIL);
    g_assert_true(qc_db_add_void(scratch->db, scratch->lot->id, run->id, &voided, NULL));
}

static void
test_yields_follow_first_and_last_valid_attempts(Scratch *scratch, gconstpointer data)
{
    scratch_test_unit(scratch, "at-once", QC_VERDICT_ERROR);
    scratch_test_unit(scratch, "at-once", QC_VERDICT_PASS);
    scratch_test_unit(scratch, "retested", QC_VERDICT_FAIL);
    scratch_test_unit(scratch, "retested", QC_VERDICT_PASS);
    scratch_test_unit(scratch, "retested", QC_VERDICT_ABORTED);
    test_and_void(scratch, "voided");
    scratch_test_unit(scratch, "voided", QC_VERDICT_PASS);
    scratch_test_unit(scratch, "bad", QC_VERDICT_FAIL);
    test_and_void(scratch, "only-voided");
    scratch_test_unit(scratch, "never-valid", QC_VERDICT_INCOMPLETE);

    g_autoptr(QcReport) report = qc_report_read(scratch->db, "L1", NULL);

    g_assert_cmpint(report->yield.units, ==, 4);
    g_assert_cmpfloat(report->yield.first_pass_share, ==, 0.25);
    g_assert_cmpfloat(report->yield.final_share, ==, 0.75);
}

static void
measure_unit(Scratch *scratch, const char *serial, double current_ma, QcVerdict verdict)
{
    g_autoptr(QcRun) run = scratch_start(scratch->db, scratch->lot, serial);
    QcStep *step = add_step(run, "supply-current", QC_STEP_PASS);

    add_current(step, "all-off", 1);
    add_current(step, "all-on", current_ma);
    store(scratch, run, verdict);
}

static void
test_series_take_each_unit_once(Scratch *scratch, gconstpointer data)
{
    measure_unit(scratch, "A", 99, QC_VERDICT_ERROR);
    measure_unit(scratch, "A", 15, QC_VERDICT_PASS);
    measure_unit(scratch, "B", 18, QC_VERDICT_PASS);
    measure_unit(scratch, "C", 21, QC_VERDICT_FAIL);
    measure_unit(scratch, "C", 10, QC_VERDICT_PASS);

    g_autoptr(QcReport) report = qc_report_read(scratch->db, "L1", NULL);

    g_assert_cmpuint(report->series->len, ==, 2);

    const QcSeries *light = report->series->pdata[0];
    const QcSeries *heavy = report->series->pdata[1];

    g_assert_true(heavy->charted && !light->charted && isnan(light->ppk));
    g_assert_cmpstr(heavy->title, ==, "Supply current, all-on");
    g_assert_cmpint(heavy->summary.n, ==, 3);
    g_assert_cmpint(heavy->out_of_limits, ==, 1);
    g_assert_cmpfloat_with_epsilon(heavy->ppk, (20 - 18) / (3 * 3.0), 1e-12);
}

static void
note_defect(const QcDefect *defect, gpointer text)
{
    g_string_append_printf(text, "%s%s", defect->follows_from_pin ? "~" : "", defect->name);
    for (guint i = 0; i < defect->findings->len; i++)
        g_string_append_printf(text, "@%g",
                               ((QcGradedFinding *)defect->findings->pdata[i])->finding->x_mm);
    g_string_append_c(text, ' ');
}

static void
note_defects(const QcAttempt *attempt, gpointer text)
{
    g_string_append_printf(text, "%s: ", attempt->run->serial);
    qc_run_visit_defects(attempt->run, note_defect, text);
}

static void
test_pareto_counts_the_defects_that_the_tally_counts(Scratch *scratch, gconstpointer data)
{
    g_autoptr(QcRun) marked = scratch_start(scratch->db, scratch->lot, "marked");
    g_autoptr(QcRun) allowed = scratch_start(scratch->db, scratch->lot, "allowed");
    g_autoptr(GString) text = g_string_new(NULL);
    int defects[QC_N_CLASSES];
    QcStep *step;

    add_step(marked, "bus", QC_STEP_FAIL);
    add_step(marked, "ddram", QC_STEP_FAIL);
    step = add_step(marked, "appearance", QC_STEP_FAIL);
    step->defect_class = QC_CLASS_MINOR;
    add_mark(step, "spot", QC_STANDING_DEFECT, "2 spots; 1 allowed", TRUE);
    add_mark(step, "scratch", QC_STANDING_DEFECT, "too long", TRUE);
    add_mark(step, "scratch", QC_STANDING_DEFECT, "too long", TRUE);
    add_mark(step, "spot", QC_STANDING_DEFECT, "2 spots; 1 allowed", FALSE);
    add_mark(step, "chip", QC_STANDING_UNDECIDED, "no depth", TRUE);
    store(scratch, marked, QC_VERDICT_FAIL);
    add_mark(add_step(allowed, "appearance", QC_STEP_PASS), "spot", QC_STANDING_ALLOWED, "small",
             FALSE);
    store(scratch, allowed, QC_VERDICT_PASS);
    measure_unit(scratch, "clean", 1, QC_VERDICT_PASS);
    scratch->lot->plan.scheme.counting = QC_COUNTING_DEFECTS;

    g_autoptr(QcLotProgress) counted = qc_db_get_progress(scratch->db, scratch->lot, NULL);
    g_autoptr(QcReport) report = qc_report_read(scratch->db, "L1", NULL);

    memcpy(defects, qc_sample_find_unit(counted->sample, "marked")->place.defects, sizeof defects);
    g_assert_true(
        qc_report_visit_flawed_attempts(report, QC_FLAW_COUNTED, note_defects, text, NULL));
    g_assert_cmpstr(text->str, ==, "marked: bus ~ddram spot@0@3 scratch@1 scratch@2 ");
    g_string_truncate(text, 0);
    g_assert_true(qc_report_visit_flawed_attempts(report, QC_FLAW_OTHER, note_defects, text, NULL));
    g_assert_cmpstr(text->str, ==, "allowed: ");
    g_string_truncate(text, 0);
    for (guint i = 0; i < report->pareto->len; i++) {
        const QcParetoBar *bar = report->pareto->pdata[i];

        g_string_append_printf(text, "%s %d %g;", bar->name, bar->count, bar->cumulative);
        defects[bar->defect_class] -= bar->count;
    }
    g_assert_cmpstr(text->str, ==, "scratch 2 0.5;bus 1 0.75;spot 1 1;");
    g_assert_true(defects[QC_CLASS_MAJOR] == 0 && defects[QC_CLASS_MINOR] == 0);
}

/* A line for each row. It checks that each is full. */
static char *
read_certificate(const QcReport *report, QcCertificateLength length)
{
    g_autoptr(QcCertificate) certificate = qc_certificate_new(report, length);
    GString *text = g_string_new(NULL);

    for (guint i = 0; i < certificate->sections->len; i++) {
        const QcCertificateSection *section = certificate->sections->pdata[i];

        for (guint j = 0; j < section->rows->len; j++) {
            const QcCertificateRow *row = section->rows->pdata[j];
            int columns = 0;

            for (int k = 0; k < row->n_cells; k++) {
                g_string_append_printf(text, "%s|", row->cells[k].text);
                columns += row->cells[k].span;
            }
            g_assert_cmpint(columns, ==, QC_CERTIFICATE_COLUMNS);
            g_string_append_c(text, '\n');
        }
    }
    return g_string_free(text, FALSE);
}

static void
test_one_page_says_what_it_leaves_out(Scratch *scratch, gconstpointer data)
{
    for (int i = 0; i < 4; i++)
        test_and_void(scratch, "A");
    scratch_test_unit(scratch, "A", QC_VERDICT_PASS);

    g_autoptr(QcReport) report = qc_report_read(scratch->db, "L1", NULL);
    g_autofree char *page = read_certificate(report, QC_CERTIFICATE_ONE_PAGE);
    g_autofree char *full = read_certificate(report, QC_CERTIFICATE_IN_FULL);
    const char *last =
        "A, attempt 4 (fail): bent socket (inspector-1, approved by lead without a PIN)";

    g_assert_true(strstr(full, last) != NULL && strstr(full, " sheet ") == NULL);
    g_assert_true(strstr(page, last) == NULL && strstr(page, "first of 4 voided") != NULL);
    g_assert_nonnull(strstr(page, "First-pass yield|0.0 %|Final yield|100.0 %|"));
    g_assert_nonnull(strstr(page, report->audit_head.hash));
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    scratch_add_test("/model/yields", test_yields_follow_first_and_last_valid_attempts, NULL);
    scratch_add_test("/model/series", test_series_take_each_unit_once, NULL);
    scratch_add_test("/model/pareto", test_pareto_counts_the_defects_that_the_tally_counts, NULL);
    scratch_add_test("/certificate/one-page", test_one_page_says_what_it_leaves_out, NULL);
    return g_test_run();
}
