#include "station/patterns/glass-drawing.h"
#include "station/patterns/pattern.h"

/* The colour at @x, @y when a pattern is drawn in a box at the origin; 0 where nothing is drawn. */
static guint32
colour_at(const char *number, const char *name, int width, int height, int x, int y)
{
    g_autoptr(QcPart) part = qc_part_load(number, NULL);
    g_autoptr(QcPattern) pattern = qc_pattern_new(part, name, 0);
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_RGB24, 1, 1);
    cairo_t *cr = cairo_create(surface);
    guint32 colour;

    qc_glass_drawing_paint(cr, part, pattern->expected, -x, -y, width, height);
    g_assert_cmpint(cairo_status(cr), ==, CAIRO_STATUS_SUCCESS);
    cairo_destroy(cr);
    cairo_surface_flush(surface);
    memcpy(&colour, cairo_image_surface_get_data(surface), sizeof colour);
    cairo_surface_destroy(surface);
    return colour & 0xffffff;
}

static void
test_character_cells_stand_apart(void)
{
    /* Ten pixels a dot, with the first dot at 45, 45. */
    g_assert_cmphex(colour_at("C162EXBSYLY6WT", "all-on", 1040, 260, 89, 49), <, 0x300000);
    g_assert_cmphex(colour_at("C162EXBSYLY6WT", "all-on", 1040, 260, 99, 49), ==, 0xb4d232);
    g_assert_cmphex(colour_at("C162EXBSYLY6WT", "all-on", 1040, 260, 109, 49), <, 0x300000);
    g_assert_cmphex(colour_at("C162EXBSYLY6WT", "all-off", 1040, 260, 109, 49), >, 0xa00000);
}

static void
test_drawing_keeps_its_proportions(void)
{
    g_assert_cmphex(colour_at("PT0322432T-A601", "red", 1000, 332, 500, 166), ==, 0xff0000);
    g_assert_cmphex(colour_at("PT0322432T-A601", "red", 1000, 332, 381, 166), ==, 0xff0000);
    g_assert_cmphex(colour_at("PT0322432T-A601", "red", 1000, 332, 372, 166), ==, 0);
    g_assert_cmphex(colour_at("PT0322432T-A601", "red", 0, 0, 0, 0), ==, 0);
}

static void
test_icons_are_drawn_below_the_dots(void)
{
    g_assert_cmphex(colour_at("PG9732LRS", "icons", 1060, 645, 70, 530), <, 0x300000);
    g_assert_cmphex(colour_at("PG9732LRS", "all-off", 1060, 645, 70, 530), >, 0xa00000);
}

static int
count_differing_pixels(const QcPart *part, const QcPicture *a, const QcPicture *b, int width,
                       int height)
{
    cairo_surface_t *images[] = {qc_glass_drawing_render(&part->glass, a, width, height),
                                 qc_glass_drawing_render(&part->glass, b, width, height)};
    int drawn_width = cairo_image_surface_get_width(images[0]);
    int drawn_height = cairo_image_surface_get_height(images[0]);
    const guchar *first = cairo_image_surface_get_data(images[0]);
    const guchar *second = cairo_image_surface_get_data(images[1]);
    int count = 0;

    g_assert_cmpint(drawn_width, <=, width);
    g_assert_cmpint(drawn_height, <=, height);
    for (gsize i = 0; i < (gsize)drawn_width * drawn_height; i++)
        count += memcmp(first + 4 * i, second + 4 * i, 4) != 0;
    cairo_surface_destroy(images[0]);
    cairo_surface_destroy(images[1]);
    return count;
}

/* How many pixels show that one dot of the top row is wrong. */
static int
size_of_wrong_dot(const QcPart *part, int x, int width, int height)
{
    g_autoptr(QcPattern) good = qc_pattern_new(part, qc_pattern_darkest(part), 0);
    g_autoptr(QcPicture) bad = qc_picture_copy(good->expected);

    QC_PICTURE_DOT(bad, x, 0) ^= QC_DOT_ON;
    return count_differing_pixels(part, good->expected, bad, width, height);
}

static void
test_a_wrong_dot_shows_at_any_size(void)
{
    g_auto(GStrv) numbers = qc_part_list_shipped();

    for (char **number = numbers; *number != NULL; number++) {
        g_autoptr(QcPart) part = qc_part_load(*number, NULL);

        for (int side = 200; side < 900; side += 133)
            g_assert_cmpint(size_of_wrong_dot(part, 7, side, side), >, 0);
        size_of_wrong_dot(part, 7, 1, 1);
    }
}

static void
test_dots_on_a_screen_are_all_alike(void)
{
    g_autoptr(QcPart) part = qc_part_load("PC2004LRU-AWT-H-Q", NULL);

    for (int x = 1; x < 12; x++)
        g_assert_cmpint(size_of_wrong_dot(part, x, 563, 400), ==,
                        size_of_wrong_dot(part, 0, 563, 400));
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/glass-drawing/character-cells-stand-apart", test_character_cells_stand_apart);
    g_test_add_func("/glass-drawing/drawing-keeps-its-proportions",
                    test_drawing_keeps_its_proportions);
    g_test_add_func("/glass-drawing/icons-are-drawn-below-the-dots",
                    test_icons_are_drawn_below_the_dots);
    g_test_add_func("/glass-drawing/a-wrong-dot-shows-at-any-size",
                    test_a_wrong_dot_shows_at_any_size);
    g_test_add_func("/glass-drawing/dots-on-a-screen-are-all-alike",
                    test_dots_on_a_screen_are_all_alike);
    return g_test_run();
}
