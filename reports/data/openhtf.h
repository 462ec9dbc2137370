/* Files of OpenHTF test records. An attempt that is still running has no record. */
#pragma once

#include "reports/report.h"

/* A ZIP archive with a JSON file for each attempt. */
gboolean qc_openhtf_write_archive(const QcReport *report, const char *path, GError **error);

/* One attempt's record, whole or not at all. @attempt is 0 for the serial's latest, and is set to
 * the one that was written. An attempt that the lot lacks is an input error. */
gboolean qc_openhtf_export_run(QcDb *db, const char *lot_name, const char *serial, int *attempt,
                               const char *path, GError **error);
