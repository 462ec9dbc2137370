/* The record of one step of an attempt, and what it says about the unit. */
#pragma once

#include "criteria/defects/grade.h"

/* Owns all that it points to. */
typedef struct {
    QcFinding *finding; /* one that was read from the database comes without its photos */
    QcRuling ruling;
    GArray *photo_numbers; /* gint64, for qc_db_get_photo(); filled in when it is stored */
} QcGradedFinding;

/* An array that owns the QcGradedFinding put into it. */
GPtrArray *qc_graded_findings_new(void);
/* Takes @finding, and leaves its ruling blank. */
QcGradedFinding *qc_graded_findings_take(GPtrArray *graded, QcFinding *finding);
/* Adds copies. */
void qc_graded_findings_add(GPtrArray *graded, const QcFinding *finding, const QcRuling *ruling);

/* The first whose ruling gives @reason, or NULL. */
const QcGradedFinding *qc_graded_findings_find(const GPtrArray *graded, const char *reason);
/* "12, 13", or NULL without photos. The caller frees it. */
char *qc_graded_finding_list_photos(const QcGradedFinding *graded);

/* Adds a copy. */
void qc_breaches_add(GArray *breaches, const QcRuling *breach);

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

void qc_measurement_free(QcMeasurement *measurement);

/* Starts now, with no measurements. */
QcStep *qc_step_new(int position, const char *name, const char *clause);
void qc_step_free(QcStep *step);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(QcStep, qc_step_free)

/* The worst defect that the step proved. A step that is pending or was stopped may have one too, in
 * the marks that were recorded by then. */
QcClass qc_step_get_found(const QcStep *step);
/* A failed step is one defect, or one for each rule that its marks break. */
int qc_step_count_defects(const QcStep *step, QcClass defect_class);
/* Its detail; but for a step that did not end, the defect that its marks prove. */
const char *qc_step_get_reason(const QcStep *step);
/* Whether one of its marks cannot be graded until a figure is given. */
gboolean qc_step_awaits_figure(const QcStep *step);
gboolean qc_step_is_kind(const QcStep *step, QcStepKind kind);
