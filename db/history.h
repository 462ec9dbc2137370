/* The history of each supplier and part: closed lots and supervisors' acts, each stored with the
 * switching state that it led to. */
#pragma once

#include "criteria/sampling/switching.h"
#include "db/lots.h"

/* The same for names that differ only in case or spacing. The caller frees it. */
char *qc_supplier_make_key(const char *name);

typedef struct {
    QcSwitchState state;
    gboolean offered; /* reduced inspection awaits a supervisor's consent */
    char *outlook;
} QcClassStanding;

/* Where a supplier stands with one part, on one kind of bench. */
typedef struct {
    gint64 id;      /* 0 while nothing is stored */
    char *supplier; /* as first typed */
    char *part_number;
    gboolean simulated;
    gint64 n_lots;                         /* open and closed */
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

/* Every supplier's name as first typed, sorted. */
GStrv qc_db_list_suppliers(QcDb *db, GError **error);

typedef struct {
    QcClass defect_class;
    QcSwitchKind kind;
    char *lot; /* NULL for an act */
    int inspected;
    int defective;
    char *by;
    char *remark; /* NULL for a lot */
    gint64 at;
    char *led_to; /* a severity's name, or "discontinued" */
    char *reason; /* for the last switch up to then, or NULL */
} QcHistoryEntry;

/* QcHistoryEntry: newest first; two, one a class, for each of @limit lots, or all for 0. */
GPtrArray *qc_db_list_history(QcDb *db, const QcSwitchStanding *standing, int limit,
                              GError **error);

/* Each of these writes in the caller's transaction. */
gboolean qc_db_add_lot_to_history(QcDb *db, const QcLot *lot, QcClass defect_class,
                                  const QcSwitchLot *outcome, GError **error);
/* Changes the state in @standing, but not its outlook. */
gboolean qc_db_add_act_to_history(QcDb *db, QcSwitchStanding *standing, QcClass defect_class,
                                  QcSwitchKind act, const char *by, const char *remark,
                                  GError **error);

/* For lots.c: a lot's place in a history, and the reasons for its severities. */
gboolean qc_db_add_lot_severity(QcDb *db, gint64 lot_id, const QcLot *lot, const char *part_number,
                                GError **error);
gboolean qc_db_read_lot_severity(QcDb *db, QcLot *lot, GError **error);
