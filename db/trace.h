/* Every record that names one serial, as of one moment. Each struct owns all that it points to. */
#pragma once

#include "db/runs.h"

typedef struct {
    QcLot *lot;
    QcLotProgress *progress; /* a brief one */
    const QcUnit *unit;      /* in that */
    QcDecision decision;     /* as closed, or else as the lot stands */
    GPtrArray *runs;         /* QcRun, by attempt */
    gint64 counting_run_id;  /* of the attempt that is in the sample of a class, or 0 */
} QcTracedLot;

/* The unit's service as an approved sample. */
typedef struct {
    char *part_number;
    gboolean simulated;
    char *approved_by;
    gint64 approved_at;
    char *withdrawal; /* the reason, or NULL */
    int judged_runs;  /* how many attempts were judged against it */
} QcSampleUse;

typedef struct {
    char *serial;
    GPtrArray *lots;    /* QcTracedLot, oldest first; likewise the others */
    GPtrArray *samples; /* QcSampleUse */
    GPtrArray *trials;  /* QcTrial */
} QcTrace;

/* A serial that has never been tested is an input error. */
QcTrace *qc_db_get_trace(QcDb *db, const char *serial, GError **error);
void qc_trace_free(QcTrace *trace);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(QcTrace, qc_trace_free)
