/* The blind check on the simulated bench, with an inspector who is off by a scripted number. */
#include "station/sequence.h"

#define DOTS_IN_SQUARE 9
#define SILENT 100

typedef struct {
    int off_by[2];
    QcVerdict verdict;
    int questions;
    const char *detail; /* a glob */
} Case;

typedef struct {
    const Case *script;
    int questions;
    gboolean asked_appearance;
} Inspector;

static int
count_lit(const QcPicture *picture)
{
    int lit = 0;

    for (int i = 0; i < picture->width * picture->height; i++)
        lit += picture->dots[i] > QC_DOT_ON / 2;
    return lit;
}

static gboolean
answer_by_script(const QcQuestion *question, QcAnswer *answer, gpointer data,
                 GCancellable *cancellable, GError **error)
{
    Inspector *inspector = data;
    int off_by, squares;

    answer->reply = QC_REPLY_YES;
    inspector->asked_appearance |= question->kind == QC_QUESTION_APPEARANCE;
    if (question->kind != QC_QUESTION_COUNT)
        return TRUE;
    g_assert_null(question->pattern);
    g_assert_false(question->can_go_back);
    g_assert_null(strpbrk(question->text, "0123456789"));
    g_assert_null(question->step->detail);
    g_assert_cmpint(inspector->questions, <, 2);
    off_by = inspector->script->off_by[inspector->questions++];
    squares = count_lit(question->simulated[0]) / DOTS_IN_SQUARE;
    answer->value = squares + off_by;
    answer->reply = off_by == SILENT ? QC_REPLY_NONE : QC_REPLY_YES;
    return TRUE;
}

static void
refuse_leak(const QcEvent *event, gpointer data)
{
    if (event->pattern != NULL)
        g_assert_cmpstr(event->pattern->name, !=, "dots-to-count");
}

static void
test_case(gconstpointer data)
{
    Inspector inspector = {data};
    const Case *script = data;
    const QcClient client = {refuse_leak, answer_by_script, &inspector};
    g_autoptr(QcPart) part = qc_part_load("C162EXBSYLY6WT", NULL);
    g_autoptr(QcBench) bench = qc_bench_load("sim", NULL);
    g_autoptr(QcRun) run = qc_run_new();
    const QcStep *last_pattern;

    g_assert_true(qc_bench_mount(bench, part, NULL, 1, NULL));
    qc_sequence_run(
        &(QcSequenceSetup){bench, part, QC_VISUAL_ASK, .client = &client, .blind_check = TRUE},
        run);
    qc_bench_unmount(bench);
    last_pattern = run->steps->pdata[run->steps->len - 2];
    g_assert_cmpint(run->verdict, ==, script->verdict);
    g_assert_cmpint(inspector.questions, ==, script->questions);
    g_assert_cmpint(inspector.asked_appearance, ==, script->verdict == QC_VERDICT_PASS);
    g_assert_true(g_pattern_match_simple(script->detail, last_pattern->detail));
}

static void
test_dots_are_whole_and_move(void)
{
    static const struct {
        const char *part;
        int area;
    } glasses[] = {
        {"PC2004LRU-AWT-H-Q", DOTS_IN_SQUARE}, {"PG9732LRS", 4}, {"PT0322432T-A601", 225}};

    for (gsize i = 0; i < G_N_ELEMENTS(glasses); i++) {
        g_autoptr(QcPart) part = qc_part_load(glasses[i].part, NULL);
        g_autoptr(QcPicture) first = NULL;
        gboolean moved = FALSE;

        for (int round = 0; round < 10; round++) {
            int count = 8;
            g_autoptr(QcPattern) dots = qc_pattern_new_dots_to_count(part, &count);

            g_assert_cmpint(count, ==, 8);
            g_assert_cmpint(count_lit(dots->expected) / glasses[i].area, ==, 8);
            if (first == NULL)
                first = qc_picture_copy(dots->expected);
            moved |= memcmp(first->dots, dots->expected->dots,
                            sizeof(guint32) * first->width * first->height) != 0;
        }
        g_assert_true(moved);
    }
}

int
main(int argc, char **argv)
{
    static const Case right = {{0}, QC_VERDICT_PASS, 1, "blind check: ? counted of ? dots"};
    static const Case slip = {{1, 0}, QC_VERDICT_PASS, 2, "*dots, then ? counted of ? dots"};
    static const Case wrong = {
        {1, -1}, QC_VERDICT_INCOMPLETE, 2, "*, then *; test the unit again*"};
    static const Case silent = {{SILENT}, QC_VERDICT_INCOMPLETE, 1, "*no count was given*"};

    g_test_init(&argc, &argv, NULL);
    g_test_add_data_func("/blind-check/right-count-passes", &right, test_case);
    g_test_add_data_func("/blind-check/one-slip-passes-and-is-recorded", &slip, test_case);
    g_test_add_data_func("/blind-check/two-wrong-counts-leave-it-incomplete", &wrong, test_case);
    g_test_add_data_func("/blind-check/no-count-leaves-it-incomplete", &silent, test_case);
    g_test_add_func("/blind-check/dots-are-whole-and-move", test_dots_are_whole_and_move);
    return g_test_run();
}
