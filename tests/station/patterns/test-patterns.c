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
    return g_test_run();
}
