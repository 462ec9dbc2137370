/* A workbook's page of native charts for one part. */
#pragma once

#include "reports/scorecard/contents.h"
#include "reports/xlsx/sheet.h"

/* The tables of all parts, each on the sheet that has its title. */
typedef struct {
    QcScoreTable *const *tables;
    lxw_row_t first_rows[QC_N_SCORE_TABLES];
    guint charted_rows[QC_N_SCORE_TABLES]; /* those of the parts so far */
} QcChartSource;

/* Takes its place among the sheets before the tables do, and is written after them. */
QcSheet qc_chart_sheet_new(QcBook *book, const QcScorecard *card, guint part_index);
/* For each part in turn. */
void qc_chart_sheet_write(QcSheet *sheet, const QcPartScore *part, QcChartSource *source);
