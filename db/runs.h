/* Stored attempts at units. Every record owns its strings. Rows are only ever added. */
#pragma once

#include "db/attempts.h"
#include "db/findings.h"
#include "db/line-runs.h"
#include "db/progress.h"
#include "db/setups.h"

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
    int cause_position;     /* of the step that the verdict comes from, or -1 */
    GPtrArray *steps;       /* QcStep, by position */
    GPtrArray *instruments; /* QcUsedInstrument; set before qc_db_start_run() */
    GPtrArray *warnings;    /* strings for screen and report, such as a short warm-up; likewise */
    gint64 approval_id;     /* of the sample that it is judged against, or 0; likewise */
    char *retest_reason;    /* or NULL; likewise */
    gboolean new_serial;    /* qc_db_start_run() is to generate the serial; not stored */
    gboolean drawn;         /* this process has stored that something was learnt in it */
    gboolean troubled;      /* the station had an error, whatever the verdict; not stored */
    QcLineRun *line_run;    /* borrowed by qc_db_start_run(), to store with the run; or NULL */
    QcVoid voided;
} QcRun;

/* Stamps a new, running attempt with a UUID, the time and the software's version. */
QcRun *qc_run_new(void);
void qc_run_free(QcRun *run);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(QcRun, qc_run_free)

/* The step that its verdict comes from, or NULL. */
const QcStep *qc_run_get_cause(const QcRun *run);

/* Stores @run as running, owned by this connection, and fills in its id and attempt. A closed lot
 * is an input error. */
gboolean qc_db_start_run(QcDb *db, QcRun *run, GError **error);
/* For a run whose start was rolled back with the caller's transaction. */
void qc_db_release_run(QcDb *db, const QcRun *run);
/* Stores durably that something is learnt in @run, which gives its unit a place in the sample. The
 * next two do it where their step or verdict calls for it. */
gboolean qc_db_draw_run(QcDb *db, QcRun *run, GError **error);
/* Stores a step with its measurements, durably if it found something. A later row for the same
 * position supersedes the earlier one, which is kept. */
gboolean qc_db_add_step(QcDb *db, const QcRun *run, const QcStep *step, GError **error);
/* Stores the run's verdict, class, detail, cause and end time durably, and gives up owning it even
 * if that fails. A later verdict for the same run supersedes the earlier one, which is kept. */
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
