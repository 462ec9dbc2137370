/* A supplier's scorecard, as a person or a controller asks for it. */
#pragma once

#include "reports/scorecard/scorecard.h"
#include "station/station.h"

/* All but the supplier may be NULL. */
typedef struct {
    const char *supplier;
    const char *part_number;
    const char *first_day; /* as typed; local days, both included, on which lots were opened */
    const char *last_day;
    gboolean simulated; /* as in QcScorecardScope */
} QcScorecardRequest;

/* Returns the scorecard that the file shows. */
QcScorecard *qc_scorecard_save(QcStation *station, const QcScorecardRequest *request,
                               const char *path, GError **error);
