/* The scorecard's formats. Each writes straight to @path. */
#pragma once

#include "reports/scorecard/scorecard.h"

gboolean qc_scorecard_write_workbook(const QcScorecard *card, const char *path, GError **error);
gboolean qc_scorecard_write_pdf(const QcScorecard *card, const char *path, GError **error);
