/* The scorecard's tables. */
#pragma once

#include "reports/scorecard/scorecard.h"
#include "reports/scorecard/table.h"

/* The first column of each is the part. */
typedef enum {
    QC_SCORE_TABLE_PARTS,
    QC_SCORE_TABLE_CONTROL, /* a row for each chart */
    QC_SCORE_TABLE_LOTS,
    QC_SCORE_TABLE_SIGNALS,
    QC_SCORE_TABLE_SEVERITY,
    QC_SCORE_TABLE_PARETO,
    QC_SCORE_TABLE_P_CHART, /* a row for each point */
    QC_SCORE_TABLE_DRIFT,   /* likewise, chart after chart */
    QC_N_SCORE_TABLES,
} QcScoreTableKind;

/* The columns that charts are drawn from; the p-chart and the drift share theirs. */
enum {
    QC_POINT_COLUMN_LOT = 2,
    QC_POINT_COLUMN_VALUE = 5,
    QC_POINT_COLUMN_CENTRE,
    QC_POINT_COLUMN_LOWER,
    QC_POINT_COLUMN_UPPER,
    QC_POINT_COLUMN_FLAGGED,
    QC_PARETO_COLUMN_NAME = 1,
    QC_PARETO_COLUMN_COUNT = 4,
    QC_PARETO_COLUMN_CUMULATIVE,
};

/* With the rows of the part @only, or with NULL of each part in turn. */
QcScoreTable *qc_scorecard_tabulate(const QcScorecard *card, QcScoreTableKind kind,
                                    const QcPartScore *only);
/* The ppm of each class. */
QcScoreTable *qc_score_tabulate_classes(const QcScore *score);
