/* Writes a lot's report in the format that the file's extension names. */
#pragma once

#include "db/db.h"

/* Of each format in turn, ".xlsx" first; NULL after the last. */
const char *qc_report_get_extension(guint index);
/* "Workbook (XLSX)", for the app to translate. */
const char *qc_report_get_format_name(guint index);

/* Refuses, as bad input, a path whose extension names no format. */
gboolean qc_report_check_path(const char *path, GError **error);

/* The file is written whole or not at all. A missing folder, or the database itself as @path, is an
 * input error. */
gboolean qc_report_export(QcDb *db, const char *lot_name, const char *path, GError **error);

/* Refuses, as bad input, to write over the database. */
gboolean qc_export_check_is_not_database(QcDb *db, const char *path, GError **error);
