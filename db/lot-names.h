/* A lot's name is its code. Where lots share a code, "L1@Focus" is the one from that supplier, and
 * "L1#12" the one with that sequence number. A name can pass to another lot, so a client that keeps
 * a lot at hand gives its UUID in place of the name. Private to db/. */
#pragma once

#include "db/lots.h"

/* The shortest name that finds this lot whatever becomes of the others. The caller frees it. */
char *qc_db_name_lot(QcDb *db, gint64 id, GError **error);

/* Returns the lot's id, or 0 with an input error. A shared code finds the only lot that is not
 * cancelled, or else the only one that is open. */
gint64 qc_db_find_named_lot(QcDb *db, const char *name, GError **error);

/* Refuses a code that another lot of the same supplier has, unless that one is cancelled. */
gboolean qc_db_check_code_is_free(QcDb *db, const QcLot *lot, GError **error);
