/* Reads the result of an earlier line run back from the database. */
#pragma once

#include "station/line/result.h"

/* Sets all of @result that describes a stored run. Where it names a lot or a serial already, they
 * have to be the run's. A failure leaves it as it was. */
gboolean qc_recall_result(QcDb *db, const QcLineRun *line_run, QcLineResult *result,
                          GError **error);

gboolean qc_refuse_key(const char *key, const char *lot, const char *serial, GError **error);
