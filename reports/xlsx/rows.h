/* Writes a table's rows straight to the library's scratch file. The library allocates and formats
 * each cell, and gives each its address, which doubles the time to pack them. */
#pragma once

#include <glib.h>
#include <xlsxwriter.h>

/* Each appends the next cell to @cells. @text comes from qc_text_for_cell(), and may be "". */
void qc_row_add_text(GString *cells, lxw_format *format, const char *text);
void qc_row_add_number(GString *cells, lxw_format *format, double number);

/* Empties @cells. A failed write shows in the scratch file's error flag. */
void qc_row_write(lxw_worksheet *worksheet, lxw_row_t row, double height_pt, GString *cells);
