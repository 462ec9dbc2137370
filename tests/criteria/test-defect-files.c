/* A user's own rules: what they may say, and how a mistake is refused. */
#include "tests/criteria/marks.h"
#include "tests/criteria/refusal.h"

static const char own_rules[] =
    "format: 1\n"
    "sampling: {standard: z1.4, level: II, aql: {major: 1, minor: 4}, clause: c}\n"
    "viewing: {conditions: daylight, clause: c}\n"
    "zones: {areas: {A: viewing-area, B: rest}, rest: graded, clause: z}\n"
    "figures: {dot-size: {title: Dot, unit: mm}, angle: {title: Angle, unit: deg}}\n"
    "defects:\n"
    "  Marks:\n"
    "    spot:\n"
    "      {title: Spot, mark: round, class: minor, clause: s, rows: [\n"
    "        {size: up to 0.1 mm, allow: ignore},\n"
    "        {size: over 0.1 up to 0.2 mm, allow: shared},\n"
    "        {size: over 0.2 mm, allow: 0, class: major}]}\n"
    "    stain: {title: Stain, as: spot, clause: t}\n"
    "    void: {title: Void, class: minor, clause: v,\n"
    "      rows: [{size: up to 2/3 x dot-size, allow: any}, {allow: 0}]}\n"
    "together:\n"
    "  - {title: spots, kinds: [spot], allow: 2, class: minor, clause: j}\n";

typedef struct {
    const char *name;
    const char *old;
    const char *new;
    int line;
    const char *cause;
} Mistake;

static const Mistake mistakes[] = {
    {"gap", "over 0.1 up", "over 0.15 up", 9, "leave a gap at size 0.1"},
    {"gap-of-one-value", "up to 0.1 mm", "under 0.1 mm", 9, "leave a gap at size 0.1;"},
    {"open-end", "over 0.2 mm", "over 0.2 up to 9 mm", 9, "leave a gap at size 9"},
    {"overlap", "over 0.1 up", "from 0.1 up", 11, "overlaps that of line 10 at size 0.1"},
    {"empty-row", "up to 2/3 x dot-size", "over 2 under 1 mm", 15, "no finding can fall"},
    {"early-remainder", "size: up to 0.1 mm, ", "", 10, "move it to the end"},
    {"sign", "up to 0.1 mm", "<= 0.1 mm", 10, "is no band"},
    {"other-unit", "up to 0.1 mm", "up to 0.1 in", 10, "is no band"},
    {"negative-bound", "up to 0.1 mm", "up to -0.1 mm", 10, "is no band"},
    {"zero-divisor", "2/3 x", "2/0 x", 15, "is no band"},
    {"unlisted-dimension", "x dot-size", "x pitch", 15, "is no band"},
    {"dimension-of-other-unit", "x dot-size", "x angle", 15, "is no band"},
    {"unlisted-figure", "size: up to 0.1", "girth: up to 0.1", 10, "girth"},
    {"no-allowance", ", allow: ignore", "", 10, "either 'allow' or 'as'"},
    {"unknown-allowance", "allow: ignore", "allow: few", 10, "give a count"},
    {"negative-allowance", "allow: ignore", "allow: -1", 10, "give a count"},
    {"unknown-class", "class: major", "class: grave", 12, "grave"},
    {"no-class", "Void, class: minor,", "Void,", 14, "class"},
    {"no-clause", ", clause: t", "", 13, "clause"},
    {"as-itself", "as: spot", "as: stain", 13, "define it first"},
    {"as-with-class", "as: spot", "as: spot, class: major", 13, "remove 'class'"},
    {"as-with-rows", "as: spot", "as: spot, rows: [{allow: 0}]", 13, "keep one"},
    {"kind-twice", "    stain:", "  More:\n    spot:", 14, "defined twice"},
    {"untypable-name", "stain:", "Big stain:", 13, "cannot be a name"},
    {"taken-figure", "angle:", "width:", 5, "is taken"},
    {"shared-without-total", "[spot]", "[void]", 8, "nothing limits"},
    {"total-of-unknown-kind", "[spot]", "[blot]", 17, "unknown kind 'blot'"},
    {"total-of-a-double", "[spot]", "[stain]", 17, "counted as spot"},
    {"total-of-nothing", "[spot]", "[]", 17, "kinds is empty"},
    {"total-in-unknown-zone", "allow: 2", "zone: C, allow: 2", 17, "unknown zone 'C'"},
    {"no-distance", "allow: 2", "within: 0 mm, allow: 2", 17, "more than 0"},
    {"large-cluster", "allow: 2", "within: 3 mm, allow: 5", 17, "allow"},
    {"zones-out-of-order", "A: viewing-area, B: rest", "A: rest, B: viewing-area", 4, "of order"},
    {"zones-without-rest", ", B: rest", "", 4, "do not divide"},
};

static QcPart *
load_with_rules(const char *rules, GError **error)
{
    g_autoptr(QcPart) shipped = load_part(PG9732);
    g_autofree char *copy = g_strdup(rules);

    return qc_part_load_source(&(QcPartSource){shipped->source.part_yaml, copy}, error);
}

static void
test_own_rules_are_applied(void)
{
    static const char *const cases[][2] = {
        {"spot 0.2; stain B 0.2", "none"}, {"2*spot 0.2; stain B 0.2", "minor"},
        {"stain B 0.21", "major"},         {"void 0.223", "none"},
        {"void 0.224", "minor"},           {"dim-spot 0.21", "major"},
        {"scratch 0.01", "minor"},
    };
    g_autoptr(GError) error = NULL;
    g_autoptr(QcPart) part = load_with_rules(own_rules, &error);

    g_assert_no_error(error);
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++)
        assert_class(part, cases[i][0], cases[i][1]);
}

static void
test_dimension_that_no_limit_uses_is_refused(void)
{
    g_autoptr(GString) rules = g_string_new(own_rules);
    g_autoptr(GError) error = NULL;

    g_string_replace(rules, "2/3 x dot-size", "1 mm", 1);
    g_assert_null(load_with_rules(rules->str, &error));
    assert_refusal(error, "stored part file:", "depends on 'dot-size'");
}

static void
check_mistake(gconstpointer data)
{
    const Mistake *mistake = data;
    g_autoptr(GString) rules = g_string_new(own_rules);
    g_autofree char *line = g_strdup_printf(":%d: ", mistake->line);
    g_autoptr(GError) error = NULL;

    g_assert_cmpuint(g_string_replace(rules, mistake->old, mistake->new, 1), ==, 1);
    g_assert_null(load_with_rules(rules->str, &error));
    assert_refusal(error, "", line);
    assert_refusal(error, "", mistake->cause);
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/defects/own-rules-are-applied", test_own_rules_are_applied);
    g_test_add_func("/defects/dimension-that-no-limit-uses-is-refused",
                    test_dimension_that_no_limit_uses_is_refused);
    for (gsize i = 0; i < G_N_ELEMENTS(mistakes); i++) {
        g_autofree char *name = g_strconcat("/defects/refuses/", mistakes[i].name, NULL);

        g_test_add_data_func(name, &mistakes[i], check_mistake);
    }
    return g_test_run();
}
