/* Which units to take out of a delivery. */
#pragma once

#include "station/lot.h"

#define QC_MAX_PICKS 100000

/* Everything counts from 1. */
typedef struct {
    int order;    /* in which the units were drawn, and must be tested */
    int unit;     /* through the whole lot */
    int carton;   /* 0 where the boxes per carton are not known */
    int box;      /* within its carton; 0 where the units per box are not known */
    int position; /* within its box, or else the same as the unit */
} QcPick;

typedef struct {
    int count;   /* 0 for the sample, up to the stage that the lot has reached */
    int per_box; /* 0 for the lot's own; likewise the next */
    int boxes_per_carton;
    gboolean by_location; /* sorted as the units lie, not as they were drawn */
} QcPickRequest;

/* An array of QcPick. A longer list of the same lot begins with the shorter one. Fills in what
 * @request leaves to the lot. */
GArray *qc_lot_pick(const QcLotStatus *status, QcPickRequest *request, GError **error);
