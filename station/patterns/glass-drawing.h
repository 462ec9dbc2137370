/* Draws a picture as its module shows it: in true proportions, with the gaps between dots and
 * cells, in the backlight's colour, and with the icons named. */
#pragma once

#include <cairo.h>

#include "criteria/part.h"
#include "fixtures/picture.h"

/* The drawing's width over its height. */
double qc_glass_drawing_get_aspect(const QcPart *part);

/* Draws as large as fits the box, in its middle, and leaves the rest of it untouched. */
void qc_glass_drawing_paint(cairo_t *cr, const QcPart *part, const QcPicture *picture, double x,
                            double y, double width, double height);

/* For a screen: an image of at most this size, which is not 0, and somewhat less if that puts each
 * dot on whole pixels. The caller destroys it. */
cairo_surface_t *qc_glass_drawing_render(const QcGlass *glass, const QcPicture *picture,
                                         int max_width, int max_height);

/* Replaces @path whole, or not at all. */
gboolean qc_glass_drawing_save_png(const QcPart *part, const QcPicture *picture, const char *path,
                                   GError **error);
