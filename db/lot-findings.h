/* What is wrong with a delivery as a whole. Each finding is major, and rejects the lot. */
#pragma once

#include "db/db.h"

typedef enum {
    QC_LOT_FINDING_WRONG_PART,
    QC_LOT_FINDING_WRONG_QUANTITY,
    QC_LOT_FINDING_MIXED_TYPES,
} QcLotFindingKind;

extern const char *const qc_lot_finding_names[];  /* as typed: "wrong-part" */
extern const char *const qc_lot_finding_titles[]; /* as printed: "wrong part" */

typedef struct {
    gint64 id;
    int number; /* from 1 within its lot */
    QcLotFindingKind kind;
    char *remark;
    char *recorded_by;
    gint64 recorded_at;
    char *withdrawal; /* the reason; NULL while the finding stands, like the three below */
    char *withdrawn_by;
    char *withdrawal_approved_by;
    gint64 withdrawn_at;
} QcLotFinding;

/* Durable. A closed lot is an input error. */
gboolean qc_db_add_lot_finding(QcDb *db, gint64 lot_id, QcLotFindingKind kind, const char *remark,
                               const char *recorded_by, GError **error);
gboolean qc_db_withdraw_lot_finding(QcDb *db, gint64 finding_id, const char *reason,
                                    const char *recorded_by, const char *approved_by,
                                    GError **error);

/* QcLotFinding, oldest first, the withdrawn ones included. */
GPtrArray *qc_db_list_lot_findings(QcDb *db, gint64 lot_id, GError **error);

/* "wrong part: the labels say PC1602 (kim)", and any withdrawal. The caller frees it. */
char *qc_lot_finding_describe(const QcLotFinding *finding);
