/* The one model behind every format: a lot as one snapshot of the database shows it. */
#pragma once

#include "criteria/sampling/risk.h"
#include "db/audit.h"
#include "db/evidence.h"
#include "db/letterhead.h"
#include "reports/defects.h"
#include "reports/series.h"
#include "reports/yield.h"

/* A step with one reason for its waiver, or with one class of failure. */
typedef struct {
    char *step;
    char *reason;
    char *clause;
    QcClass defect_class;
    int count;
} QcStepCount;

/* A pass or a fail that is not voided, and is not its unit's verdict. */
typedef struct {
    const QcUnit *unit;
    int attempt;
    QcVerdict verdict;
} QcReversal;

/* What one class's plan risks. */
typedef struct {
    QcRiskModel model;
    GArray *points; /* QcRiskPoint: the OC curve */
    QcRisks risks;
} QcPlanCurve;

typedef enum {
    QC_FLAW_COUNTED, /* the attempt has defects that count in the sample */
    QC_FLAW_OTHER,
    QC_N_FLAWS,
} QcFlaw;

typedef struct {
    QcLetterhead letterhead;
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
    GPtrArray *failures; /* QcStepCount, over the units of the sample; the commonest first */
    GPtrArray *not_run;  /* QcStepCount with reasons: not run or pending in attempts that count */
    GPtrArray *notes;    /* QcAttemptNote: the voids, and the reasons for retests */
    GArray *reversals;   /* QcReversal */
    /* Units among the failures with one of a class whose smaller sample they are not in. */
    int failed_past_class_sample;
    QcYield yield;
    GPtrArray *series;      /* QcSeries, over the attempt behind each unit's pass or fail */
    GPtrArray *pareto;      /* QcParetoBar, over the units of the sample */
    QcAuditHead audit_head; /* of the whole database, which anchors the report in the trail */

    /* Private. Attempts stay in the snapshot, so that memory does not grow with their readings. */
    QcDb *db;
    QcTransaction *snapshot;
    GHashTable *confirmations;
    GArray *flawed_runs[QC_N_FLAWS]; /* gint64 ids */
} QcReport;

/* @db cannot be written to until the report is freed. */
QcReport *qc_report_read(QcDb *db, const char *lot_name, GError **error);
/* Faster, for a writer that only goes through the attempts: every member from "attempts" to
 * "pareto" is left empty, but for the notes. */
QcReport *qc_report_read_unsummed(QcDb *db, const char *lot_name, GError **error);
void qc_report_free(QcReport *report);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(QcReport, qc_report_free)

/* A run, and what it means for the lot. */
typedef struct {
    const QcRun *run;
    const QcUnit *unit;
    int sample_position;          /* 0 unless its unit's pass or fail comes from this one */
    gboolean counts;              /* within the sample of at least one class */
    gboolean has_counted_defects; /* its unit is in the sample, and has defects from this one */
    const char *standing;         /* "yes", or why not: "no: retest" */
} QcAttempt;

/* Oldest first. */
typedef void (*QcAttemptVisitor)(const QcAttempt *attempt, gpointer data);
gboolean qc_report_visit_attempts(const QcReport *report, QcAttemptVisitor visit, gpointer data,
                                  GError **error);

/* The same for one kind of attempt with a failed step or a mark. It reads no other. */
gboolean qc_report_visit_flawed_attempts(const QcReport *report, QcFlaw flaw,
                                         QcAttemptVisitor visit, gpointer data, GError **error);

/* The same for one attempt, counted from 1. */
gboolean qc_report_visit_attempt(const QcReport *report, const char *serial, int attempt,
                                 QcAttemptVisitor visit, gpointer data, GError **error);

/* The lot's entries in the audit trail, in order. */
gboolean qc_report_visit_audit(const QcReport *report, QcAuditVisitor visit, gpointer data,
                               GError **error);

/* The JPEG or PNG file behind one of a finding's photo numbers. */
GBytes *qc_report_get_photo(const QcReport *report, gint64 number, GError **error);

/* Worked out when asked for, which can take a while with a large plan. */
QcPlanCurve *qc_report_get_curve(const QcReport *report, QcClass defect_class);
void qc_plan_curve_free(QcPlanCurve *curve);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(QcPlanCurve, qc_plan_curve_free)

/* The note under a list of the sample's defects, where the plan does not count them all; else
 * NULL. The caller frees it. */
char *qc_report_describe_uncounted(const QcReport *report);

/* "kim (PIN)" where a supervisor's PIN confirmed that name in this lot. The caller frees it. */
char *qc_report_describe_person(const QcReport *report, const char *name);

/* What every page must say: "SIMULATED", "PROVISIONAL", "CANCELLED" or "". The caller frees it. */
char *qc_report_describe_status(const QcReport *report);
