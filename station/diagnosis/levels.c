#include "station/diagnosis/levels.h"

void
qc_levels_add(QcLevels *levels, QcLineMask observed)
{
    levels->seen_high |= observed;
    levels->seen_low |= ~observed;
    for (int line = 0; line < QC_MAX_LINES; line++)
        levels->differed_from[line] |= (observed >> line & 1) != 0 ? ~observed : observed;
}

QcLineMask
qc_levels_get_moved(const QcLevels *levels)
{
    return levels->seen_high & levels->seen_low;
}

QcLineMask
qc_levels_get_twins(const QcLevels *levels, int line)
{
    return ~levels->differed_from[line];
}
