#include "reports/mark-map.h"

#include "tests/criteria/marks.h"

#define WIDTH 420
#define HEIGHT 400
#define RADIUS 20
#define TOLERANCE 1e-9

static void
test_fit(gconstpointer number)
{
    g_autoptr(QcPart) part = load_part(number);
    QcMarkMap map = qc_mark_map_fit(part, WIDTH, HEIGHT);
    double filled = fmax(map.outline.width_mm / WIDTH, map.outline.height_mm / HEIGHT) * map.per_mm;

    g_assert_cmpfloat(filled, >, 0.9);
    g_assert_cmpfloat(filled, <, 1);
    g_assert_cmpfloat_with_epsilon(2 * map.origin_x + map.active.width_mm * map.per_mm, WIDTH,
                                   TOLERANCE);
    g_assert_cmpfloat_with_epsilon(2 * map.origin_y + map.active.height_mm * map.per_mm, HEIGHT,
                                   TOLERANCE);
}

/* The 98 mm of the outline take 392 units, and the active area is 70.4 by 20.8 mm. */
static void
test_locate(void)
{
    g_autoptr(QcPart) part = load_part(PC2004);
    g_autoptr(GPtrArray) marks = parse_marks("spot 0.2 @45.2,5.4; spot 0.2 @?");
    QcMarkMap map = qc_mark_map_fit(part, WIDTH, HEIGHT);
    double x, y;

    g_assert_true(qc_mark_map_locate(&map, marks->pdata[0], &x, &y));
    g_assert_cmpfloat_with_epsilon(x, 250, TOLERANCE);
    g_assert_cmpfloat_with_epsilon(y, 180, TOLERANCE);
    g_assert_false(qc_mark_map_locate(&map, marks->pdata[1], &x, &y));
}

static void
test_sketch(void)
{
    g_autoptr(QcPart) part = load_part(C162);
    g_autoptr(GPtrArray) marks = parse_marks("spot 0.2 @1,1");
    QcMarkMap map = qc_mark_map_fit(part, WIDTH, HEIGHT);
    double x, y;

    g_assert_false(qc_mark_map_is_to_scale(part));
    g_assert_false(qc_mark_map_locate(&map, marks->pdata[0], &x, &y));
    g_assert_cmpint(qc_mark_map_find_zone(&map, 1, 1), ==, 'A');
    g_assert_cmpint(qc_mark_map_find_zone(&map, -2, 1), ==, 'A');
    g_assert_cmpint(qc_mark_map_find_zone(&map, -4, 1), ==, 'B');
    g_assert_cmpint(qc_mark_map_find_zone(&map, 1, map.active.height_mm + 4), ==, 'B');
}

static void
test_unknown_border(void)
{
    g_autoptr(QcPart) part = load_part(TFT);
    QcMarkMap map = qc_mark_map_fit(part, WIDTH, HEIGHT);

    g_assert_cmpint(qc_mark_map_find_zone(&map, 1, 1), ==, 'A');
    g_assert_cmpint(qc_mark_map_find_zone(&map, -1, 1), ==, 0);
}

/* How opaque a pixel is with the module drawn, or else with a mark at the centre. */
static int
paint(const char *mark, QcStanding standing, int x, int y)
{
    g_autoptr(QcPart) part = load_part(PC2004);
    g_autoptr(GPtrArray) marks = parse_marks(mark);
    QcMarkMap map = qc_mark_map_fit(part, WIDTH, HEIGHT);
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_A8, WIDTH, HEIGHT);
    cairo_t *cr = cairo_create(surface);
    int alpha;

    if (marks->len == 0)
        qc_mark_map_paint_module(&map, cr);
    else
        qc_mark_map_paint_mark(&map, cr, marks->pdata[0], 1, standing, RADIUS);
    g_assert_cmpint(cairo_status(cr), ==, CAIRO_STATUS_SUCCESS);
    cairo_surface_flush(surface);
    alpha = cairo_image_surface_get_data(surface)[y * cairo_image_surface_get_stride(surface) + x];
    cairo_destroy(cr);
    cairo_surface_destroy(surface);
    return alpha;
}

/* The outline begins at y = 80, the viewing area at 149.6 and the active area at 158.4. */
static void
test_shades(void)
{
    g_assert_cmpint(paint("", 0, 210, 77), ==, 0);
    g_assert_cmpint(paint("", 0, 210, 83), >, 0);
    g_assert_cmpint(paint("", 0, 210, 152), >, paint("", 0, 210, 147));
    g_assert_cmpint(paint("", 0, 210, 161), >, paint("", 0, 210, 156));
}

static void
test_shapes(void)
{
    const char *centred = "spot 0.2 @35.2,10.4";
    int right = WIDTH / 2 + RADIUS - 2, bottom = HEIGHT / 2 + RADIUS - 2;

    g_assert_cmpint(paint(centred, QC_STANDING_DEFECT, right, bottom), ==, 255);
    g_assert_cmpint(paint(centred, QC_STANDING_ALLOWED, right, bottom), ==, 0);
    g_assert_cmpint(paint(centred, QC_STANDING_ALLOWED, right, HEIGHT / 2), ==, 255);
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_data_func("/mark-map/a-wide-module-fills-the-box", PC2004, test_fit);
    g_test_add_data_func("/mark-map/a-tall-module-fills-the-box", TFT, test_fit);
    g_test_add_data_func("/mark-map/a-sketch-fills-the-box", PYC2002, test_fit);
    g_test_add_func("/mark-map/marks-lie-to-scale", test_locate);
    g_test_add_func("/mark-map/a-sketch-tells-zones-but-no-places", test_sketch);
    g_test_add_func("/mark-map/an-unknown-border-tells-no-zone", test_unknown_border);
    g_test_add_func("/mark-map/inner-areas-are-darker", test_shades);
    g_test_add_func("/mark-map/a-defect-differs-in-shape", test_shapes);
    return g_test_run();
}
