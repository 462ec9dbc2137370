/* Where each supplier stands with each part. db/history-entries.h has how it came to that. */
#pragma once

#include "criteria/sampling/switching.h"
#include "db/lots.h"

typedef struct {
    QcSwitchState state;
    gboolean offered; /* reduced inspection awaits a supervisor's consent */
    char *outlook;
} QcClassStanding;

void qc_class_standing_clear(QcClassStanding *standing);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(QcClassStanding, qc_class_standing_clear)

/* Where a supplier stands with one part, on one kind of bench. */
typedef struct {
    gint64 id;      /* 0 while nothing is stored */
    char *supplier; /* as first typed */
    char *part_number;
    gboolean simulated;
    gint64 n_lots;                         /* open and closed, but not cancelled */
    QcClassStanding classes[QC_N_CLASSES]; /* QC_CLASS_NONE is unused */
} QcSwitchStanding;

void qc_standing_free(QcSwitchStanding *standing);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(QcSwitchStanding, qc_standing_free)

/* As a lot under @scheme would find it; with NULL, under the criteria of the last lot that counted.
 * A supplier with no history stands on normal. */
QcSwitchStanding *qc_db_get_standing(QcDb *db, const char *supplier, const char *part_number,
                                     gboolean simulated, const QcScheme *scheme, GError **error);
/* QcSwitchStanding, by supplier and part, real before simulated. A NULL does not filter. */
GPtrArray *qc_db_list_standings(QcDb *db, const char *supplier, const char *part_number,
                                GError **error);

gboolean qc_db_read_class_standing(QcDb *db, gint64 history_id, QcClass defect_class,
                                   QcClassStanding *standing, GError **error);

/* In the caller's transaction. Returns its id, or 0. */
gint64 qc_db_find_or_add_history(QcDb *db, const char *supplier, const char *part_number,
                                 gboolean simulated, GError **error);
/* gint64 ids: its open lots in which no unit is drawn yet. */
GArray *qc_db_list_waiting_lots(QcDb *db, gint64 history_id, GError **error);

/* For lots.c: a lot's place in a history, and the reasons for its severities. */
gboolean qc_db_add_lot_severity(QcDb *db, gint64 lot_id, const QcLot *lot, const char *part_number,
                                GError **error);
gboolean qc_db_read_lot_severity(QcDb *db, QcLot *lot, GError **error);
