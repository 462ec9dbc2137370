/* The company that issues the reports. The latest one that was stored is in force. */
#pragma once

#include "db/db.h"

/* Owns all that it points to. Each member is NULL where it is not set. */
typedef struct {
    char *company;
    char *address; /* one line */
    GBytes *logo;  /* a whole PNG or JPEG file; qc_photo_get_extension() tells which */
} QcLetterhead;

void qc_letterhead_clear(QcLetterhead *letterhead);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(QcLetterhead, qc_letterhead_clear)

gboolean qc_db_get_letterhead(QcDb *db, QcLetterhead *letterhead, GError **error);
/* Durable. */
gboolean qc_db_set_letterhead(QcDb *db, const QcLetterhead *letterhead, GError **error);
