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

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/glass-drawing/character-cells-stand-apart", test_character_cells_stand_apart);
    g_test_add_func("/glass-drawing/drawing-keeps-its-proportions",
                    test_drawing_keeps_its_proportions);
    g_test_add_func("/glass-drawing/icons-are-drawn-below-the-dots",
                    test_icons_are_drawn_below_the_dots);
    return g_test_run();
}
