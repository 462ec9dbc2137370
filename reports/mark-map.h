/* A module seen from the front and to scale: its outline, its zones and its numbered marks. */
#pragma once

#include <cairo.h>

#include "criteria/defects/grade.h"

typedef struct {
    const QcPart *part;
    double origin_x; /* the active area's top left corner, in the surface's units */
    double origin_y;
    double per_mm;
    QcSize active; /* made up, as are the others, where the map is not to scale */
    QcSize viewing;
    QcSize outline;
} QcMarkMap;

/* FALSE where the part file lacks the active area. The map is then a sketch without marks. */
gboolean qc_mark_map_is_to_scale(const QcPart *part);

/* As large as fits a box whose top left corner is at 0, 0. */
QcMarkMap qc_mark_map_fit(const QcPart *part, double width, double height);

/* Where a mark is drawn. FALSE for one that has no place on the map. */
gboolean qc_mark_map_locate(const QcMarkMap *map, const QcFinding *mark, double *x, double *y);

/* The zone that is drawn at a position, also on a sketch. 0 where the drawing does not tell. */
char qc_mark_map_find_zone(const QcMarkMap *map, double x_mm, double y_mm);

/* Lines and letters take the colour of @cr's source. */
void qc_mark_map_paint_module(const QcMarkMap *map, cairo_t *cr);

/* A defect is a square and any other mark a disc, both in the colour of @cr's source. */
void qc_mark_map_paint_mark(const QcMarkMap *map, cairo_t *cr, const QcFinding *mark, int number,
                            QcStanding standing, double radius);
