/* The faults that stand, and the count of units in a row that fail in the same step. */
#pragma once

#include "db/runs.h"
#include "station/line/codes.h"

/* All zero is none. */
typedef struct {
    char *details[QC_N_FAULTS]; /* NULL for those that do not stand */
    guint like_failures;        /* this many raise a fault; 0 for never */
    struct {
        guint length;
        char *step;
        gint64 lot_id; /* these two are the latest unit's */
        char *serial;
    } streak;
} QcFaults;

void qc_faults_clear(QcFaults *faults);

/* @detail is NULL to end it. Returns whether that is news. */
gboolean qc_faults_set(QcFaults *faults, QcFault fault, const char *detail);
QcFault qc_faults_get_first(const QcFaults *faults);
void qc_faults_count_run(QcFaults *faults, const QcRun *run);
/* Ends those that hold until they are cleared. Returns whether like failures were one of them. */
gboolean qc_faults_release(QcFaults *faults);
