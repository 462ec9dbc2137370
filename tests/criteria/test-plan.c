#include "criteria/sampling/plan.h"
#include "tests/criteria/refusal.h"

static gboolean
look_up(QcPlan *plan, QcStandard standard, QcSeverity severity, int lot_size, double aql,
        GError **error)
{
    QcScheme scheme = {standard, QC_LEVEL_II, {0, aql, aql}};
    const QcSeverity severities[QC_N_CLASSES] = {severity, severity, severity};

    return qc_plan_look_up(plan, &scheme, lot_size, severities, error);
}

static void
test_code_letters_change_at_the_bounds(void)
{
    static const struct {
        int lot_size;
        QcLevel level;
        char letter;
    } cases[] = {
        {1, QC_LEVEL_II, 'A'},
        {8, QC_LEVEL_II, 'A'},
        {9, QC_LEVEL_II, 'B'},
        {1200, QC_LEVEL_II, 'J'},
        {1201, QC_LEVEL_II, 'K'},
        {1000, QC_LEVEL_S1, 'C'},
        {1000, QC_LEVEL_S3, 'E'},
        {1000, QC_LEVEL_S4, 'F'},
        {1000, QC_LEVEL_I, 'G'},
        {500000, QC_LEVEL_III, 'Q'},
        {QC_MAX_LOT_SIZE, QC_LEVEL_III, 'R'},
    };
    const QcSeverity severities[QC_N_CLASSES] = {QC_SEVERITY_NORMAL};

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        QcScheme scheme = {QC_STANDARD_Z1_4, cases[i].level, {0, 1.0, 1.0}};
        QcPlan plan;

        g_assert_true(qc_plan_look_up(&plan, &scheme, cases[i].lot_size, severities, NULL));
        g_assert_cmpint(plan.code_letter, ==, cases[i].letter);
    }
}

static void
test_follows_the_arrows(void)
{
    static const struct {
        QcStandard standard;
        QcSeverity severity;
        double aql;
        int lot_size;
        QcStage stage;
    } cases[] = {
        {QC_STANDARD_MIL_105E, QC_SEVERITY_NORMAL, 1.5, 1000, {80, 3, 4}},
        {QC_STANDARD_MIL_105E, QC_SEVERITY_NORMAL, 0.40, 1000, {125, 1, 2}},
        {QC_STANDARD_MIL_105E, QC_SEVERITY_NORMAL, 0.25, 1000, {50, 0, 1}},
        {QC_STANDARD_MIL_105E, QC_SEVERITY_NORMAL, 0.010, 1000, {1250, 0, 1}},
        {QC_STANDARD_MIL_105E, QC_SEVERITY_NORMAL, 150, 1000, {13, 30, 31}},
        {QC_STANDARD_MIL_105E, QC_SEVERITY_NORMAL, 10, 5, {5, 1, 2}},
        {QC_STANDARD_GB_2828_87, QC_SEVERITY_TIGHTENED, 0.65, 1000, {125, 1, 2}},
        {QC_STANDARD_MIL_105D, QC_SEVERITY_TIGHTENED, 0.025, 600000, {3150, 1, 2}},
        {QC_STANDARD_MIL_105E, QC_SEVERITY_TIGHTENED, 10, 5, {8, 1, 2}},
        {QC_STANDARD_ISO_2859_1, QC_SEVERITY_TIGHTENED, 10, 5, {2, 0, 1}},
        {QC_STANDARD_Z1_4, QC_SEVERITY_REDUCED, 1.5, 1000, {32, 1, 4}},
        {QC_STANDARD_Z1_4, QC_SEVERITY_REDUCED, 40, 10, {2, 2, 4}},
        {QC_STANDARD_ISO_2859_1, QC_SEVERITY_REDUCED, 1.5, 1000, {32, 2, 3}},
        {QC_STANDARD_ISO_2859_1, QC_SEVERITY_REDUCED, 0.025, 600000, {200, 0, 1}},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        QcPlan plan;
        const QcStage *stage = &plan.classes[QC_CLASS_MAJOR].stages[0];

        g_assert_true(look_up(&plan, cases[i].standard, cases[i].severity, cases[i].lot_size,
                              cases[i].aql, NULL));
        g_assert_cmpint(stage->n, ==, cases[i].stage.n);
        g_assert_cmpint(stage->ac, ==, cases[i].stage.ac);
        g_assert_cmpint(stage->re, ==, cases[i].stage.re);
    }
}

static void
test_each_class_has_its_own_plan(void)
{
    QcScheme scheme = {
        QC_STANDARD_MIL_105E, QC_LEVEL_II, {[QC_CLASS_MAJOR] = 0.40, [QC_CLASS_MINOR] = 1.5}};
    const QcSeverity severities[QC_N_CLASSES] = {[QC_CLASS_MINOR] = QC_SEVERITY_REDUCED};
    QcPlan plan;

    g_assert_true(qc_plan_look_up(&plan, &scheme, 1000, severities, NULL));
    g_assert_cmpint(qc_plan_get_inspect(&plan, QC_CLASS_MAJOR, 0), ==, 125);
    g_assert_cmpint(qc_plan_get_inspect(&plan, QC_CLASS_MINOR, 0), ==, 32);
}

static void
test_small_lot_is_inspected_whole(void)
{
    QcPlan plan;

    g_assert_true(look_up(&plan, QC_STANDARD_MIL_105E, QC_SEVERITY_NORMAL, 20, 0.40, NULL));
    g_assert_cmpint(plan.classes[QC_CLASS_MAJOR].stages[0].n, ==, 32);
    g_assert_cmpint(qc_plan_get_inspect(&plan, QC_CLASS_MAJOR, 0), ==, 20);
}

static void
test_gb_reduced_points_to_iso(void)
{
    g_autoptr(GError) error = NULL;
    QcPlan plan;

    g_assert_false(look_up(&plan, QC_STANDARD_GB_2828_87, QC_SEVERITY_REDUCED, 1000, 1.0, &error));
    assert_refusal(error, "", "ISO 2859-1");
}

static void
test_refuses_what_the_tables_lack(void)
{
    QcPlan plan;

    g_assert_false(look_up(&plan, QC_STANDARD_Z1_4, QC_SEVERITY_NORMAL, 0, 1.0, NULL));
    g_assert_false(look_up(&plan, QC_STANDARD_Z1_4, QC_SEVERITY_NORMAL, G_MAXINT, 1.0, NULL));
    g_assert_false(look_up(&plan, QC_STANDARD_Z1_4, QC_SEVERITY_NORMAL, 100, 0.5, NULL));
}

static void
test_aql_has_many_spellings(void)
{
    static const char *const good[] = {"0.4", "0.40", ".40"};
    static const char *const bad[] = {"0.5", "0,4", "-0.4", "0.4x", "nan", ""};
    double aql = 0;

    for (gsize i = 0; i < G_N_ELEMENTS(good); i++) {
        g_assert_true(qc_aql_parse(good[i], &aql, NULL));
        g_assert_cmpstr(qc_aql_format(aql), ==, "0.40");
    }
    for (gsize i = 0; i < G_N_ELEMENTS(bad); i++)
        g_assert_false(qc_aql_parse(bad[i], &aql, NULL));
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/plan/code-letters-change-at-the-bounds",
                    test_code_letters_change_at_the_bounds);
    g_test_add_func("/plan/follows-the-arrows", test_follows_the_arrows);
    g_test_add_func("/plan/each-class-has-its-own-plan", test_each_class_has_its_own_plan);
    g_test_add_func("/plan/small-lot-is-inspected-whole", test_small_lot_is_inspected_whole);
    g_test_add_func("/plan/gb-reduced-points-to-iso", test_gb_reduced_points_to_iso);
    g_test_add_func("/plan/refuses-what-the-tables-lack", test_refuses_what_the_tables_lack);
    g_test_add_func("/plan/aql-has-many-spellings", test_aql_has_many_spellings);
    return g_test_run();
}
