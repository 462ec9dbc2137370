/* The sentences that the workbook, the PDF and the command share. The caller frees each. */
#pragma once

#include "reports/certificate.h"
#include "reports/scorecard/scorecard.h"

#define QC_SCORECARD_TITLE "Supplier scorecard"

/* In the station's time zone, as the period is: "2026-12-21". */
char *qc_scorecard_describe_day(gint64 time_us);
char *qc_scorecard_describe_period(const QcScorecard *card);
char *qc_scorecard_describe_making(const QcScorecard *card);
/* What every page must say: SIMULATED, PROVISIONAL, both or "". */
char *qc_scorecard_describe_status(const QcScorecard *card);

/* "18 of 20 lots accepted (90.0 %)" */
char *qc_score_describe_lots(const QcScore *score);
/* Of that line. */
QcTone qc_score_get_tone(const QcScore *score);
/* The ppm with its interval, and the lots that are left out. */
char *qc_score_describe_units(const QcScore *score);

/* "Luminance, lot median (cd/m2)" */
char *qc_lot_chart_describe_title(const QcLotChart *chart);
/* Its centre and limits, and how far they can be trusted. */
char *qc_lot_chart_describe_limits(const QcLotChart *chart);

/* How the figures are worked out. Ends with NULL. */
extern const char *const qc_scorecard_method[];
