/* Private to db/. */
#pragma once

#include "db/db.h"

/* Closes as aborted every unfinished run that no connection holds. */
gboolean qc_db_abort_dead_runs(QcDb *db, GError **error);
