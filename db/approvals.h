/* Stored approved samples. A part number has at most one in force on real benches and one on the
 * simulated bench: the latest, unless that is withdrawn. */
#pragma once

#include "criteria/approved.h"
#include "db/runs.h"

/* A sample with the circumstances of its approval. Owns all that it points to. */
typedef struct {
    gint64 id;
    QcApprovedSample *sample;
    char *uuid;
    char *part_number;
    char *criteria_sha256; /* of the part definition that it was measured under */
    gboolean simulated;
    char *approved_by;
    char *station;
    char *bench;
    gint64 approved_at;
    char *withdrawal;       /* the reason, or NULL */
    GPtrArray *instruments; /* QcUsedInstrument */
    GPtrArray *warnings;    /* strings */
} QcApproval;

void qc_approval_free(QcApproval *approval);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(QcApproval, qc_approval_free)

/* Sets @approval, for the caller to free, or to NULL where none is in force. */
gboolean qc_db_get_approval(QcDb *db, const char *part_number, gboolean simulated,
                            QcApproval **approval, GError **error);

/* Likewise the sample that units of @lot have been judged against, even if it has been replaced or
 * withdrawn since. */
gboolean qc_db_get_lot_approval(QcDb *db, const QcLot *lot, QcApproval **approval, GError **error);

/* Likewise the sample for the next unit of @lot: the lot's own once it has one, else that in force.
 */
gboolean qc_db_choose_approval(QcDb *db, const QcLot *lot, QcApproval **approval, GError **error);

/* "G-1, approved on 2026-03-14 by inspector-1; withdrawn since: dropped". It says so if @part
 * takes no limit from a sample. The caller frees it. */
char *qc_approval_describe(const QcApproval *approval, const QcPart *part);

/* Stores the readings of @run, which belongs to no lot, durably as the sample of @part. A run that
 * did not pass is an input error. @tolerance_percent is NAN to keep the part's own. */
gboolean qc_db_add_approval(QcDb *db, const QcPart *part, gboolean simulated, const QcRun *run,
                            double tolerance_percent, GError **error);

/* Durable. Returns what was in force; that there is nothing is an input error. */
QcApproval *qc_db_withdraw_approval(QcDb *db, const char *part_number, gboolean simulated,
                                    const char *reason, const char *withdrawn_by, GError **error);
