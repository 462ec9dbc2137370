/* When two serials or two suppliers' names are the same, and when they only nearly are. All texts
 * are UTF-8, and the caller frees what is returned. */
#pragma once

#include <glib.h>

/* As a person reads it: full-width forms as the usual ones, any space as a plain one, no invisible
 * characters, and no space at either end. */
char *qc_spelling_make_plain(const char *text);

/* The same for serials that differ only in spaces or, unless @case_matters, in letter case. */
char *qc_serial_make_twin_key(const char *serial, gboolean case_matters);
/* The same also without punctuation and leading zeros, which spreadsheets and hands drop. */
char *qc_serial_make_loose_key(const char *serial, gboolean case_matters);

/* The same for names that differ only in case, spacing or punctuation. */
char *qc_supplier_make_key(const char *name);
/* Whether one of two different suppliers' keys looks like a slip for the other, or like the other
 * with an ending such as "Ltd". */
gboolean qc_supplier_keys_are_close(const char *a, const char *b);
