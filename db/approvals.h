/* Stored approved samples. A part number has at most one in force on real benches and one on the
 * simulated bench: the latest, unless that is withdrawn. */
#pragma once

#include "criteria/approved.h"
#include "db/runs.h"

/* Sets @sample, for the caller to free, or to NULL where none is in force. */
gboolean qc_db_get_approved_sample(QcDb *db, const char *part_number, gboolean simulated,
                                   QcApprovedSample **sample, GError **error);

/* A sample with the circumstances of its approval. Owns all that it points to. */
typedef struct {
    gint64 id;
    QcApprovedSample *sample;
    char *approved_by;
    char *station;
    char *bench;
    gint64 approved_at;
    GPtrArray *instruments; /* QcUsedInstrument */
    GPtrArray *warnings;    /* strings */
} QcApproval;

void qc_approval_free(QcApproval *approval);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(QcApproval, qc_approval_free)

/* Sets @approval, for the caller to free, or to NULL where none is in force. */
gboolean qc_db_get_approval(QcDb *db, const char *part_number, gboolean simulated,
                            QcApproval **approval, GError **error);

/* Stores the readings of @run, which belongs to no lot, durably as the sample of @part. A run that
 * did not pass is an input error. @tolerance_percent is NAN to keep the part's own. */
gboolean qc_db_add_approval(QcDb *db, const QcPart *part, gboolean simulated, const QcRun *run,
                            double tolerance_percent, GError **error);

/* Durable. Returns what was in force; that there is nothing is an input error. */
QcApproval *qc_db_withdraw_approval(QcDb *db, const char *part_number, gboolean simulated,
                                    const char *reason, const char *withdrawn_by, GError **error);
