/* How a start ended: with a stored run, or with a refusal. */
#pragma once

#include "db/runs.h"
#include "station/line/codes.h"

/* Owns all that it points to. */
typedef struct {
    GError *refusal; /* see qc_refusal_from_error(). If set, at most lot and serial are, too */
    char *lot_name;
    char *serial;      /* NULL only if the start was refused */
    char *key;         /* or NULL */
    gboolean repeated; /* read back for a key that was sent again; nothing was tested */

    QcRun *run;
    gint64 counter;             /* the run's number among this station's line runs, from 1 */
    const QcStep *telling_step; /* the step of @run behind any verdict but a pass, or NULL */
    QcVisualOutcome visual;

    QcLot *lot;              /* as of this run; for a result that was read back, as of now */
    QcLotProgress *progress; /* a brief one. Both are NULL where they could not be read */
    const QcUnit *unit;      /* in @progress, or NULL */
    QcDecision decision;
    gboolean decided_lot; /* this run changed the decision to accept or reject */
} QcLineResult;

QcLineResult *qc_line_result_new(const char *lot_name, const char *serial, const char *key);
QcLineResult *qc_line_result_ref(QcLineResult *result);
/* Drops one reference. */
void qc_line_result_free(QcLineResult *result);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(QcLineResult, qc_line_result_free)

/* Takes @run. */
void qc_line_result_set_run(QcLineResult *result, QcRun *run, gint64 counter);
/* Once the run is set. */
gboolean qc_line_result_read_lot(QcLineResult *result, QcDb *db, GError **error);

QcVisualOutcome qc_visual_outcome_of_run(const QcRun *run, const QcPart *part);
/* The first reading of that name, such as "idd", or its first one that failed; or NULL. */
const QcMeasurement *qc_line_result_find_reading(const QcLineResult *result, const char *name);
