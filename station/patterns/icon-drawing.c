#include "station/patterns/icon-drawing.h"

#include "fixtures/picture.h"
#include "station/patterns/font.h"

#define SEGMENT_LETTERS "abcdefg"
#define TILE_WIDTH 5.0
#define TILE_HEIGHT 12.5
#define SHAPE_WIDTH 4.0
#define SHAPE_HEIGHT 7.0
#define STROKE 0.8
#define LABEL_TOP 8.0
#define LABEL_DOT 0.33
/* An undriven dot of an STN glass is faintly visible. */
#define OFF_OPACITY 0.07
#define ON_OPACITY 0.92

#define BAR(top) \
    { \
        STROKE, top, SHAPE_WIDTH - 2 * STROKE, STROKE \
    }
#define POST(left, top) \
    { \
        left, (top) + STROKE, STROKE, (SHAPE_HEIGHT - 3 * STROKE) / 2 \
    }
#define MIDDLE ((SHAPE_HEIGHT - STROKE) / 2)
#define RIGHT (SHAPE_WIDTH - STROKE)

static const cairo_rectangle_t segment_shapes[] = {
    BAR(0),          POST(RIGHT, 0), POST(RIGHT, MIDDLE), BAR(SHAPE_HEIGHT - STROKE),
    POST(0, MIDDLE), POST(0, 0),     BAR(MIDDLE),
};
static const cairo_rectangle_t plain_shape = {0, (SHAPE_HEIGHT - SHAPE_WIDTH) / 2, SHAPE_WIDTH,
                                              SHAPE_WIDTH};

void
qc_set_source_dot(cairo_t *cr, guint32 drive)
{
    cairo_set_source_rgba(cr, 0.05, 0.09, 0.10,
                          OFF_OPACITY + (ON_OPACITY - OFF_OPACITY) * drive / QC_DOT_ON);
}

/* The icon whose name is that of @icon with @letter at its end instead, or NULL. */
static const QcIcon *
find_sibling(const QcGlass *glass, const QcIcon *icon, char letter)
{
    gsize length = strlen(icon->name);

    for (guint i = 0; length > 0 && i < glass->icons->len; i++) {
        const QcIcon *other = glass->icons->pdata[i];

        if (strlen(other->name) == length && other->name[length - 1] == letter &&
            strncmp(other->name, icon->name, length - 1) == 0)
            return other;
    }
    return NULL;
}

static gboolean
is_in_digit(const QcGlass *glass, const QcIcon *icon)
{
    gboolean is_one = FALSE;

    for (const char *letter = SEGMENT_LETTERS; *letter != '\0'; letter++) {
        const QcIcon *sibling = find_sibling(glass, icon, *letter);

        if (sibling == NULL)
            return FALSE;
        is_one |= sibling == icon;
    }
    return is_one;
}

static gboolean
has_own_tile(const QcGlass *glass, const QcIcon *icon)
{
    return !is_in_digit(glass, icon) || g_str_has_suffix(icon->name, "a");
}

static int
tiles_per_line(const QcGlass *glass)
{
    return MAX(1, (int)(glass->width_dots / TILE_WIDTH));
}

double
qc_icon_drawing_get_height(const QcGlass *glass)
{
    int tiles = 0;

    for (guint i = 0; i < glass->icons->len; i++)
        tiles += has_own_tile(glass, glass->icons->pdata[i]);
    return ceil((double)tiles / tiles_per_line(glass)) * TILE_HEIGHT;
}

static void
paint_shape(cairo_t *cr, const cairo_rectangle_t *shape, guint32 drive)
{
    qc_set_source_dot(cr, drive);
    cairo_rectangle(cr, shape->x, shape->y, shape->width, shape->height);
    cairo_fill(cr);
}

/* In the modules' own dot font, so that the picture is the same whatever fonts are installed. */
static void
paint_label(cairo_t *cr, const char *name, int length)
{
    int width_dots = MAX(1, length * (QC_CELL_WIDTH + 1) - 1);
    double dot = MIN(LABEL_DOT, SHAPE_WIDTH / width_dots);
    double margin = (SHAPE_WIDTH - width_dots * dot) / 2;

    for (int i = 0; i < length; i++) {
        double left = margin + i * (QC_CELL_WIDTH + 1) * dot;
        guint8 dots[QC_CELL_HEIGHT];

        qc_font_get_dots((guint8)name[i], dots);
        for (int y = 0; y < QC_CELL_HEIGHT; y++) {
            for (int x = 0; x < QC_CELL_WIDTH; x++) {
                if (dots[y] & (0x10 >> x))
                    cairo_rectangle(cr, left + x * dot, LABEL_TOP + y * dot, dot, dot);
            }
        }
    }
    cairo_set_source_rgb(cr, 0.10, 0.20, 0.55);
    cairo_fill(cr);
}

static void
paint_tile(cairo_t *cr, const QcGlass *glass, const QcIcon *icon, const guint32 *row)
{
    gboolean digit = is_in_digit(glass, icon);

    for (gsize i = 0; digit && i < G_N_ELEMENTS(segment_shapes); i++)
        paint_shape(cr, &segment_shapes[i],
                    row[find_sibling(glass, icon, SEGMENT_LETTERS[i])->segment]);
    if (!digit)
        paint_shape(cr, &plain_shape, row[icon->segment]);
    paint_label(cr, icon->name, (int)strlen(icon->name) - digit);
}

void
qc_icon_drawing_paint(cairo_t *cr, const QcGlass *glass, const guint32 *row)
{
    int per_line = tiles_per_line(glass);
    double pitch = (double)glass->width_dots / per_line;
    int tile = 0;

    for (guint i = 0; i < glass->icons->len; i++) {
        int line = tile / per_line;

        if (!has_own_tile(glass, glass->icons->pdata[i]))
            continue;
        cairo_save(cr);
        cairo_translate(cr, tile++ % per_line * pitch + (pitch - SHAPE_WIDTH) / 2,
                        line * TILE_HEIGHT + TILE_HEIGHT - LABEL_TOP - QC_CELL_HEIGHT * LABEL_DOT);
        paint_tile(cr, glass, glass->icons->pdata[i], row);
        cairo_restore(cr);
    }
}
