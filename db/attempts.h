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
    gboolean voided_by_pin; /* a supervisor was set up by then */
} QcAttemptNote;

/* QcAttemptNote, oldest first. */
GPtrArray *qc_db_list_attempt_notes(QcDb *db, gint64 lot_id, GError **error);

/* Durable. A closed lot, or a run that is voided already, is an input error. */
gboolean qc_db_add_void(QcDb *db, gint64 lot_id, gint64 run_id, const QcVoid *voided,
                        GError **error);

/* Sets @run_id to that attempt, or to 0 if there is none. */
gboolean qc_db_find_attempt(QcDb *db, gint64 lot_id, const char *serial, int attempt,
                            gint64 *run_id, GError **error);

/* The lot's serials that differ from @serial at most in case, spacing, width or invisible
 * characters. */
GStrv qc_db_list_like_serials(QcDb *db, gint64 lot_id, const char *serial, GError **error);
/* gint64 ids, newest first: the other lots of this one's part and kind of bench in which a step of
 * @serial failed. */
GArray *qc_db_list_lots_with_failed_step(QcDb *db, gint64 lot_id, const char *serial,
                                         GError **error);

/* "L-101-U0007": a serial that no record has. Only storing a run in the same write transaction
 * reserves it. The caller frees it. */
char *qc_db_make_serial(QcDb *db, gint64 lot_id, GError **error);
