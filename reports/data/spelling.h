/* How the data formats spell numbers and times, whatever the locale. */
#pragma once

#include "criteria/range.h"

/* Reads back as the very same double, without needless digits: 0.1, not 0.10000000000000001. "" for
 * a value that is not finite. */
QcNumberText qc_spell_number(double value);
QcNumberText qc_spell_int(gint64 value);

typedef struct {
    char text[48];
} QcTimeText;

/* "2026-03-14T09:26:53.589793Z"; "" for 0. */
QcTimeText qc_spell_time(gint64 microseconds);
