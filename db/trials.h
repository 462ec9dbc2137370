/* Stored reliability trials. Their runs are kept apart from those of lots, and count in no sample.
 * Every record owns all that it points to. */
#pragma once

#include "db/runs.h"

typedef enum {
    QC_PHASE_BEFORE,
    QC_PHASE_AFTER,
    QC_N_PHASES,
} QcPhase;

extern const char *const qc_phase_names[];

/* What the units went through, as the operator tells it. */
typedef struct {
    char *applied;
    double duration_h; /* or NAN */
    int cycles;        /* or 0 */
    double recovery_h; /* or NAN */
    char *recorded_by;
    gint64 recorded_at;
} QcStress;

typedef struct {
    gint64 id;
    char *uuid;
    char *name;
    char *lot_name; /* or NULL */
    gboolean simulated;
    char *opened_by;
    gint64 opened_at;
    QcPart *part;                 /* as frozen */
    const QcStressSpec *spec;     /* in part */
    QcStress *stress;             /* NULL until it is recorded */
    GPtrArray *runs[QC_N_PHASES]; /* QcRun, oldest first */
} QcTrial;

void qc_trial_free(QcTrial *trial);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(QcTrial, qc_trial_free)

/* All borrowed. */
typedef struct {
    const char *name;
    const char *kind;
    const QcPart *part;
    gint64 lot_id; /* or 0 */
    gboolean simulated;
    const char *station;
    const char *opened_by;
} QcNewTrial;

/* Each is durable. A name that is taken is an input error. */
gboolean qc_db_add_trial(QcDb *db, const QcNewTrial *trial, GError **error);
gboolean qc_db_add_trial_stress(QcDb *db, const QcTrial *trial, const QcStress *stress,
                                GError **error);
/* @run has ended; its id is filled in. */
gboolean qc_db_add_trial_run(QcDb *db, const QcTrial *trial, QcPhase phase, QcRun *run,
                             GError **error);

/* An unknown name is an input error. */
QcTrial *qc_db_get_trial(QcDb *db, const char *name, GError **error);

/* QcTrial, oldest first: those in which @serial was tested, or all if it is NULL. Each holds the
 * runs of all its units. */
GPtrArray *qc_db_list_trials(QcDb *db, const char *serial, GError **error);
