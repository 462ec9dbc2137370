/* Writes a supplier's scorecard in the format that the file's extension names. */
#pragma once

#include "reports/scorecard/scorecard.h"

/* The file is written whole or not at all. Returns the scorecard that it shows. */
QcScorecard *qc_scorecard_export(QcDb *db, const QcScorecardScope *scope, const char *path,
                                 GError **error);
