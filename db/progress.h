/* Reads a lot's records, for criteria/decision/ to say where the lot stands. */
#pragma once

#include "db/lot-findings.h"
#include "db/lots.h"

typedef struct {
    QcSample *sample;
    char *failed_items;           /* the names of the qualification items that failed, or NULL */
    GPtrArray *lot_findings;      /* QcLotFinding, the withdrawn ones included */
    gboolean rejected_by_finding; /* by a failed item, or by a lot finding that stands */
} QcLotProgress;

void qc_lot_progress_free(QcLotProgress *progress);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(QcLotProgress, qc_lot_progress_free)

QcLotProgress *qc_db_get_progress(QcDb *db, const QcLot *lot, GError **error);
/* The same, but it may leave out the units whose only attempt passed, other than @serial (or NULL).
 * So its cost grows with the units that had trouble, and not with the others. */
QcLotProgress *qc_db_get_brief_progress(QcDb *db, const QcLot *lot, const char *serial,
                                        GError **error);

/* What @lot closed as, or else what it stands at. A cancelled lot is never accepted. */
QcDecision qc_lot_get_decision(const QcLot *lot, const QcLotProgress *progress);
/* Why. The caller frees it. */
char *qc_lot_explain_decision(const QcLot *lot, const QcLotProgress *progress);

/* Sets @decided to whether that run is the one that brought the lot to its decision. */
gboolean qc_db_was_lot_decided_by(QcDb *db, const QcLot *lot, gint64 run_id, gboolean *decided,
                                  GError **error);

/* Whether a unit of an open lot is drawn, or under test. */
gboolean qc_db_has_units(QcDb *db, gint64 lot_id, gboolean *has_units, GError **error);
/* A quick check. Where it sets @has_room to FALSE, only the lot's progress can tell. */
gboolean qc_db_has_room_for_new_unit(QcDb *db, const QcLot *lot, const char *serial,
                                     gboolean *has_room, GError **error);
