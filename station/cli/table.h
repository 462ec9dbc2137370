/* Text in aligned columns. */
#pragma once

#include <glib.h>

typedef struct QcTable QcTable;

QcTable *qc_table_new(void);
void qc_table_free(QcTable *table);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(QcTable, qc_table_free)

/* Adds a row whose cells are separated by tabs. */
void qc_table_add(QcTable *table, const char *format, ...) G_GNUC_PRINTF(2, 3);
void qc_table_print(const QcTable *table);

/* "2026-03-14 09:26 UTC". The caller frees it. */
char *qc_table_format_time(gint64 microseconds);
