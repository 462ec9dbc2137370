/* A picture as its module shows it, as large as fits. It keeps copies of what it is given. */
#pragma once

#include <gtk/gtk.h>

#include "station/patterns/pattern.h"

#define QC_TYPE_GLASS_VIEW qc_glass_view_get_type()
G_DECLARE_FINAL_TYPE(QcGlassView, qc_glass_view, QC, GLASS_VIEW, GtkWidget)

/* @other_phase takes turns with @picture, and may be NULL. @description is for a screen reader. */
void qc_glass_view_show_picture(QcGlassView *self, const QcPart *part, const QcPicture *picture,
                                const QcPicture *other_phase, const char *description);
/* Aim and touch marks are patterns too. */
void qc_glass_view_show_pattern(QcGlassView *self, const QcPart *part, const QcPattern *pattern);
/* The glass of @part without power; nothing at all if @part is NULL. */
void qc_glass_view_show_blank(QcGlassView *self, const QcPart *part);
