#include "station/patterns/glass-drawing.h"

#include "station/patterns/icon-drawing.h"

#define DOT_FILL 0.9
#define MARGIN 3.0
#define BEZEL 1.5
#define PNG_SIDE 1000
/* Sharp dots are worth giving up about a quarter of the size for. */
#define LEAST_SHARP_SIZE 0.74
#define PNG_MAX_SIDE 8192

/* In horizontal dot pitches. */
typedef struct {
    double row_pitch;
    double dots_width;
    double dots_height;
    double inset; /* from the drawing's edge to the dots */
    double bezel;
    double width;
    double height;
} Layout;

/* Character cells stand one dot apart. */
static int
with_gaps(const QcGlass *glass, int dot, int cell_dots)
{
    return glass->kind == QC_GLASS_CHARACTER ? dot + dot / cell_dots : dot;
}

static Layout
lay_out(const QcGlass *glass)
{
    int across = with_gaps(glass, glass->width_dots - 1, QC_CELL_WIDTH) + 1;
    int down = with_gaps(glass, glass->height_dots - 1, QC_CELL_HEIGHT) + 1;
    double pitch = (glass->active_area.height_mm / down) / (glass->active_area.width_mm / across);
    Layout layout = {.row_pitch = isnan(pitch) ? 1 : pitch, .dots_width = across};

    layout.dots_height = down * layout.row_pitch;
    layout.bezel = glass->kind == QC_GLASS_TFT ? 2 * MARGIN : BEZEL;
    layout.inset = glass->kind == QC_GLASS_TFT ? layout.bezel : BEZEL + MARGIN;
    layout.width = layout.dots_width + 2 * layout.inset;
    layout.height = layout.dots_height + qc_icon_drawing_get_height(glass) + 2 * layout.inset;
    return layout;
}

double
qc_glass_drawing_get_aspect(const QcPart *part)
{
    Layout layout = lay_out(&part->glass);

    return layout.width / layout.height;
}

static void
paint_box(cairo_t *cr, const Layout *layout, double inset, guint32 colour)
{
    cairo_set_source_rgb(cr, (colour >> 16) / 255.0, (colour >> 8 & 0xff) / 255.0,
                         (colour & 0xff) / 255.0);
    cairo_rectangle(cr, inset, inset, layout->width - 2 * inset, layout->height - 2 * inset);
    cairo_fill(cr);
}

static void
paint_monochrome(cairo_t *cr, const QcGlass *glass, const QcPicture *picture, const Layout *layout)
{
    paint_box(cr, layout, layout->bezel, glass->backlight_colour);
    cairo_translate(cr, layout->inset, layout->inset);
    for (int y = 0; y < glass->height_dots; y++) {
        for (int x = 0; x < glass->width_dots; x++) {
            qc_set_source_dot(cr, QC_PICTURE_DOT(picture, x, y));
            cairo_rectangle(cr, with_gaps(glass, x, QC_CELL_WIDTH),
                            with_gaps(glass, y, QC_CELL_HEIGHT) * layout->row_pitch, DOT_FILL,
                            DOT_FILL * layout->row_pitch);
            cairo_fill(cr);
        }
    }
    if (picture->height > glass->height_dots) {
        cairo_translate(cr, 0, layout->dots_height);
        qc_icon_drawing_paint(cr, glass, &QC_PICTURE_DOT(picture, 0, glass->height_dots));
    }
}

static void
paint_colour(cairo_t *cr, const QcPicture *picture, const Layout *layout, double scale)
{
    cairo_surface_t *image =
        cairo_image_surface_create(CAIRO_FORMAT_RGB24, picture->width, picture->height);
    guchar *pixels = cairo_image_surface_get_data(image);

    /* A copy, since a recording surface may outlive the picture. */
    for (int y = 0; pixels != NULL && y < picture->height; y++)
        memcpy(pixels + (gsize)y * cairo_image_surface_get_stride(image),
               &QC_PICTURE_DOT(picture, 0, y), picture->width * sizeof(guint32));
    cairo_surface_mark_dirty(image);
    cairo_translate(cr, layout->inset, layout->inset);
    cairo_scale(cr, 1, layout->row_pitch);
    cairo_set_source_surface(cr, image, 0, 0);
    /* Below two pixels a dot, sharp edges would drop or double lines. */
    cairo_pattern_set_filter(cairo_get_source(cr),
                             scale >= 2 ? CAIRO_FILTER_NEAREST : CAIRO_FILTER_GOOD);
    cairo_pattern_set_extend(cairo_get_source(cr), CAIRO_EXTEND_PAD);
    cairo_rectangle(cr, 0, 0, picture->width, picture->height);
    cairo_fill(cr);
    cairo_surface_destroy(image);
}

static void
paint(cairo_t *cr, const QcGlass *glass, const QcPicture *picture, const Layout *layout,
      double scale)
{
    cairo_scale(cr, scale, scale);
    paint_box(cr, layout, 0, 0x33363b);
    if (picture->colour)
        paint_colour(cr, picture, layout, scale);
    else
        paint_monochrome(cr, glass, picture, layout);
}

void
qc_glass_drawing_paint(cairo_t *cr, const QcPart *part, const QcPicture *picture, double x,
                       double y, double width, double height)
{
    Layout layout = lay_out(&part->glass);
    double scale = MIN(width / layout.width, height / layout.height);

    /* A scale of zero would leave @cr in error for good. */
    if (scale <= 0)
        return;
    cairo_save(cr);
    cairo_translate(cr, x + (width - scale * layout.width) / 2,
                    y + (height - scale * layout.height) / 2);
    paint(cr, &part->glass, picture, &layout, scale);
    cairo_restore(cr);
}

/* Puts every dot on whole pixels, at @scale pixels a dot. */
static Layout
snap_to_pixels(Layout layout, int scale)
{
    Layout snapped = layout;

    snapped.row_pitch = fmax(1, round(layout.row_pitch * scale)) / scale;
    snapped.dots_height = layout.dots_height / layout.row_pitch * snapped.row_pitch;
    snapped.bezel = floor(layout.bezel * scale) / scale;
    snapped.inset = floor(layout.inset * scale) / scale;
    snapped.width += 2 * (snapped.inset - layout.inset);
    snapped.height += 2 * (snapped.inset - layout.inset) + snapped.dots_height - layout.dots_height;
    return snapped;
}

/* Returns the scale, and snaps @layout if that is a whole number. */
static double
fit_sharply(Layout *layout, int width, int height)
{
    double largest = MIN(width / layout->width, height / layout->height);

    for (int scale = (int)largest; scale >= LEAST_SHARP_SIZE * largest; scale--) {
        Layout snapped = snap_to_pixels(*layout, scale);

        if (snapped.height * scale <= height) {
            *layout = snapped;
            return scale;
        }
    }
    return largest;
}

cairo_surface_t *
qc_glass_drawing_render(const QcGlass *glass, const QcPicture *picture, int max_width,
                        int max_height)
{
    Layout layout = lay_out(glass);
    double scale = fit_sharply(&layout, max_width, max_height);
    cairo_surface_t *image =
        cairo_image_surface_create(CAIRO_FORMAT_ARGB32, MAX(1, (int)round(layout.width * scale)),
                                   MAX(1, (int)round(layout.height * scale)));
    cairo_t *cr = cairo_create(image);

    paint(cr, glass, picture, &layout, scale);
    cairo_destroy(cr);
    cairo_surface_flush(image);
    return image;
}

static cairo_status_t
append_bytes(void *bytes, const unsigned char *data, unsigned int length)
{
    g_byte_array_append(bytes, data, length);
    return CAIRO_STATUS_SUCCESS;
}

static gboolean
write_bytes(const char *path, const GByteArray *bytes, GError **error)
{
    g_autoptr(GError) cause = NULL;

    if (g_file_set_contents(path, (const char *)bytes->data, bytes->len, &cause))
        return TRUE;
    return qc_fail(error, QC_ERROR_INPUT, "%s cannot be written (%s); choose another place", path,
                   cause->message);
}

gboolean
qc_glass_drawing_save_png(const QcPart *part, const QcPicture *picture, const char *path,
                          GError **error)
{
    Layout layout = lay_out(&part->glass);
    double side = MAX(layout.width, layout.height);
    /* Whole pixels a dot keep the dots alike. */
    double scale = MIN(ceil(PNG_SIDE / side), PNG_MAX_SIDE / side);
    int width = (int)ceil(layout.width * scale - 1e-6);
    int height = (int)ceil(layout.height * scale - 1e-6);
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_RGB24, width, height);
    cairo_t *cr = cairo_create(surface);
    g_autoptr(GByteArray) bytes = g_byte_array_new();
    cairo_status_t status;

    qc_glass_drawing_paint(cr, part, picture, 0, 0, layout.width * scale, layout.height * scale);
    cairo_destroy(cr);
    status = cairo_surface_write_to_png_stream(surface, append_bytes, bytes);
    cairo_surface_destroy(surface);
    if (status != CAIRO_STATUS_SUCCESS)
        return qc_fail(error, QC_ERROR_STATION, "%s: the picture cannot be drawn: %s", path,
                       cairo_status_to_string(status));
    if (g_file_test(path, G_FILE_TEST_EXISTS) && !g_file_test(path, G_FILE_TEST_IS_REGULAR))
        return qc_fail(error, QC_ERROR_INPUT, "%s is not a file; choose another name", path);
    return write_bytes(path, bytes, error);
}
