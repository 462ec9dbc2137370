/* Runs one unit of a lot: stored before power is applied, and on disk before it is told. */
#pragma once

#include "station/client.h"
#include "station/station.h"

typedef struct {
    const char *lot;
    const char *serial;            /* NULL to generate one */
    const char *visual;            /* one of qc_visual_names; NULL for the bench's default */
    const char *const *sim_faults; /* NULL-terminated, or NULL */
    GPtrArray *findings;           /* QcFinding, which answer the appearance check; NULL to ask */
    const char *retest_reason;     /* or NULL; an input error on a first attempt */
    gboolean blind_check; /* have the inspector count dots, as proof of looking at the glass */
    QcLineRun *line_run;  /* filled in and stored in one transaction with the run; or NULL */
} QcRunRequest;

/* @name is one of qc_visual_names, or NULL for the bench's default. */
gboolean qc_engine_choose_visual(const QcBench *bench, const char *name, QcVisual *visual,
                                 GError **error);

/* Returns the run once its verdict is stored, whatever that verdict is. NULL means that there is no
 * verdict to tell: the request was refused, the bench is not to be had, or the database failed. */
QcRun *qc_engine_run(QcStation *station, const QcRunRequest *request, const QcClient *client,
                     GCancellable *cancellable, GError **error);
