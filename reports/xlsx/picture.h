#pragma once

#include "reports/xlsx/sheet.h"

/* Fits a PNG or JPEG file into the row's next cell, at its right edge. A sheet takes one picture,
 * and then no chart. */
void qc_sheet_picture(QcSheet *sheet, GBytes *file, const char *description, double height_pt);
