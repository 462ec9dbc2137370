/* What is kept of the runs that a line controller starts. */
#pragma once

#include "db/db.h"

/* Owns its key. */
typedef struct {
    gint64 run_id;  /* 0 where none was found */
    gint64 counter; /* from 1 on each station and bench */
    char *key;      /* the controller's name for the request, unique in the database; or NULL */
    gboolean simulated;
    gboolean held; /* its result awaits an acknowledgement */
} QcLineRun;

void qc_line_run_clear(QcLineRun *line_run);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(QcLineRun, qc_line_run_clear)

/* For qc_db_start_run(), within its transaction. Fills in the counter. */
gboolean qc_db_add_line_run(QcDb *db, QcLineRun *line_run, const char *station, const char *bench,
                            GError **error);

gboolean qc_db_find_line_run(QcDb *db, const char *key, QcLineRun *found, GError **error);
gboolean qc_db_find_last_line_run(QcDb *db, const char *station, const char *bench,
                                  gboolean simulated, QcLineRun *found, GError **error);

/* The ids, as gint64 and oldest first, of the latest @limit failed runs since a line's last pass,
 * incomplete run or clearance. */
GArray *qc_db_list_line_failures(QcDb *db, const char *station, const char *bench,
                                 gboolean simulated, guint limit, GError **error);

/* These survive the process's death, and are synced with the next verdict. A second one for a run
 * adds nothing. */
gboolean qc_db_acknowledge_run(QcDb *db, gint64 run_id, const char *controller, GError **error);
gboolean qc_db_clear_like_failures(QcDb *db, gint64 run_id, const char *controller, GError **error);
