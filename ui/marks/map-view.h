/* The drawing of the module, on which a tap or the arrow keys place a mark. */
#pragma once

#include <gtk/gtk.h>

#include "ui/marks/mark-list.h"

#define QC_TYPE_MAP_VIEW (qc_map_view_get_type())
G_DECLARE_FINAL_TYPE(QcMapView, qc_map_view, QC, MAP_VIEW, GtkDrawingArea)

/* It changes the list through the actions "marks.select" and "marks.place". */
void qc_map_view_bind(QcMapView *self, QcMarkList *list);
