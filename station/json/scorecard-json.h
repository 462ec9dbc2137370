#pragma once

#include "reports/scorecard/scorecard.h"
#include "station/json/builder.h"

/* The totals of a scorecard that was written to @path, and those of each part. */
void qc_json_add_scorecard(JsonBuilder *json, const QcScorecard *card, const char *path);
