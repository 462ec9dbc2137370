#include "station/patterns/shapes.h"

void
qc_shape_box(QcPattern *pattern, const QcGlass *glass, int left, int top, int width, int height,
             guint32 dot)
{
    for (int y = MAX(top, 0); y < MIN(top + height, glass->height_dots); y++) {
        for (int x = MAX(left, 0); x < MIN(left + width, glass->width_dots); x++)
            QC_PICTURE_DOT(pattern->expected, x, y) = dot;
    }
}

void
qc_shape_fill(QcPattern *pattern, const QcGlass *glass, guint32 dot)
{
    qc_shape_box(pattern, glass, 0, 0, glass->width_dots, glass->height_dots, dot);
}

void
qc_shape_centred_box(QcPattern *pattern, const QcGlass *glass, int width, int height, guint32 dot)
{
    qc_shape_box(pattern, glass, (glass->width_dots - width) / 2, (glass->height_dots - height) / 2,
                 width, height, dot);
}

void
qc_shape_chequer(QcPattern *pattern, const QcGlass *glass, int width, int height, int phase,
                 guint32 dot)
{
    for (int y = 0; y < glass->height_dots; y++) {
        for (int x = 0; x < glass->width_dots; x++) {
            if ((x / width + y / height + phase) % 2 == 0)
                QC_PICTURE_DOT(pattern->expected, x, y) = dot;
        }
    }
}

static int
mark_size(const QcGlass *glass)
{
    return MAX(4, MIN(glass->width_dots, glass->height_dots) / 16);
}

void
qc_shape_border(QcPattern *pattern, const QcGlass *glass, guint32 dot)
{
    int width = glass->width_dots, height = glass->height_dots;

    qc_shape_box(pattern, glass, 0, 0, width, 1, dot);
    qc_shape_box(pattern, glass, 0, height - 1, width, 1, dot);
    qc_shape_box(pattern, glass, 0, 0, 1, height, dot);
    qc_shape_box(pattern, glass, width - 1, 0, 1, height, dot);
    qc_shape_box(pattern, glass, 3, 3, mark_size(glass), mark_size(glass), dot);
}

void
qc_shape_cross(QcPattern *pattern, const QcGlass *glass, int x, int y, guint32 dot)
{
    int arm = mark_size(glass);

    qc_shape_box(pattern, glass, x - arm, y, 2 * arm + 1, 1, dot);
    qc_shape_box(pattern, glass, x, y - arm, 1, 2 * arm + 1, dot);
}
