/* What the inspection page reads from the records: a lot, its part, and where a serial stands. */
#pragma once

#include "station/desk.h"
#include "station/lot.h"

typedef struct {
    char *lot;
    char *serial; /* or NULL */
    gboolean wants_part;

    QcLotStatus *status;
    QcPart *part;
    gboolean has_valid; /* the serial has an attempt that counts */
} QcLookup;

QcLookup *qc_lookup_new(const char *lot, const char *serial, gboolean wants_part);
/* These two are a QcJob's work and free_data. */
gboolean qc_lookup_read(QcStation *station, gpointer lookup, GCancellable *cancellable,
                        GError **error);
void qc_lookup_free(gpointer lookup);
