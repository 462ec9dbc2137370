/* What a grade says and asks for, beyond its class. */
#include "tests/criteria/marks.h"
#include "tests/criteria/refusal.h"

static void
test_no_findings_leave_a_unit_good(void)
{
    g_autoptr(QcPart) part = load_part(PC2004);

    assert_class(part, "", "none");
}

static void
test_yes_no_defects_have_their_datasheets_class(void)
{
    static const char *const cases[][3] = {
        {C162, "major",
         "short-or-open; leak; flicker; no-display; viewing-direction; contrast; backlight-fault; "
         "backlight-colour; backlight-flicker; cable-reversed; missing-component; wrong-component"},
        {C162, "minor",
         "background-colour; chip-into-ito; solder-ball; wire-rust; wire-crack; wire-exposed; "
         "screw"},
        {PC2004, "major",
         "assembled-reversed; outline; missing-line; no-display; wrong-display; viewing-direction; "
         "excess-current; backlight-fault; backlight-colour; backlight-flicker; wrong-pins; "
         "short-circuit"},
        {PC2004, "minor", "packaging; polarizer-peeled"},
        {PG9732, "major",
         "missing-pattern; missing-line; no-display; wrong-display; wrong-material; "
         "assembled-reversed; bezel-reversed; board-burn; board-number; moulding-soft; "
         "backlight-colour; backlight-fault; backlight-led"},
        {PG9732, "minor",
         "no-film; polarizer-position; board-legend; board-particle; track-broken; track-exposed; "
         "moulding-short; frame-rust; frame-crack; component-legend; component-damaged; "
         "component-reversed; fillet-high"},
        {TFT, "major",
         "no-display; wrong-display; missing-line; short-circuit; backlight-fault; "
         "backlight-flicker; crack; missing-component; outline; smt-function"},
        {TFT, "minor", "chip-into-ito; smt-workmanship"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(QcPart) part = load_part(cases[i][0]);
        g_auto(GStrv) kinds = g_strsplit(cases[i][2], "; ", -1);

        for (char **kind = kinds; *kind != NULL; kind++)
            assert_class(part, *kind, cases[i][1]);
    }
}

static void
test_worst_breach_is_explained_first(void)
{
    static const char *const cases[][3] = {
        {C162, "3*spot 0.12",
         "3 spots over 0.10 up to 0.15 mm in zone A; 2 allowed (11.2, note 3)"},
        {C162, "spot 0.2x0.4",
         "spot of size 0.3 mm in zone A: over 0.25 mm; none allowed (11.2, note 3)"},
        {C162, "2*spot 0.12 @1,1",
         "2 allowed marks in zone A within 10 mm of each other; 1 allowed (11.2, note 14)"},
        {C162, "2*spot 0.12 @?",
         "there may be 2 allowed marks in zone A within 10 mm of each other; 1 allowed; give the "
         "missing positions or figures (11.2, note 14)"},
        {C162, "pinhole 0.2",
         "pinhole of size 0.2 mm in zone A: cannot be graded without segment-width (11.2, note 7)"},
        {C162, "spot B 1 harmful",
         "spot of size 1 mm in zone B: it harms assembly or use (11.2, note 14)"},
        {C162, "spot 1; leak", "Liquid crystal leaks; none allowed (11.2, note 1)"},
        {PC2004, "3*spot 0.2; 2*spot 0.3", "5 spots in all in zone A; 4 allowed (3.2, item 5.1.2)"},
        {PC2004, "line 0.1x1",
         "line of size 0.55 mm, length 1 mm, width 0.1 mm in zone A, graded as spot: over 0.30 mm; "
         "none allowed (3.2, item 5.1.2)"},
        {TFT, "2*spot 0.3; spot B 0.3",
         "3 spots over 0.20 up to 0.30 mm in zone A and B; 2 allowed (Inspection criterion 4.2.1)"},
        {PG9732, "2*bubble B 1", "2 bubbles from 1.0 mm; 1 allowed (3.2, item 4)"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(QcPart) part = load_part(cases[i][0]);
        g_autoptr(QcGrade) grade = grade_marks(part, cases[i][1]);

        g_assert_cmpuint(grade->breaches->len, >, 0);
        g_assert_cmpstr(g_array_index(grade->breaches, QcRuling, 0).reason, ==, cases[i][2]);
    }
}

static void
test_each_finding_has_its_own_standing(void)
{
    static const QcStanding expected[] = {QC_STANDING_IGNORED, QC_STANDING_IGNORED,
                                          QC_STANDING_ALLOWED, QC_STANDING_UNDECIDED,
                                          QC_STANDING_DEFECT};
    g_autoptr(QcPart) part = load_part(C162);
    g_autoptr(QcGrade) grade =
        grade_marks(part, "spot 0.1; spot B 1; spot 0.2; pinhole 0.2; line 5x0.1");

    g_assert_cmpuint(grade->rulings->len, ==, G_N_ELEMENTS(expected));
    for (gsize i = 0; i < G_N_ELEMENTS(expected); i++)
        g_assert_cmpint(g_array_index(grade->rulings, QcRuling, i).standing, ==, expected[i]);
}

static void
test_only_figures_that_can_change_the_class_are_asked_for(void)
{
    static const char *const cases[][3] = {
        {C162, "spot 0.1 @?; pinhole 0.2", "1:segment-width "},
        {C162, "spot 0.12 @?; spot 0.12 @1,?", "0:x 0:y 1:y "},
        {C162, "chip-corner 1x0.5", "0:depth 0:glass-thickness "},
        {C162, "pinhole 0.2; spot 1", ""},
        {PG9732, "missing-dot 0.1", ""},
        {PG9732, "spot 1; shadow; fillet-low", "1:distance "},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(QcPart) part = load_part(cases[i][0]);
        g_autoptr(QcGrade) grade = grade_marks(part, cases[i][1]);
        g_autoptr(GString) asked = g_string_new(NULL);

        for (guint k = 0; k < grade->missing->len; k++) {
            const QcMissingFigure *missing = &g_array_index(grade->missing, QcMissingFigure, k);

            g_string_append_printf(asked, "%d:%s ", missing->finding, missing->figure.name);
        }
        g_assert_cmpstr(asked->str, ==, cases[i][2]);
    }
}

static void
test_every_pair_of_sides_averages_as_a_decimal(void)
{
    g_autoptr(QcPart) part = load_part(PC2004);

    for (int um = 1; um < 600; um++) {
        g_autofree char *on = g_strdup_printf("spot 0.%03dx0.%03d", um, 600 - um);
        g_autofree char *over = g_strdup_printf("spot 0.%03dx0.%03d001", um, 600 - um);

        assert_class(part, on, "none");
        assert_class(part, over, "minor");
    }
}

static void
test_zone_is_located_only_where_the_sizes_tell(void)
{
    g_autoptr(QcPart) stn = load_part(PC2004);
    g_autoptr(QcPart) tft = load_part(TFT);
    g_autoptr(QcPart) zoneless = load_part(PG9732);

    g_assert_cmpint(qc_part_locate_zone(stn, 73.2, 0), ==, 'A');
    g_assert_cmpint(qc_part_locate_zone(stn, 73.21, 0), ==, 'B');
    g_assert_cmpint(qc_part_locate_zone(tft, 48.6, 64.8), ==, 'A');
    g_assert_cmpint(qc_part_locate_zone(tft, 48.61, 64.8), ==, 0);
    g_assert_cmpint(qc_part_locate_zone(zoneless, 1, 1), ==, 0);
}

static void
test_unusable_findings_are_refused(void)
{
    static const char *const cases[][3] = {
        {"smudge 1", "unknown kind 'smudge'", "use one of: spot, "},
        {"spot C 1", C162 " has no zone C", "from A to B"},
        {"SPOT length=1", "the spot lacks its width", "in mm"},
        {"line width=1", "the line lacks its length", "in mm"},
        {"spot 1 width=-1", "width -1 is negative", "0 or more"},
        {"chip-edge 1 depth=-1", "depth -1 is negative", "0 or more"},
        {"spot 100001", "length 100001 is beyond", "check its unit"},
    };
    g_autoptr(QcPart) part = load_part(C162);

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GPtrArray) findings = parse_marks(cases[i][0]);
        g_autoptr(GError) error = NULL;

        g_assert_false(qc_finding_check(findings->pdata[0], part, &error));
        assert_refusal(error, cases[i][1], cases[i][2]);
    }
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/defects/no-findings-leave-a-unit-good", test_no_findings_leave_a_unit_good);
    g_test_add_func("/defects/yes-no-defects-have-their-datasheets-class",
                    test_yes_no_defects_have_their_datasheets_class);
    g_test_add_func("/defects/worst-breach-is-explained-first",
                    test_worst_breach_is_explained_first);
    g_test_add_func("/defects/each-finding-has-its-own-standing",
                    test_each_finding_has_its_own_standing);
    g_test_add_func("/defects/only-figures-that-can-change-the-class-are-asked-for",
                    test_only_figures_that_can_change_the_class_are_asked_for);
    g_test_add_func("/defects/every-pair-of-sides-averages-as-a-decimal",
                    test_every_pair_of_sides_averages_as_a_decimal);
    g_test_add_func("/defects/zone-is-located-only-where-the-sizes-tell",
                    test_zone_is_located_only_where_the_sizes_tell);
    g_test_add_func("/defects/unusable-findings-are-refused", test_unusable_findings_are_refused);
    return g_test_run();
}
