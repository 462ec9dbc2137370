/* Stored findings, with their rulings and photos. They are stored and read with their step. */
#pragma once

#include "criteria/decision/step.h"
#include "db/db.h"

#define QC_MAX_PHOTO_BYTES (10 << 20)

/* "jpg" or "png", by the file's first bytes. Anything else, or more than QC_MAX_PHOTO_BYTES, is an
 * input error. */
const char *qc_photo_get_extension(GBytes *photo, GError **error);

/* An unknown number is an input error. */
GBytes *qc_db_get_photo(QcDb *db, gint64 number, GError **error);
/* Adds the files of a stored finding to @photos, an array that owns its GBytes. */
gboolean qc_db_read_photos(QcDb *db, const QcGradedFinding *graded, GPtrArray *photos,
                           GError **error);

/* For db/runs.c, within its transaction or snapshot. */
gboolean qc_db_add_findings(QcDb *db, gint64 step_id, GPtrArray *graded, const GArray *breaches,
                            GError **error);
gboolean qc_db_read_findings(QcDb *db, gint64 step_id, GPtrArray *graded, GArray *breaches,
                             GError **error);
