/* What runs.c shares with the tables of trials. Private to db/. */
#pragma once

#include "db/runs.h"

/* A run with nothing stamped, to read a row into. */
QcRun *qc_run_new_blank(void);

/* @name is a query with the columns of "add-measurement", or of "list-measurements". */
gboolean qc_db_insert_measurement(QcDb *db, const char *name, gint64 step_id,
                                  const QcMeasurement *measurement, GError **error);
gboolean qc_db_read_measurements(QcDb *db, const char *name, gint64 step_id, QcStep *step,
                                 GError **error);
