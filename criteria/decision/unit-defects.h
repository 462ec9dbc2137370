/* A unit's defects, over all its attempts. One that a retest finds again is still one. */
#pragma once

#include "criteria/decision/attempt.h"

/* Borrows its strings from the attempt. */
typedef struct {
    const char *step;
    const char *name; /* the kind of mark; else the step's name */
    QcClass defect_class;
    gint64 run_id; /* the attempt that found most of that name and class */
} QcUnitDefect;

/* Adds to @defects, an array of QcUnitDefect, what @attempt found beyond them. */
void qc_unit_defects_add(GArray *defects, const QcAttemptRecord *attempt, QcRules rules);
/* Those that agree with the members of @filter that are not zero. */
int qc_unit_defects_count(const GArray *defects, QcUnitDefect filter);

/* The name of the defect that @step has for @reason. */
const char *qc_step_name_breach(const QcStep *step, const char *reason);
/* A faulty pin fails other steps besides the pin test, and is still one defect. @steps are those of
 * the attempt that @step belongs to. */
gboolean qc_step_follows_from_pin(const QcStep *step, const GPtrArray *steps);
