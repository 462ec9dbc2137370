/* The workflow of a reliability trial: open, test the units, record the stress, test them again. */
#pragma once

#include "station/client.h"
#include "station/station.h"
#include "station/trial/assessment.h"

typedef struct {
    const char *name;
    const char *kind;
    const char *lot;  /* whose frozen part is used; or NULL */
    const char *part; /* a shipped number or a file, in place of a lot; or NULL */
} QcTrialRequest;

typedef struct {
    const char *trial;
    const char *serial;
    const char *visual;            /* one of qc_visual_names; NULL for the bench's default */
    const char *const *sim_faults; /* NULL-terminated, or NULL */
} QcTrialRunRequest;

typedef struct {
    const char *trial;
    const char *applied;
    double duration_h; /* or NAN */
    int cycles;        /* or 0 */
    double recovery_h; /* or NAN */
} QcStressRequest;

QcTrial *qc_trial_open(QcStation *station, const QcTrialRequest *request, GError **error);

/* Finds a trial by its name as typed or scanned. */
QcTrial *qc_trial_find(QcStation *station, const char *name, GError **error);

/* A run is "before" until the stress is recorded. Returns it once stored, whatever its verdict. */
QcRun *qc_trial_test(QcStation *station, const QcTrialRunRequest *request, const QcClient *client,
                     GCancellable *cancellable, GError **error);

/* For when the units have recovered. Until the first retest, a further record corrects the last. */
gboolean qc_trial_record_stress(QcStation *station, const QcStressRequest *request, GError **error);
