/* The one model behind every format: a lot as one snapshot of the database shows it. */
#pragma once

#include "db/evidence.h"

/* A step with one reason for its waiver, or with one class of failure. */
typedef struct {
    char *step;
    char *reason;
    char *clause;
    QcClass defect_class;
    int count;
} QcStepCount;

typedef struct {
    QcLot *lot;
    QcPart *part; /* as the lot froze it */
    QcLotProgress *progress;
    QcLotEvidence *evidence;
    gboolean provisional; /* the lot is still open */
    QcDecision decision;  /* as closed, or else as the units stand */
    char *explanation;
    gint64 made_at;

    int attempts;
    int marginal_readings; /* in the attempts that count */
    gint64 first_test_at;  /* 0 without attempts */
    gint64 last_test_at;
    GPtrArray *operators; /* of all attempts, each name once; likewise the next two */
    GPtrArray *stations;
    GPtrArray *benches;
    GPtrArray *waivers;  /* QcStepCount, over all attempts */
    GPtrArray *failures; /* QcStepCount, over the attempts that count; the commonest first */

    /* Private. Attempts stay in the snapshot, so that memory does not grow with their readings. */
    QcDb *db;
    QcTransaction *snapshot;
    GHashTable *units_by_serial;
} QcReport;

/* @db cannot be written to until the report is freed. */
QcReport *qc_report_read(QcDb *db, const char *lot_name, GError **error);
void qc_report_free(QcReport *report);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(QcReport, qc_report_free)

/* A run, and what it means for the lot. */
typedef struct {
    const QcRun *run;
    int sample_position;  /* 0 unless this is its unit's first valid attempt */
    gboolean counts;      /* within the sample of at least one class */
    const char *standing; /* "yes", or why not: "no: retest" */
} QcAttempt;

/* Oldest first. */
typedef void (*QcAttemptVisitor)(const QcAttempt *attempt, gpointer data);
gboolean qc_report_visit_attempts(const QcReport *report, QcAttemptVisitor visit, gpointer data,
                                  GError **error);

/* What every page must say: "SIMULATED", "PROVISIONAL", both or "". The caller frees it. */
char *qc_report_describe_status(const QcReport *report);
