/* A known-good unit's readings, which stand in for limits that a datasheet does not give. */
#pragma once

#include "criteria/part.h"

typedef struct {
    char *name;
    char *point; /* or NULL */
    double value;
} QcApprovedReading;

/* Owns all that it points to. */
typedef struct {
    char *serial;
    double tolerance_percent; /* overrides the part's; NAN to keep it */
    GArray *readings;         /* QcApprovedReading */
} QcApprovedSample;

QcApprovedSample *qc_approved_sample_new(const char *serial, double tolerance_percent);
void qc_approved_sample_free(QcApprovedSample *sample);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(QcApprovedSample, qc_approved_sample_free)

void qc_approved_sample_add(QcApprovedSample *sample, const char *name, const char *point,
                            double value);

/* Narrows @range to the tolerance around the sample's own reading, and never widens it. Returns the
 * clause that says so, for the caller to free, or NULL where the sample does not bear on @limit.
 * @sample may be NULL. */
char *qc_approved_sample_narrow(const QcApprovedSample *sample, const QcLimit *limit,
                                const char *point, QcRange *range);
