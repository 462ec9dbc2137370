/* Numbers as spreadsheets of any country write them. */
#pragma once

#include "criteria/error.h"

/* The decimal mark that @text proves its writer to use, '.' or ','; 0 if it proves nothing. */
char qc_number_find_mark(const char *text);

/* @mark is the file's decimal mark, or 0. Without it, "1,234" is an input error. */
gboolean qc_number_read(const char *text, char mark, double *value, GError **error);
/* A whole number that is not negative, so "1,250" has one reading only. */
gboolean qc_number_read_count(const char *text, char mark, int *value, GError **error);
