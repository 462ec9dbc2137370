/* What runs.c shares with progress.c and the tables of trials. Private to db/. */
#pragma once

#include "db/query.h"
#include "db/runs.h"

/* A run with nothing stamped, to read a row into. */
QcRun *qc_run_new_blank(void);

/* These read the next columns of the row: those of "get-run" from id to detail, and those of
 * "list-steps" from position to ended_at_us. The caller frees the step. */
void qc_db_read_run_columns(QcQuery *query, QcRun *run);
QcStep *qc_db_read_step_columns(QcQuery *query);

/* @name is a query with the columns of "add-measurement", or with those of
 * "list-standing-measurements". */
gboolean qc_db_insert_measurement(QcDb *db, const char *name, gint64 step_id,
                                  const QcMeasurement *measurement, GError **error);
gboolean qc_db_read_measurements(QcDb *db, const char *name, gint64 step_id, QcStep *step,
                                 GError **error);

/* Appends to @steps those that did not simply pass, without their measurements. */
gboolean qc_db_read_notable_steps(QcDb *db, gint64 run_id, GPtrArray *steps, GError **error);
