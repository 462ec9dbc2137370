/* Which lines never moved, and which only ever moved together, over any number of observations. */
#pragma once

#include "fixtures/bus/lines.h"

/* Starts zeroed. */
typedef struct {
    QcLineMask seen_high;
    QcLineMask seen_low;
    QcLineMask differed_from[QC_MAX_LINES];
} QcLevels;

void qc_levels_add(QcLevels *levels, QcLineMask observed);

QcLineMask qc_levels_get_moved(const QcLevels *levels);

/* The lines that were level with @line every time, itself among them. */
QcLineMask qc_levels_get_twins(const QcLevels *levels, int line);
