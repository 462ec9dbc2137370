/* Who is alive: byte-range locks on a file beside the database, which the kernel drops when their
 * holder dies. Byte 0 is the simulated bench and byte N is run N. Private to db/. */
#pragma once

#include "criteria/error.h"

typedef struct QcLocks QcLocks;

/* The file is made on first use. */
QcLocks *qc_locks_new(const char *database_path);
void qc_locks_free(QcLocks *locks);

gboolean qc_locks_hold_bench(QcLocks *locks, GError **error);
void qc_locks_release_bench(QcLocks *locks);
gboolean qc_locks_probe_bench(QcLocks *locks, gboolean *held, GError **error);

gboolean qc_locks_hold_run(QcLocks *locks, gint64 run_id, GError **error);
void qc_locks_release_run(QcLocks *locks, gint64 run_id);
/* Whether any connection holds the run, this one included. */
gboolean qc_locks_probe_run(QcLocks *locks, gint64 run_id, gboolean *held, GError **error);
