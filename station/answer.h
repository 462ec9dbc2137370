/* Answers a unit's pending checks by eye after its run. It needs no bench, and only adds rows. */
#pragma once

#include "station/client.h"
#include "station/station.h"

#define QC_ALL_CHECKS "all"

/* Without passed, failed and findings, the client is asked. */
typedef struct {
    const char *lot;
    const char *serial;
    const char *const *passed; /* steps, or QC_ALL_CHECKS for the rest; NULL-terminated, or NULL */
    const char *const *failed; /* steps; likewise */
    const char *remark;        /* on the failed ones, or NULL */
    QcClass defect_class;      /* of a failed appearance */
    GPtrArray *findings;       /* QcFinding, which answer one check; or NULL */
    const char *findings_on; /* that step; NULL for the one that awaits a figure, else appearance */
    gboolean unfinished;     /* the findings are stored, but that step has more to look at */
} QcAnswerRequest;

/* What qc_answer_checks() would answer for a serial as typed. Having none is an input error. */
QcRun *qc_answer_find_run(QcStation *station, const char *lot_name, const char *typed,
                          GError **error);

/* Whether @step is pending, or has marks in a run that awaits a figure. */
gboolean qc_answer_is_open(const QcRun *run, const QcStep *step);

/* Stores the answers and the run's new verdict together, tells the client of them, and returns the
 * run. Checks that get no answer stay pending; with no answer at all, nothing is stored. */
QcRun *qc_answer_checks(QcStation *station, const QcAnswerRequest *request, const QcClient *client,
                        GCancellable *cancellable, GError **error);
