#include "station/mark-entry.h"

#include "tests/criteria/marks.h"

static void
test_typed_figures(void)
{
    static const char *const typed[] = {"0.125", "0,125", " 0.125 mm ", "0,125mm", ".125"};

    for (gsize i = 0; i < G_N_ELEMENTS(typed); i++) {
        double value = 0;

        g_assert_true(qc_entry_read_figure(typed[i], "mm", &value, NULL));
        g_assert_cmpfloat(value, ==, 0.125);
    }
}

static void
test_refused_figures(void)
{
    static const char *const typed[] = {"", "mm", "1 cm", "1.2.3", "1,2,3", "nan", "SN0042"};

    for (gsize i = 0; i < G_N_ELEMENTS(typed); i++) {
        g_autoptr(GError) error = NULL;
        double value;

        g_assert_false(qc_entry_read_figure(typed[i], "mm", &value, &error));
        g_assert_nonnull(error);
    }
}

static gboolean
harm_matters(const char *number, const char *text)
{
    g_autoptr(QcPart) part = load_part(number);
    g_autoptr(GPtrArray) marks = parse_marks(text);

    return qc_entry_harm_matters(part, marks->pdata[0]);
}

static void
test_harm(void)
{
    g_assert_true(harm_matters(C162, "spot B 0.5"));
    g_assert_true(harm_matters(C162, "spot B 0.5 harmful"));
    g_assert_false(harm_matters(C162, "spot A 0.5"));
    g_assert_false(harm_matters(PC2004, "spot B 0.5"));
}

static void
assert_reply(const char *text, QcClass other_defect, QcReply reply, guint n_findings)
{
    g_autoptr(QcPart) part = load_part(PC2004);
    QcAnswer answer = {.defect_class = other_defect};

    qc_entry_conclude(part, parse_marks(text), &answer);
    g_assert_cmpint(answer.reply, ==, reply);
    g_assert_cmpuint(answer.findings != NULL ? answer.findings->len : 0, ==, n_findings);
    g_clear_pointer(&answer.findings, g_ptr_array_unref);
}

static void
test_allowed_marks(void)
{
    assert_reply("", QC_CLASS_NONE, QC_REPLY_YES, 0);
    assert_reply("3*spot 0.15", QC_CLASS_NONE, QC_REPLY_YES, 3);
}

static void
test_defects(void)
{
    assert_reply("4*spot 0.15", QC_CLASS_NONE, QC_REPLY_NO, 4);
    assert_reply("", QC_CLASS_MINOR, QC_REPLY_NO, 0);
}

static void
test_undecided_mark(void)
{
    assert_reply("chip-terminal 0.5x0.2", QC_CLASS_NONE, QC_REPLY_NO, 1);
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/mark-entry/a-figure-takes-a-comma-and-its-unit", test_typed_figures);
    g_test_add_func("/mark-entry/other-text-is-no-figure", test_refused_figures);
    g_test_add_func("/mark-entry/harm-matters-only-where-it-changes-the-ruling", test_harm);
    g_test_add_func("/mark-entry/allowed-marks-answer-yes", test_allowed_marks);
    g_test_add_func("/mark-entry/a-breach-or-another-defect-answers-no", test_defects);
    g_test_add_func("/mark-entry/an-undecided-mark-earns-no-yes", test_undecided_mark);
    return g_test_run();
}
