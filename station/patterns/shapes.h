/* Shapes on the dots of a graphic glass. They are clipped to it, and leave its icons alone. */
#pragma once

#include "station/patterns/pattern.h"

void qc_shape_fill(QcPattern *pattern, const QcGlass *glass, guint32 dot);
void qc_shape_box(QcPattern *pattern, const QcGlass *glass, int left, int top, int width,
                  int height, guint32 dot);
void qc_shape_centred_box(QcPattern *pattern, const QcGlass *glass, int width, int height,
                          guint32 dot);

/* Fills every other field of @width by @height dots, from the top left one if @phase is even. */
void qc_shape_chequer(QcPattern *pattern, const QcGlass *glass, int width, int height, int phase,
                      guint32 dot);

/* The outermost dots, and a block in the top left corner that shows a mirrored picture. */
void qc_shape_border(QcPattern *pattern, const QcGlass *glass, guint32 dot);
void qc_shape_cross(QcPattern *pattern, const QcGlass *glass, int x, int y, guint32 dot);
