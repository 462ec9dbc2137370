/* All that one lot holds on one unit, read in a desk's thread. */
#pragma once

#include <gtk/gtk.h>

#include "db/trace.h"
#include "station/station.h"

typedef struct {
    QcTrace *trace;
    const QcTracedLot *in_lot; /* within the trace; its findings come with their photos */
    const QcRun *to_answer;    /* the attempt whose pending checks can be answered, or NULL */
    QcPart *part;
    GHashTable *previews; /* from a finding's photo to a GdkTexture, if it can be decoded */
} QcUnitRecord;

/* @lot is a UUID. */
QcUnitRecord *qc_unit_record_read(QcStation *station, const char *lot, const char *serial,
                                  GError **error);
void qc_unit_record_free(QcUnitRecord *record);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(QcUnitRecord, qc_unit_record_free)
