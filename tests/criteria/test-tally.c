#include "criteria/sampling/tally.h"

#include <string.h>

#define SINGLE(n, ac, re) ((QcClassPlan){.n_stages = 1, .stages = {{n, ac, re}}})
#define DOUBLE ((QcClassPlan){.n_stages = 2, .stages = {{3, 0, 2}, {6, 1, 2}}})

static QcPlan
make_plan(int lot_size, QcClassPlan major, QcClassPlan minor)
{
    return (QcPlan){.lot_size = lot_size,
                    .classes = {[QC_CLASS_MAJOR] = major, [QC_CLASS_MINOR] = minor}};
}

/* A unit is '.' if good, 'm' if a minor defective and 'M' if a major one. */
static QcTally
count(const QcPlan *plan, const char *marks)
{
    int n_units = (int)strlen(marks);
    g_autofree QcPlace *defectives = g_new0(QcPlace, n_units);
    int n_defectives = 0;

    for (int i = 0; i < n_units; i++) {
        if (marks[i] != '.')
            defectives[n_defectives++] =
                (QcPlace){i + 1, marks[i] == 'M' ? QC_CLASS_MAJOR : QC_CLASS_MINOR};
    }
    return qc_tally_count(plan, defectives, n_defectives, n_units);
}

static void
assert_explained(const QcPlan *plan, const char *marks, const char *expected)
{
    QcTally tally = count(plan, marks);
    g_autofree char *text = qc_tally_explain(&tally, plan);

    g_assert_cmpstr(text, ==, expected);
}

static void
test_accepts_only_on_every_full_sample(void)
{
    QcPlan plan = make_plan(100, SINGLE(5, 1, 2), SINGLE(3, 1, 2));

    g_assert_cmpint(count(&plan, "").remaining, ==, 5);
    g_assert_cmpint(count(&plan, "....").decision, ==, QC_DECISION_PENDING);
    g_assert_cmpint(count(&plan, "....").remaining, ==, 1);
    g_assert_cmpint(count(&plan, "m...M").decision, ==, QC_DECISION_ACCEPT);
}

static void
test_rejects_as_soon_as_re_is_reached(void)
{
    QcPlan plan = make_plan(100, SINGLE(5, 1, 2), SINGLE(3, 1, 2));

    g_assert_cmpint(count(&plan, "MM").decision, ==, QC_DECISION_REJECT);
    g_assert_cmpint(count(&plan, "mm").decision, ==, QC_DECISION_REJECT);
    g_assert_cmpint(count(&plan, "mm").remaining, ==, 0);
}

static void
test_unit_counts_once_but_is_inspected_for_both(void)
{
    QcPlan plan = make_plan(100, SINGLE(5, 1, 2), SINGLE(3, 1, 2));
    QcTally tally = count(&plan, "M.");

    g_assert_cmpint(tally.classes[QC_CLASS_MAJOR].defective, ==, 1);
    g_assert_cmpint(tally.classes[QC_CLASS_MINOR].defective, ==, 0);
    g_assert_cmpint(tally.classes[QC_CLASS_MINOR].inspected, ==, 2);
}

static void
test_defective_beyond_the_sample_is_told_not_counted(void)
{
    QcPlan plan = make_plan(100, SINGLE(2, 0, 1), SINGLE(4, 1, 2));

    assert_explained(
        &plan, "..M.",
        "Accepted with 0 major defectives in 2 units (within Ac 0) and 0 minor "
        "defectives in 4 units (within Ac 1); 1 major defective found beyond the major "
        "sample of 2 is not counted.");
}

static void
test_count_in_the_gap_accepts(void)
{
    QcPlan plan = make_plan(100, SINGLE(3, 0, 2), SINGLE(3, 0, 2));

    assert_explained(&plan, ".M.",
                     "Accepted with 1 major defective in 3 units (over Ac 0 but under Re 2, which "
                     "ends reduced inspection) and 0 minor defectives in 3 units (within Ac 0).");
}

static void
test_explains_pending_and_rejected_lots(void)
{
    QcPlan plan = make_plan(100, SINGLE(5, 1, 2), SINGLE(3, 1, 2));

    assert_explained(
        &plan, "m",
        "Needs 4 more valid units; so far 0 major defectives in 1 unit (of 5; Re 2) and "
        "1 minor defective in 1 unit (of 3; Re 2).");
    assert_explained(&plan, "MM",
                     "Rejected with 2 major defectives in 2 units (Re 2 reached) and 0 minor "
                     "defectives in 2 units (of 3; Re 2).");
}

static void
test_sample_ends_with_the_lot(void)
{
    QcPlan plan = make_plan(1, SINGLE(32, 0, 1), SINGLE(8, 0, 1));

    g_assert_cmpint(count(&plan, ".").decision, ==, QC_DECISION_ACCEPT);
}

static void
test_undecided_stage_leads_to_the_next(void)
{
    QcPlan plan = make_plan(100, DOUBLE, DOUBLE);

    g_assert_cmpint(count(&plan, "...").decision, ==, QC_DECISION_ACCEPT);
    g_assert_cmpint(count(&plan, "M..").classes[QC_CLASS_MAJOR].stage, ==, 1);
    g_assert_cmpint(count(&plan, "M..").remaining, ==, 3);
    g_assert_cmpint(count(&plan, "M..M").decision, ==, QC_DECISION_REJECT);
    g_assert_cmpint(count(&plan, "M..mm.").decision, ==, QC_DECISION_ACCEPT);
}

static void
test_stage_without_ac_cannot_accept(void)
{
    QcClassPlan multiple = {.n_stages = 2, .stages = {{2, -1, 2}, {4, 0, 2}}};
    QcPlan plan = make_plan(100, multiple, multiple);

    g_assert_cmpint(count(&plan, "..").remaining, ==, 2);
}

static void
test_exhausted_lot_is_decided_by_the_last_stage(void)
{
    QcPlan plan = make_plan(3, DOUBLE, DOUBLE);

    g_assert_cmpint(count(&plan, "M..").decision, ==, QC_DECISION_ACCEPT);
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/tally/accepts-only-on-every-full-sample",
                    test_accepts_only_on_every_full_sample);
    g_test_add_func("/tally/rejects-as-soon-as-re-is-reached",
                    test_rejects_as_soon_as_re_is_reached);
    g_test_add_func("/tally/unit-counts-once-but-is-inspected-for-both",
                    test_unit_counts_once_but_is_inspected_for_both);
    g_test_add_func("/tally/defective-beyond-the-sample-is-told-not-counted",
                    test_defective_beyond_the_sample_is_told_not_counted);
    g_test_add_func("/tally/count-in-the-gap-accepts", test_count_in_the_gap_accepts);
    g_test_add_func("/tally/explains-pending-and-rejected-lots",
                    test_explains_pending_and_rejected_lots);
    g_test_add_func("/tally/sample-ends-with-the-lot", test_sample_ends_with_the_lot);
    g_test_add_func("/tally/undecided-stage-leads-to-the-next",
                    test_undecided_stage_leads_to_the_next);
    g_test_add_func("/tally/stage-without-ac-cannot-accept", test_stage_without_ac_cannot_accept);
    g_test_add_func("/tally/exhausted-lot-is-decided-by-the-last-stage",
                    test_exhausted_lot_is_decided_by_the_last_stage);
    return g_test_run();
}
