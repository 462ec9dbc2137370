/* One part's share of a scorecard. Private to this folder. */
#pragma once

#include "reports/scorecard/scorecard.h"

/* Takes @standing, even if it fails. Reads in the caller's transaction. */
QcPartScore *qc_part_score_read(QcDb *db, QcSwitchStanding *standing, const QcScorecardScope *scope,
                                GError **error);
void qc_part_score_free(QcPartScore *part);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(QcPartScore, qc_part_score_free)

void qc_score_add(QcScore *sum, const QcScore *score);
