/* Single readings, for those who would otherwise load thousands of whole runs. */
#pragma once

#include "criteria/range.h"
#include "db/db.h"

typedef struct {
    double value;     /* NAN if the run has no such reading */
    const char *unit; /* interned */
    QcRange range;
} QcStoredReading;

/* The highest of a run's readings of @name, which may be taken at several points. */
gboolean qc_db_get_highest_reading(QcDb *db, gint64 run_id, const char *name,
                                   QcStoredReading *reading, GError **error);
