#include <math.h>

#include "criteria/sampling/risk.h"
#include "criteria/sampling/switching.h"

static QcScheme
make_scheme(QcSampling sampling, double major, double minor)
{
    return (QcScheme){.standard = QC_STANDARD_MIL_105E,
                      .level = QC_LEVEL_II,
                      .aql = {[QC_CLASS_MAJOR] = major, [QC_CLASS_MINOR] = minor},
                      .sampling = sampling};
}

static QcPlan
look_up(QcScheme scheme, int lot_size, QcSeverity severity)
{
    QcPlan plan;

    g_assert_true(qc_plan_look_up(&plan, &scheme, lot_size,
                                  (const QcSeverity[]){severity, severity, severity}, NULL));
    return plan;
}

/* A stage reads "n:Ac/Re". */
static void
assert_stages(const QcPlan *plan, QcClass defect_class, const char *expected)
{
    const QcClassPlan *class_plan = &plan->classes[defect_class];
    g_autoptr(GString) text = g_string_new(NULL);

    for (int i = 0; i < class_plan->n_stages; i++)
        g_string_append_printf(text, "%s%d:%d/%d", i > 0 ? " " : "", class_plan->stages[i].n,
                               class_plan->stages[i].ac, class_plan->stages[i].re);
    g_assert_cmpstr(text->str, ==, expected);
}

static void
test_staged_plans_are_cumulative(void)
{
    QcPlan twice = look_up(make_scheme(QC_SAMPLING_DOUBLE, 0.15, 1.5), 1000, QC_SEVERITY_NORMAL);
    QcPlan often = look_up(make_scheme(QC_SAMPLING_MULTIPLE, 0.15, 1.5), 1000, QC_SEVERITY_NORMAL);

    assert_stages(&twice, QC_CLASS_MINOR, "50:1/4 100:4/5");
    assert_stages(&often, QC_CLASS_MINOR, "20:-1/3 40:0/3 60:1/4 80:2/5 100:3/6 120:4/6 140:6/7");
    assert_stages(&often, QC_CLASS_MAJOR, "80:0/1");
}

static void
test_one_sample_size_takes_the_larger_letter(void)
{
    QcScheme scheme = make_scheme(QC_SAMPLING_SINGLE, 0.40, 1.5);
    QcPlan plan;

    scheme.one_sample_size = TRUE;
    plan = look_up(scheme, 1000, QC_SEVERITY_NORMAL);
    g_assert_cmpint(plan.code_letter, ==, 'K');
    assert_stages(&plan, QC_CLASS_MAJOR, "125:1/2");
    assert_stages(&plan, QC_CLASS_MINOR, "125:5/6");
}

static void
test_full_inspection_accepts_exactly_the_aql(void)
{
    QcPlan plan = look_up(make_scheme(QC_SAMPLING_FULL, 0.65, 1.5), 2000, QC_SEVERITY_TIGHTENED);

    assert_stages(&plan, QC_CLASS_MAJOR, "2000:13/14");
    g_assert_cmpint(plan.classes[QC_CLASS_MAJOR].severity, ==, QC_SEVERITY_NORMAL);
    plan = look_up(plan.scheme, 1999, QC_SEVERITY_NORMAL);
    assert_stages(&plan, QC_CLASS_MAJOR, "1999:12/13");
}

/* n 80, Ac 1 accepts 4.7752 % one time in ten; 0.952248^n first falls to 0.1 at n 48. */
static void
test_zero_acceptance_keeps_the_limiting_quality(void)
{
    QcPlan plan =
        look_up(make_scheme(QC_SAMPLING_ZERO_ACCEPTANCE, 0.15, 0.65), 1000, QC_SEVERITY_NORMAL);

    assert_stages(&plan, QC_CLASS_MAJOR, "80:0/1");
    assert_stages(&plan, QC_CLASS_MINOR, "48:0/1");
}

static void
test_a_unit_can_bring_several_defects(void)
{
    QcScheme scheme = make_scheme(QC_SAMPLING_SINGLE, 6.5, 6.5);
    const QcPlace unit = {1, QC_CLASS_MAJOR, {[QC_CLASS_MINOR] = 2, [QC_CLASS_MAJOR] = 1}};
    QcPlan plan = look_up(scheme, 50, QC_SEVERITY_NORMAL);

    g_assert_cmpint(qc_tally_count(&plan, &unit, 1, 1).decision, ==, QC_DECISION_PENDING);
    scheme.counting = QC_COUNTING_DEFECTS;
    plan = look_up(scheme, 50, QC_SEVERITY_NORMAL);
    g_assert_cmpint(qc_tally_count(&plan, &unit, 1, 1).classes[QC_CLASS_MINOR].defective, ==, 2);
    g_assert_cmpint(qc_tally_count(&plan, &unit, 1, 1).decision, ==, QC_DECISION_REJECT);
}

static void
test_switching_counts_every_stage(void)
{
    QcPlan plan = look_up(make_scheme(QC_SAMPLING_DOUBLE, 6.5, 6.5), 50, QC_SEVERITY_NORMAL);
    const QcPlace first = {1, QC_CLASS_MAJOR};
    QcTally tally = qc_tally_count(&plan, &first, 1, 10);
    QcSwitchLot lot = qc_switching_read_lot("A", &plan, &tally, QC_CLASS_MAJOR);

    g_assert_cmpint(lot.kind, ==, QC_SWITCH_ACCEPTED);
    g_assert_cmpint(lot.inspected, ==, 10);
    g_assert_cmpint(lot.defective, ==, 1);
}

static void
test_risks_match_known_values(void)
{
    QcPlan plan = look_up(make_scheme(QC_SAMPLING_SINGLE, 0.15, 0.65), 1000, QC_SEVERITY_NORMAL);
    QcRisks zero = qc_risk_summarise(&plan, QC_CLASS_MAJOR, QC_MODEL_BINOMIAL);
    QcRisks one = qc_risk_summarise(&plan, QC_CLASS_MINOR, QC_MODEL_BINOMIAL);
    QcRisks poisson = qc_risk_summarise(&plan, QC_CLASS_MAJOR, QC_MODEL_POISSON);

    g_assert_cmpfloat_with_epsilon(zero.quality_95, 100 * (1 - pow(0.95, 1.0 / 80)), 1e-6);
    g_assert_cmpfloat_with_epsilon(zero.quality_10, 100 * (1 - pow(0.10, 1.0 / 80)), 1e-6);
    g_assert_cmpfloat_with_epsilon(one.quality_95, 0.4460, 1e-4);
    g_assert_cmpfloat_with_epsilon(one.quality_10, 4.7752, 1e-4);
    g_assert_cmpfloat_with_epsilon(poisson.aoql, 100 / (80 * G_E) * 0.92, 1e-6);
}

static void
test_a_huge_lot_draws_as_a_process(void)
{
    QcPlan plan =
        look_up(make_scheme(QC_SAMPLING_DOUBLE, 1.0, 1.0), QC_MAX_LOT_SIZE, QC_SEVERITY_NORMAL);

    g_assert_cmpfloat_with_epsilon(
        qc_risk_get_point(&plan, QC_CLASS_MAJOR, QC_MODEL_HYPERGEOMETRIC, 1.7).accept,
        qc_risk_get_point(&plan, QC_CLASS_MAJOR, QC_MODEL_BINOMIAL, 1.7).accept, 1e-6);
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/plan-kinds/staged-plans-are-cumulative", test_staged_plans_are_cumulative);
    g_test_add_func("/plan-kinds/one-sample-size-takes-the-larger-letter",
                    test_one_sample_size_takes_the_larger_letter);
    g_test_add_func("/plan-kinds/full-inspection-accepts-exactly-the-aql",
                    test_full_inspection_accepts_exactly_the_aql);
    g_test_add_func("/plan-kinds/zero-acceptance-keeps-the-limiting-quality",
                    test_zero_acceptance_keeps_the_limiting_quality);
    g_test_add_func("/plan-kinds/a-unit-can-bring-several-defects",
                    test_a_unit_can_bring_several_defects);
    g_test_add_func("/plan-kinds/switching-counts-every-stage", test_switching_counts_every_stage);
    g_test_add_func("/plan-kinds/risks-match-known-values", test_risks_match_known_values);
    g_test_add_func("/plan-kinds/a-huge-lot-draws-as-a-process",
                    test_a_huge_lot_draws_as_a_process);
    return g_test_run();
}
