/* The characters that look the same in every ST7066U ROM variant, as the inspector expects them. */
#pragma once

#include "criteria/part.h"

#define QC_FONT_LENGTH 80

/* The character codes in showing order; @index is below QC_FONT_LENGTH. */
guint8 qc_font_get_code(int index);

/* Rows from the top, with bit 4 as the left dot. A code outside the font is blank. */
void qc_font_get_dots(guint8 code, guint8 dots[QC_CELL_HEIGHT]);
