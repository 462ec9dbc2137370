/* The approved sample of a part: approve, look up, withdraw. Each concerns the station's own kind
 * of bench, real or simulated. */
#pragma once

#include "db/approvals.h"
#include "station/authority.h"
#include "station/client.h"
#include "station/station.h"

typedef struct {
    const QcPart *part;
    const char *serial;
    double tolerance_percent;      /* NAN keeps the part's own for each limit */
    const char *visual;            /* one of qc_visual_names; NULL for the bench's default */
    const char *const *sim_faults; /* NULL-terminated, or NULL */
    const QcCredentials *credentials;
} QcSampleRequest;

/* Tests the unit against the part file alone and returns the run, whatever its verdict. Only a pass
 * is stored, and is then the sample in force. NULL means that there is no verdict to tell. */
QcRun *qc_sample_approve(QcStation *station, const QcSampleRequest *request, const QcClient *client,
                         GCancellable *cancellable, GError **error);

/* Tests a unit against the sample in force, as when the sample itself is used to check the bench.
 * Nothing is stored, and the request's tolerance and credentials are not used. */
QcRun *qc_sample_compare(QcStation *station, const QcSampleRequest *request, const QcClient *client,
                         GCancellable *cancellable, GError **error);

/* Sets @approval, for the caller to free, or to NULL where none is in force. */
gboolean qc_sample_find(QcStation *station, const QcPart *part, QcApproval **approval,
                        GError **error);

/* Returns what was in force; that there is nothing is an input error. */
QcApproval *qc_sample_withdraw(QcStation *station, const QcPart *part, const char *reason,
                               const QcCredentials *credentials, GError **error);

/* Marks @run, a unit of @lot, as judged against @approval, and warns of what makes that doubtful.
 * Returns the sample for the sequence, which @approval owns; NULL if @approval is NULL. */
const QcApprovedSample *qc_sample_assign(const QcApproval *approval, const QcLot *lot, QcRun *run);

/* Borrows from the sample and the part. */
typedef struct {
    const QcLimit *limit;
    const char *point; /* or NULL */
    double value;      /* NAN where the limit asks for a reading that the sample lacks */
    QcRange range;     /* for later units */
    gboolean sets_limit;
} QcSampleLimit;

/* QcSampleLimit, in the order of the part's limits. */
GArray *qc_sample_list_limits(const QcApprovedSample *sample, const QcPart *part);
