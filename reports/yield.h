/* How many units passed at once, and how many in the end. */
#pragma once

#include "db/runs.h"

/* Among the units with a valid attempt that is not voided, in the sample or not. */
typedef struct {
    int units;
    int first_pass;          /* passed at once; a voided failure is a try, a voided pass is not */
    int final_pass;          /* passed at their last one that is not voided */
    double first_pass_share; /* 0 to 1; NAN without units, like the next */
    double final_share;
} QcYield;

typedef struct QcYieldCounter QcYieldCounter;

QcYieldCounter *qc_yield_counter_new(void);
void qc_yield_counter_free(QcYieldCounter *counter);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(QcYieldCounter, qc_yield_counter_free)

/* Takes a lot's attempts, oldest first. */
void qc_yield_counter_add(QcYieldCounter *counter, const char *serial, const QcRun *run);
QcYield qc_yield_counter_get(const QcYieldCounter *counter);
