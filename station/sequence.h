/* Takes one mounted module through its part's steps. It knows nothing of lots or storage. */
#pragma once

#include "criteria/approved.h"
#include "fixtures/bench.h"
#include "station/client.h"

/* Keeps a step before anyone is told of it. A later call for the same step supersedes it. */
typedef gboolean (*QcStepStore)(const QcRun *run, const QcStep *step, gpointer data,
                                GCancellable *cancellable, GError **error);

/* Keeps on disk that a pattern is about to be shown. */
typedef gboolean (*QcRunDraw)(QcRun *run, gpointer data, GCancellable *cancellable, GError **error);

/* All borrowed. */
typedef struct {
    QcBench *bench;
    const QcPart *part;
    QcVisual visual;
    GPtrArray *findings; /* QcFinding, which answer the appearance check; NULL to ask */
    const QcApprovedSample *approved; /* or NULL */
    const QcClient *client;
    QcStepStore store;   /* or NULL */
    QcRunDraw draw;      /* or NULL */
    gpointer store_data; /* for both */
    GCancellable *cancellable;
    gboolean blind_check;
} QcSequenceSetup;

/* Checks what the part's loader cannot: its controller, its memories and its patterns. */
gboolean qc_sequence_check_part(const QcPart *part, GError **error);

/* Fills in @run's steps and verdict, and leaves the bench safe. Whatever goes wrong, storing a step
 * included, ends as a verdict. */
void qc_sequence_run(const QcSequenceSetup *setup, QcRun *run);

/* Refuses, as bad input and without touching a device, a bench that cannot test @part soundly: one
 * not wired for it, a supply that cannot give its conditions, a meter too coarse for a limit. */
gboolean qc_sequence_check_bench(QcBench *bench, const QcPart *part, const char *const *sim_faults,
                                 GError **error);

/* The roles that a step uses, ended by QC_N_ROLES. Without one of them the step is not run. */
const QcRole *qc_sequence_get_roles(QcStepKind kind);

/* Fills in the instruments and the warnings of @run from a mounted bench. */
void qc_sequence_describe_bench(QcBench *bench, const QcPart *part, QcRun *run);

/* Powers a mounted module up as a run does, and shows @pattern on it. A module that is shorted or
 * does not answer is QC_ERROR_NO_ANSWER. Call qc_sequence_power_down() afterwards in any case. */
gboolean qc_sequence_hold_pattern(const QcSequenceSetup *setup, const QcPattern *pattern,
                                  GError **error);
gboolean qc_sequence_power_down(QcBench *bench, GError **error);
