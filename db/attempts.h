/* What sets one attempt at a unit apart from another: retests, voids and generated serials. */
#pragma once

#include "db/lots.h"

/* Owns its strings. All zero for an attempt that stands. */
typedef struct {
    char *reason;
    char *recorded_by;
    char *approved_by;
    gint64 recorded_at;
} QcVoid;

void qc_void_clear(QcVoid *voided);

/* An attempt that is voided, or has a reason for being a retest, or both. */
typedef struct {
    char *serial;
    int attempt;
    QcVerdict verdict;
    char *retest_reason; /* or NULL */
    QcVoid voided;
} QcAttemptNote;

/* QcAttemptNote, oldest first. */
GPtrArray *qc_db_list_attempt_notes(QcDb *db, gint64 lot_id, GError **error);

/* Durable. A closed lot, or a run that is voided already, is an input error. */
gboolean qc_db_add_void(QcDb *db, gint64 lot_id, gint64 run_id, const QcVoid *voided,
                        GError **error);

/* Sets @run_id to the given attempt, or with @attempt 0 to the first valid one that is not voided;
 * to 0 if there is none. */
gboolean qc_db_find_attempt(QcDb *db, gint64 lot_id, const char *serial, int attempt,
                            gint64 *run_id, GError **error);

/* "L-101-U0007": a serial that no record has. Only storing a run in the same write transaction
 * reserves it. The caller frees it. */
char *qc_db_make_serial(QcDb *db, gint64 lot_id, GError **error);
