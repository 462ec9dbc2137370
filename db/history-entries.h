/* A history's decided lots and supervisors' acts, each stored with the switching state that it led
 * to. To change the past, entries are withdrawn and stored again. */
#pragma once

#include "db/history.h"

/* One that was read back owns its strings. */
typedef struct {
    gint64 id;
    gint64 turn; /* orders the entries, and stays when one is stored again; 0 in a new one */
    gint64 history_id;
    QcClass defect_class;
    QcSwitchKind kind;    /* what it counted as */
    QcSwitchKind outcome; /* how the lot ended, whether or not that counted */
    gint64 lot_id;        /* 0 for an act */
    const char *lot;      /* its name; only from qc_db_list_history() */
    int inspected;
    int defective;
    const char *by;
    const char *remark; /* NULL for a lot */
    gint64 at;
    const char *led_to; /* a severity's name, or "discontinued" */
    const char *reason; /* for the last switch up to then, or NULL */
} QcHistoryEntry;

/* QcHistoryEntry: newest first; two, one a class, for each of @limit lots, or all for 0. */
GPtrArray *qc_db_list_history(QcDb *db, const QcSwitchStanding *standing, int limit,
                              GError **error);
/* These two give the oldest first. The second includes the histories that were merged into this. */
GPtrArray *qc_db_list_entries_of_lot(QcDb *db, gint64 lot_id, GError **error);
GPtrArray *qc_db_list_entries_from(QcDb *db, gint64 history_id, gint64 turn, GError **error);
/* Whether some of those still stand under a history that was merged into this. */
gboolean qc_db_has_unmerged_entries(QcDb *db, gint64 history_id, gboolean *found, GError **error);

/* These write in the caller's transaction. */
gboolean qc_db_add_history_entry(QcDb *db, const QcHistoryEntry *entry, const QcSwitchState *led_to,
                                 GError **error);
gboolean qc_db_withdraw_history_entry(QcDb *db, const QcHistoryEntry *entry, GError **error);

/* A lot whose decision may have changed since its history took account of it. Triggers note them.
 */
typedef struct {
    gint64 id;     /* 0 if there is none */
    gint64 lot_id; /* 0 for the suppliers' keys, after an upgrade */
} QcReview;

/* The one that has waited longest. */
gboolean qc_db_get_next_review(QcDb *db, QcReview *review, GError **error);
gboolean qc_db_end_review(QcDb *db, const QcReview *review, GError **error);
