/* A module under power outside a test. Nothing is judged or stored. */
#pragma once

#include "station/patterns/pattern.h"
#include "station/station.h"

typedef struct {
    const QcPart *part;
    const QcPattern *pattern;      /* the first to show */
    const char *const *sim_faults; /* NULL-terminated, or NULL */
    /* The module is powered until this returns. */
    gboolean (*meanwhile)(QcBench *bench, gpointer data, GCancellable *cancellable, GError **error);
    gpointer data;
} QcCareHold;

/* Takes the station's bench, and leaves it safe. */
gboolean qc_care_hold(QcStation *station, const QcCareHold *hold, GCancellable *cancellable,
                      GError **error);
