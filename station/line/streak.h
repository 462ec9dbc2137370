/* Counts units in a row that fail in the same step. */
#pragma once

#include "station/line/result.h"

/* All zero is none. */
typedef struct {
    int length;
    char *step;
    gint64 lot_id; /* these two are the latest unit's */
    char *serial;
} QcStreak;

void qc_streak_clear(QcStreak *streak);
/* @result has a run. */
void qc_streak_add(QcStreak *streak, const QcLineResult *result);
