/* Takes one mounted module through its part's steps. It knows nothing of lots or storage. */
#pragma once

#include "fixtures/bench.h"
#include "station/client.h"

/* Keeps a step that has ended, before anyone is told of it. */
typedef gboolean (*QcStepStore)(const QcRun *run, const QcStep *step, gpointer data,
                                GError **error);

/* All borrowed. */
typedef struct {
    QcBench *bench;
    const QcPart *part;
    QcVisual visual;
    const QcClient *client;
    QcStepStore store; /* or NULL */
    gpointer store_data;
    GCancellable *cancellable;
} QcSequenceSetup;

/* Checks what the part's loader cannot: its controller, its memories and its patterns. */
gboolean qc_sequence_check_part(const QcPart *part, GError **error);

/* Fills in @run's steps and verdict, and leaves the bench safe. Whatever goes wrong, storing a step
 * included, ends as a verdict. */
void qc_sequence_run(const QcSequenceSetup *setup, QcRun *run);
