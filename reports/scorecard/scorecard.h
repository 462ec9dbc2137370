/* How one supplier did over a period, as one snapshot of the database shows it. */
#pragma once

#include "criteria/statistics/control.h"
#include "criteria/statistics/summary.h"
#include "db/history-entries.h"
#include "db/letterhead.h"
#include "reports/defects.h"

typedef struct {
    const char *supplier;
    const char *part_number; /* NULL for all */
    gint64 opened_from;      /* included; 0 leaves either end open */
    gint64 opened_before;    /* excluded */
    /* The two kinds of lot never mix. Unless this is set, a supplier who has real ones gets those.
     */
    gboolean simulated;
} QcScorecardScope;

/* A sample is the larger of its lot's two, and a defective has the class of its worst defect. */
typedef struct {
    int accepted;
    int rejected;
    int open;        /* these three kinds of lot are left out of every other figure */
    int cancelled;   /* only those in which a defective was found are listed and counted */
    int resubmitted; /* their defectives were sorted out, which would flatter the supplier */
    gint64 delivered;
    gint64 inspected;
    gint64 defective[QC_N_CLASSES]; /* QC_CLASS_NONE holds those of either class */
} QcScore;

typedef struct {
    QcLot *lot;
    QcScore score; /* of this lot alone */
    gboolean rejected_by_finding;
    int cancelled_defectives;
} QcScoredLot;

/* One lot on a control chart. */
typedef struct {
    const QcScoredLot *lot;
    QcSummary readings; /* on a chart of drift */
    QcRange allowed;    /* likewise: the limits of its last reading */
} QcChartedLot;

typedef struct {
    const char *title; /* "Supply current" */
    const char *unit;  /* NULL on the p-chart, whose values are shares */
    double centre;
    GArray *points; /* QcControlPoint, oldest first */
    GArray *lots;   /* QcChartedLot, one for each point */
} QcLotChart;

/* A change of severity, or a supervisor's act. */
typedef struct {
    const QcHistoryEntry *entry;
    const char *from;
} QcSwitch;

typedef struct {
    QcSwitchStanding *standing; /* as it is now */
    QcScore score;
    GPtrArray *lots;    /* QcScoredLot, oldest first */
    GArray *switches;   /* QcSwitch, oldest first */
    GPtrArray *pareto;  /* QcParetoBar */
    GPtrArray *charts;  /* QcLotChart: the p-chart, then the median of each quantity */
    GPtrArray *history; /* private */
} QcPartScore;

typedef struct {
    QcLetterhead letterhead;
    char *supplier;
    gint64 opened_from;
    gint64 opened_before;
    gboolean simulated;
    gint64 made_at;
    QcScore score;
    GPtrArray *parts; /* QcPartScore; never empty */
} QcScorecard;

/* A scope without lots is an input error. */
QcScorecard *qc_scorecard_read(QcDb *db, const QcScorecardScope *scope, GError **error);
void qc_scorecard_free(QcScorecard *card);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(QcScorecard, qc_scorecard_free)

/* Defective parts per million, with their 95 % interval. All are NAN without a sample. */
typedef struct {
    double ppm;
    double low;
    double high;
} QcPpm;

QcPpm qc_score_get_ppm(const QcScore *score, QcClass defect_class);
/* 0 to 1, or NAN without a decided lot. */
double qc_score_get_accepted_share(const QcScore *score);
/* The points that are out of control. */
int qc_lot_chart_count_signals(const QcLotChart *chart);
