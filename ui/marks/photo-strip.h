/* The selected mark's photos, and the way to attach another. */
#pragma once

#include <gtk/gtk.h>

#include "ui/marks/mark-list.h"

#define QC_TYPE_PHOTO_STRIP (qc_photo_strip_get_type())
G_DECLARE_FINAL_TYPE(QcPhotoStrip, qc_photo_strip, QC, PHOTO_STRIP, GtkBox)

void qc_photo_strip_bind(QcPhotoStrip *self, QcMarkList *list);
/* Asks for a file, and reads it off the main loop. */
void qc_photo_strip_attach(QcPhotoStrip *self);
/* While this holds, the selection must stay. */
gboolean qc_photo_strip_is_reading(QcPhotoStrip *self);
/* Closes the file dialog, and drops a photo that is being read. */
void qc_photo_strip_give_up(QcPhotoStrip *self);
