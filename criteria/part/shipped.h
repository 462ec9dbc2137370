/* The part and inspection files that are compiled into the program. */
#pragma once

#include <glib.h>

typedef enum {
    QC_SHIPPED_PARTS,
    QC_SHIPPED_INSPECTIONS,
} QcShippedKind;

/* The sorted file names, without ".yaml". The caller frees them. */
GStrv qc_shipped_list(QcShippedKind kind);

/* The text of the file called @name in any letter case, and its file name; NULL if there is none.
 * The caller frees both. */
char *qc_shipped_read(QcShippedKind kind, const char *name, char **file_name);
