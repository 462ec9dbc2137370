/* A unit's defects, over all its attempts. One that a retest finds again is still one. */
#pragma once

#include "criteria/decision/attempt.h"

typedef struct {
    const char *step; /* borrowed from the attempt */
    gboolean by_marks;
    QcClass defect_class;
    int count;
    gint64 run_id; /* the attempt that found most of its kind */
} QcStepDefects;

/* Adds to @defects, an array of QcStepDefects, what @attempt found beyond them. */
void qc_unit_defects_add(GArray *defects, const QcAttemptRecord *attempt, QcRules rules);
int qc_unit_defects_count(const GArray *defects, QcClass defect_class);
/* The run that the defects of that step and class come from, or 0. */
gint64 qc_unit_defects_find_run(const GArray *defects, const char *step, QcClass defect_class);
gboolean qc_unit_defects_have_run(const GArray *defects, gint64 run_id);

/* A faulty pin fails other steps besides the pin test, and is still one defect. @steps are those of
 * the attempt that @step belongs to. */
gboolean qc_step_follows_from_pin(const QcStep *step, const GPtrArray *steps);
