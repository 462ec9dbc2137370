#include "station/outcome.h"

typedef struct {
    const char *path;
    QcStepVerdict steps[2];
    QcClass classes[2];
    QcVerdict verdict;
    QcClass defect_class;
} Case;

static const Case cases[] = {
    {"/outcome/waived-steps-allow-a-pass", {QC_STEP_PASS, QC_STEP_WAIVED}, {0}, QC_VERDICT_PASS},
    {"/outcome/a-step-not-run-earns-no-pass",
     {QC_STEP_PASS, QC_STEP_NOT_RUN},
     {0},
     QC_VERDICT_INCOMPLETE},
    {"/outcome/a-defect-outranks-pending-checks",
     {QC_STEP_PENDING, QC_STEP_FAIL},
     {0, QC_CLASS_MINOR},
     QC_VERDICT_FAIL,
     QC_CLASS_MINOR},
    {"/outcome/the-worst-class-counts",
     {QC_STEP_FAIL, QC_STEP_FAIL},
     {QC_CLASS_MINOR, QC_CLASS_MAJOR},
     QC_VERDICT_FAIL,
     QC_CLASS_MAJOR},
    {"/outcome/stopping-hides-no-defect",
     {QC_STEP_FAIL, QC_STEP_ABORTED},
     {QC_CLASS_MAJOR},
     QC_VERDICT_FAIL,
     QC_CLASS_MAJOR},
    {"/outcome/a-station-error-hides-no-defect",
     {QC_STEP_FAIL, QC_STEP_ERROR},
     {QC_CLASS_MAJOR},
     QC_VERDICT_FAIL,
     QC_CLASS_MAJOR},
};

static void
check_case(gconstpointer data)
{
    const Case *row = data;
    g_autoptr(QcRun) run = qc_run_new();

    for (int i = 0; i < 2; i++) {
        QcStep *step = qc_step_new(i, "step", "1.1");

        step->verdict = row->steps[i];
        step->defect_class = row->classes[i];
        g_ptr_array_add(run->steps, step);
    }
    qc_outcome_conclude(run);
    g_assert_cmpint(run->verdict, ==, row->verdict);
    g_assert_cmpint(run->defect_class, ==, row->defect_class);
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++)
        g_test_add_data_func(cases[i].path, &cases[i], check_case);
    return g_test_run();
}
