/* What a lot's decision rests on, besides its units. */
#pragma once

#include "db/approvals.h"
#include "db/criteria-changes.h"
#include "db/qualifications.h"

/* Owns all that it points to. */
typedef struct {
    QcPart *part;         /* as the lot froze it */
    GPtrArray *items;     /* QcItem */
    QcApproval *approval; /* what its units were judged against, or NULL */
    int runs_without_sample;
    GPtrArray *instruments;            /* QcLotInstrument */
    GPtrArray *warnings;               /* QcLotWarning */
    QcCriteriaChange *criteria_change; /* NULL where the lot has its part's known text */
} QcLotEvidence;

QcLotEvidence *qc_db_get_evidence(QcDb *db, const QcLot *lot, GError **error);
void qc_lot_evidence_free(QcLotEvidence *evidence);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(QcLotEvidence, qc_lot_evidence_free)

/* Names the approved sample, and says if attempts came before it. NULL without one. The caller
 * frees it. */
char *qc_lot_evidence_describe_sample(const QcLotEvidence *evidence);
