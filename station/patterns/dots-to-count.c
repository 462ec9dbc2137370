#include "station/patterns/dots-to-count.h"

#include "station/patterns/shapes.h"

/* On a graphic glass. Even the least dot is larger than a stuck one. */
#define LEAST_SIDE 2
#define SIDES_ACROSS_GLASS 16
#define SIDES_IN_PITCH 4

/* Where a dot may stand. */
typedef struct {
    int columns;
    int rows;
    int side; /* 0 on a character glass, where every other cell is a place */
} Places;

static Places
find_places(const QcGlass *glass)
{
    int side = MAX(LEAST_SIDE, MIN(glass->width_dots, glass->height_dots) / SIDES_ACROSS_GLASS);
    int pitch = SIDES_IN_PITCH * side;

    if (glass->kind == QC_GLASS_CHARACTER)
        return (Places){(glass->columns + 1) / 2, glass->rows};
    return (Places){MAX(1, glass->width_dots / pitch), MAX(1, glass->height_dots / pitch), side};
}

static void
draw_dot(QcPattern *pattern, const QcGlass *glass, const Places *places, int column, int row)
{
    static const guint8 square[QC_CELL_HEIGHT] = {0, 0, 0x0e, 0x0e, 0x0e};
    int x = glass->width_dots * (2 * column + 1) / (2 * places->columns);
    int y = glass->height_dots * (2 * row + 1) / (2 * places->rows);

    if (glass->kind == QC_GLASS_CHARACTER) {
        memcpy(pattern->frame.text.glyphs[0], square, sizeof square);
        pattern->frame.text.codes[row][(gsize)2 * column] = 0;
    } else {
        qc_shape_box(pattern, glass, x - places->side / 2, y - places->side / 2, places->side,
                     places->side, glass->kind == QC_GLASS_TFT ? 0xffffff : QC_DOT_ON);
    }
}

int
qc_dots_to_count_draw(QcPattern *pattern, const QcGlass *glass, int count)
{
    Places places = find_places(glass);
    int n_places = places.columns * places.rows, drawn = 0;

    /* Taking each place with this chance makes every choice of places equally likely. */
    for (int place = 0; place < n_places; place++) {
        if (g_random_int_range(0, n_places - place) < count - drawn) {
            draw_dot(pattern, glass, &places, place % places.columns, place / places.columns);
            drawn++;
        }
    }
    return drawn;
}
