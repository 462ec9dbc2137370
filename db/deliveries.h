/* What came with a lot. */
#pragma once

#include "db/db.h"

/* Owns its strings. NULL and 0 are not known. */
typedef struct {
    char *order;
    char *date_code;
    char *received_on; /* "2026-12-21" */
    char *label;       /* as scanned, with its control characters */
    char *resubmits;   /* the name of the lot that QcLot.resubmits_id refers to; only read */
    int quantity_ordered;
    int per_box;
    int boxes_per_carton;
    guint32 pick_seed;
} QcDelivery;

void qc_delivery_clear(QcDelivery *delivery);

/* For db/lots.c, within its transactions. */
gboolean qc_db_add_delivery(QcDb *db, gint64 lot_id, const char *code, const char *supplier,
                            const QcDelivery *delivery, GError **error);
gboolean qc_db_read_delivery(QcDb *db, gint64 lot_id, QcDelivery *delivery, gint64 *resubmits_id,
                             GError **error);
