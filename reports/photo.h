/* Gives a stored photo back as a file. */
#pragma once

#include "db/db.h"

/* Writes it byte for byte, whole or not at all. An extension that is not the photo's own is an
 * input error. */
gboolean qc_photo_export(QcDb *db, gint64 number, const char *path, GError **error);
