/* Spells any bytes so that a spreadsheet shows them as text. The caller frees each result. */
#pragma once

#include <glib.h>

char *qc_text_for_cell(const char *text);
char *qc_text_for_footer(const char *text);
char *qc_text_for_chart(const char *text);
