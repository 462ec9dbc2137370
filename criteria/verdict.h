/* What can be said of a step, a unit and a lot. The names are stored and sent, so they never
 * change. */
#pragma once

#include <glib.h>

/* Ordered by gravity: the worse of two classes is the greater. */
typedef enum {
    QC_CLASS_NONE,
    QC_CLASS_MINOR,
    QC_CLASS_MAJOR,
    QC_N_CLASSES,
} QcClass;

typedef enum {
    QC_STEP_PASS,
    QC_STEP_FAIL,
    QC_STEP_NOT_RUN, /* leaves the unit incomplete, unless it fails anyway */
    QC_STEP_WAIVED,  /* by the bench file, with a reason */
    QC_STEP_PENDING, /* a check by eye that nobody has answered yet */
    QC_STEP_ERROR,
    QC_STEP_ABORTED,
} QcStepVerdict;

typedef enum {
    QC_VERDICT_PASS,
    QC_VERDICT_FAIL,
    QC_VERDICT_INCOMPLETE,
    QC_VERDICT_ERROR,
    QC_VERDICT_ABORTED,
    QC_VERDICT_RUNNING, /* no verdict is stored yet */
} QcVerdict;

typedef enum {
    QC_DECISION_PENDING,
    QC_DECISION_ACCEPT,
    QC_DECISION_REJECT,
} QcDecision;

extern const char *const qc_class_names[];
extern const char *const qc_step_verdict_names[];
extern const char *const qc_verdict_names[];
extern const char *const qc_decision_names[];

/* Whether it is a pass or a fail. */
gboolean qc_verdict_is_valid(QcVerdict verdict);
