#include "station/patterns/pattern.h"

static QcPart *
load(const char *number)
{
    g_autoptr(GError) error = NULL;
    QcPart *part = qc_part_load(number, &error);

    g_assert_no_error(error);
    return part;
}

static void
test_checkerboard_alternates_across_cell_borders(void)
{
    g_autoptr(QcPart) part = load("PC2004LRU-AWT-H-Q");
    g_autoptr(QcPattern) plain = qc_pattern_new(part, "checkerboard", 0);
    g_autoptr(QcPattern) inverse = qc_pattern_new(part, "checkerboard-inverse", 0);

    for (int y = 0; y < 32; y++) {
        for (int x = 0; x < 100; x++) {
            g_assert_cmpuint(QC_PICTURE_DOT(plain->expected, x, y), ==, (x + y) % 2 ? 0 : 255);
            g_assert_cmpuint(QC_PICTURE_DOT(inverse->expected, x, y), ==, (x + y) % 2 ? 255 : 0);
        }
    }
}

static void
test_character_set_pages_show_only_codes_common_to_all_roms(void)
{
    g_autoptr(QcPart) part = load("C162EXBSYLY6WT");
    g_autoptr(GString) shown = g_string_new(NULL);

    for (int page = 0; page < 3; page++) {
        g_autoptr(QcPattern) pattern = qc_pattern_new(part, "character-set", page);

        g_assert_cmpint(pattern->n_pages, ==, 3);
        for (int row = 0; row < 2; row++)
            g_string_append_len(shown, (const char *)pattern->frame.text.codes[row], 16);
    }
    g_assert_true(
        g_regex_match_simple("^0123456789[A-Z]{26}[a-z]{26}[!#-/:-@]{18} +$", shown->str, 0, 0));
}

static void
test_shift_brings_the_arrow_to_the_left_edge(void)
{
    g_autoptr(QcPart) part = load("PC2004LRU-AWT-H-Q");
    g_autoptr(QcPattern) pattern = qc_pattern_new(part, "shift", 0);

    for (int row = 0; row < 4; row++) {
        g_assert_cmpint(pattern->frame.text.codes[row][0], ==, ' ');
        g_assert_cmpuint(QC_PICTURE_DOT(pattern->expected, 0, row * 8 + 3), ==, QC_DOT_ON);
    }
}

static int
count_dots(const QcPicture *picture, guint32 dot)
{
    int count = 0;

    for (int i = 0; i < picture->width * picture->height; i++)
        count += picture->dots[i] == dot;
    return count;
}

static void
test_every_step_of_a_shipped_part_names_a_pattern(void)
{
    g_auto(GStrv) numbers = qc_part_list_shipped();

    for (char **number = numbers; *number != NULL; number++) {
        g_autoptr(QcPart) part = load(*number);

        g_assert_true(qc_pattern_check_name(part, qc_pattern_brightest(part), NULL));
        g_assert_true(qc_pattern_check_name(part, qc_pattern_darkest(part), NULL));
        for (guint i = 0; i < part->steps->len; i++) {
            const QcStepSpec *step = part->steps->pdata[i];

            if (step->kind == QC_STEP_KIND_PATTERN)
                g_assert_true(qc_pattern_check_name(part, step->subject, NULL));
        }
    }
}

static void
test_darkest_drives_every_dot_and_icon(void)
{
    g_autoptr(QcPart) part = load("PG9732LRS");
    g_autoptr(QcPattern) dark = qc_pattern_new(part, qc_pattern_darkest(part), 0);
    g_autoptr(QcPattern) bright = qc_pattern_new(part, qc_pattern_brightest(part), 0);

    g_assert_cmpint(dark->frame.picture->height, ==, 33);
    g_assert_cmpint(count_dots(dark->expected, QC_DOT_ON), ==, 97 * 32 + 43);
    g_assert_cmpint(count_dots(bright->expected, QC_DOT_ON), ==, 0);
}

static void
test_icon_pages_set_neighbouring_tracks_apart(void)
{
    g_autoptr(QcPart) part = load("PG9732LRS");
    g_autoptr(QcPattern) all = qc_pattern_new(part, "icons", 0);
    g_autoptr(QcPattern) even = qc_pattern_new(part, "icons", 1);
    g_autoptr(QcPattern) odd = qc_pattern_new(part, "icons", 2);
    guint32 previous = QC_DOT_OFF;

    g_assert_cmpint(all->n_pages, ==, 3);
    g_assert_cmpint(count_dots(all->expected, QC_DOT_ON), ==, 43);
    for (int x = 0; x < 97; x++) {
        guint32 dot = QC_PICTURE_DOT(even->expected, x, 32);

        g_assert_cmpuint(dot + QC_PICTURE_DOT(odd->expected, x, 32), ==,
                         QC_PICTURE_DOT(all->expected, x, 32));
        if (QC_PICTURE_DOT(all->expected, x, 32) == QC_DOT_ON) {
            g_assert_cmpuint(dot, !=, previous);
            previous = dot;
        }
    }
    g_assert_nonnull(strstr(even->look_for, ": 1, 3, 5, 7,"));
    g_assert_nonnull(strstr(odd->look_for, ": 2, 4, 6, 8,"));
}

static void
test_glass_without_icons_has_no_icon_pattern(void)
{
    g_autoptr(QcPart) part = load("PG9732LRS");
    g_autoptr(QcPattern) pattern = NULL;

    g_ptr_array_set_size(part->glass.icons, 0);
    pattern = qc_pattern_new(part, "all-on", 0);
    g_assert_cmpint(pattern->expected->height, ==, 32);
    g_assert_false(qc_pattern_check_name(part, "icons", NULL));
}

static void
test_crosstalk_patterns_agree_on_the_test_area(void)
{
    g_autoptr(QcPart) part = load("PT0322432T-A601");
    g_autoptr(QcPattern) a = qc_pattern_new(part, "crosstalk-a", 0);
    g_autoptr(QcPattern) b = qc_pattern_new(part, "crosstalk-b", 0);

    g_assert_cmpint(count_dots(a->expected, 0x848684), ==, 240 * 320);
    g_assert_cmpint(count_dots(b->expected, 0), ==, 120 * 160 - 14 * 14);
    g_assert_cmphex(QC_PICTURE_DOT(b->expected, 113, 153), ==, 0x848684);
    g_assert_cmphex(QC_PICTURE_DOT(b->expected, 126, 166), ==, 0x848684);
}

static void
test_gradient_runs_from_black_to_each_primary(void)
{
    static const guint32 ends[] = {0xffffff, 0xff0000, 0x00ff00, 0x0000ff};
    g_autoptr(QcPart) part = load("PT0322432T-A601");
    g_autoptr(QcPattern) pattern = qc_pattern_new(part, "gradient", 0);

    for (int band = 0; band < 4; band++) {
        g_assert_cmphex(QC_PICTURE_DOT(pattern->expected, 0, band * 80), ==, 0);
        g_assert_cmphex(QC_PICTURE_DOT(pattern->expected, 239, band * 80 + 79), ==, ends[band]);
    }
}

static void
test_target_is_clipped_to_the_dots(void)
{
    g_autoptr(QcPart) dots = load("PG9732LRS");
    g_autoptr(QcPart) text = load("C162EXBSYLY6WT");
    g_autoptr(QcPattern) corner = qc_pattern_new_target(dots, 96, 31);
    g_autoptr(QcPattern) cell = qc_pattern_new_target(text, 80, 16);

    g_assert_cmpint(count_dots(corner->expected, QC_DOT_ON), ==, 9);
    g_assert_cmpuint(QC_PICTURE_DOT(corner->expected, 96, 32), ==, QC_DOT_OFF);
    g_assert_cmpint(count_dots(cell->expected, QC_DOT_ON), ==, 40);
    g_assert_cmpuint(QC_PICTURE_DOT(cell->expected, 79, 15), ==, QC_DOT_ON);
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/patterns/checkerboard-alternates-across-cell-borders",
                    test_checkerboard_alternates_across_cell_borders);
    g_test_add_func("/patterns/character-set-pages-show-only-codes-common-to-all-roms",
                    test_character_set_pages_show_only_codes_common_to_all_roms);
    g_test_add_func("/patterns/shift-brings-the-arrow-to-the-left-edge",
                    test_shift_brings_the_arrow_to_the_left_edge);
    g_test_add_func("/patterns/every-step-of-a-shipped-part-names-a-pattern",
                    test_every_step_of_a_shipped_part_names_a_pattern);
    g_test_add_func("/patterns/darkest-drives-every-dot-and-icon",
                    test_darkest_drives_every_dot_and_icon);
    g_test_add_func("/patterns/icon-pages-set-neighbouring-tracks-apart",
                    test_icon_pages_set_neighbouring_tracks_apart);
    g_test_add_func("/patterns/glass-without-icons-has-no-icon-pattern",
                    test_glass_without_icons_has_no_icon_pattern);
    g_test_add_func("/patterns/crosstalk-patterns-agree-on-the-test-area",
                    test_crosstalk_patterns_agree_on_the_test_area);
    g_test_add_func("/patterns/gradient-runs-from-black-to-each-primary",
                    test_gradient_runs_from_black_to_each_primary);
    g_test_add_func("/patterns/target-is-clipped-to-the-dots", test_target_is_clipped_to_the_dots);
    return g_test_run();
}
