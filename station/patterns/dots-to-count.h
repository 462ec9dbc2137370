/* The picture of the blind check. */
#pragma once

#include "station/patterns/pattern.h"

/* Puts @count square dots at random places of a blank pattern, far enough apart to be counted at a
 * glance. Returns how many, which is fewer on a glass too small for them. */
int qc_dots_to_count_draw(QcPattern *pattern, const QcGlass *glass, int count);
