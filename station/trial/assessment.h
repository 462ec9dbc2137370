/* What a trial's runs say. The datasheets ask that a unit still meets its specification after the
 * stress; none of them bounds how far a reading may move within it. */
#pragma once

#include "db/trials.h"

typedef enum {
    QC_TRIAL_PENDING,
    QC_TRIAL_PASS,
    QC_TRIAL_FAIL,
    QC_TRIAL_INCONCLUSIVE, /* the stress was not the datasheet's, in a way that matters */
    QC_TRIAL_EXCLUDED,     /* only of a unit: it had not passed before the stress */
} QcTrialResult;

extern const char *const qc_trial_result_names[];

/* Borrows from the trial. In each phase the first valid attempt counts, or else the latest. */
typedef struct {
    const char *serial;
    const QcRun *runs[QC_N_PHASES]; /* NULL where there is none */
    int attempts;
    QcTrialResult result;
} QcTrialUnit;

/* One reading in both phases. Borrows from the trial. */
typedef struct {
    const QcMeasurement *before;
    const QcMeasurement *after;
    double change_percent; /* NAN where it was 0 before */
} QcChange;

QcTrialUnit qc_trial_get_unit(const QcTrial *trial, const char *serial);
/* QcTrialUnit, in the order of their first runs. */
GArray *qc_trial_list_units(const QcTrial *trial);
/* QcChange; empty until the unit has a valid retest. */
GArray *qc_trial_unit_compare(const QcTrialUnit *unit);

/* Sets @reason, for the caller to free. */
QcTrialResult qc_trial_assess(const QcTrial *trial, char **reason);
