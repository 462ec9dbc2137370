/* Stored attempts at units. Every record owns its strings. Rows are only ever added. */
#pragma once

#include "db/attempts.h"
#include "db/findings.h"
#include "db/line-runs.h"
#include "db/lots.h"
#include "db/setups.h"

/* A reading, with the limits that judged it. */
typedef struct {
    char *name;  /* "idd" */
    char *point; /* where or on what it was taken, "checkerboard"; or NULL */
    double value;
    char *unit;
    QcRange range;
    char *clause;
    gboolean passed;
    gboolean marginal; /* passed, but within the guard band of a limit */
} QcMeasurement;

typedef struct {
    int position; /* in the part's steps, from 0 */
    char *name;
    QcStepVerdict verdict;
    QcClass defect_class;
    char *detail; /* what was found, or why the step was not run or was waived; may be "" */
    char *clause;
    gint64 started_at;
    gint64 ended_at;
    GPtrArray *measurements; /* QcMeasurement */
    GPtrArray *findings;     /* QcGradedFinding */
    GArray *breaches;        /* QcRuling: the rules that the findings break or may break */
    char *answered_by;       /* who answered it after the run, or NULL */
} QcStep;

typedef struct {
    gint64 id; /* the sequence number */
    char *uuid;
    gint64 lot_id;
    char *serial;
    int attempt; /* from 1, per lot and serial */
    char *operator_name;
    char *station;
    char *bench;
    char *software;
    char *visual;     /* who judged the glass: "ask", "skip" or "sim" */
    char *sim_faults; /* space-separated, or NULL */
    gint64 started_at;
    gint64 ended_at; /* 0 while running */
    QcVerdict verdict;
    QcClass defect_class;
    char *detail;           /* the reason for any verdict but a pass; may be "" */
    GPtrArray *steps;       /* QcStep, by position */
    GPtrArray *instruments; /* QcUsedInstrument; set before qc_db_start_run() */
    GPtrArray *warnings;    /* strings for screen and report, such as a short warm-up; likewise */
    gint64 approval_id;     /* of the sample that it is judged against, or 0; likewise */
    char *retest_reason;    /* or NULL; likewise */
    gboolean new_serial;    /* qc_db_start_run() is to generate the serial; not stored */
    QcLineRun *line_run;    /* borrowed by qc_db_start_run(), to store with the run; or NULL */
    QcVoid voided;
} QcRun;

void qc_measurement_free(QcMeasurement *measurement);

/* Starts now, with no measurements. */
QcStep *qc_step_new(int position, const char *name, const char *clause);
void qc_step_free(QcStep *step);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(QcStep, qc_step_free)

/* Stamps a new, running attempt with a UUID, the time and the software's version. */
QcRun *qc_run_new(void);
void qc_run_free(QcRun *run);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(QcRun, qc_run_free)

/* Stores @run as running, owned by this connection, and fills in its id and attempt. A closed lot
 * is an input error. */
gboolean qc_db_start_run(QcDb *db, QcRun *run, GError **error);
/* Stores a step with its measurements. A later row for the same position supersedes the earlier
 * one, which is kept. */
gboolean qc_db_add_step(QcDb *db, const QcRun *run, const QcStep *step, GError **error);
/* Stores the run's verdict, class, detail and end time durably, and gives up owning it even if that
 * fails. A later verdict for the same run supersedes the earlier one, which is kept. */
gboolean qc_db_finish_run(QcDb *db, const QcRun *run, GError **error);

/* With its steps and measurements. */
QcRun *qc_db_get_run(QcDb *db, gint64 id, GError **error);

/* Hands @visit each of a lot's runs in turn, oldest first and with its steps, holding only one in
 * memory. It stops when @visit fails. */
typedef gboolean (*QcRunVisitor)(const QcRun *run, gpointer data, GError **error);
gboolean qc_db_visit_runs(QcDb *db, const QcLot *lot, QcRunVisitor visit, gpointer data,
                          GError **error);
/* The same, but without measurements, and without the steps that simply passed: those with no
 * finding and no later answer. */
gboolean qc_db_visit_run_outlines(QcDb *db, const QcLot *lot, QcRunVisitor visit, gpointer data,
                                  GError **error);

/* A run's measurements, in the order in which they were stored. Each is valid only during the call.
 */
typedef void (*QcMeasurementVisitor)(const QcMeasurement *measurement, gpointer data);
gboolean qc_db_visit_measurements(QcDb *db, gint64 run_id, QcMeasurementVisitor visit,
                                  gpointer data, GError **error);
