/* Draws the icons of a glass. Only the maker's drawing has their shapes and places, so each is a
 * labelled tile, and seven whose names differ only in a last letter a to g are a digit. */
#pragma once

#include <cairo.h>

#include "criteria/part.h"

/* Lengths are in dot pitches, across a strip as wide as the dots. 0 for a glass without icons. */
double qc_icon_drawing_get_height(const QcGlass *glass);

/* Draws from the origin. @row is a picture's icon row. */
void qc_icon_drawing_paint(cairo_t *cr, const QcGlass *glass, const guint32 *row);

/* Sets the colour of a monochrome dot that is driven this strongly. */
void qc_set_source_dot(cairo_t *cr, guint32 drive);
