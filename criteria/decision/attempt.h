/* One attempt at a unit, as far as a decision needs it. */
#pragma once

#include "criteria/decision/step.h"

/* A closed lot records which of these decided it, and is read by them ever after. */
typedef enum {
    /* A unit counts by its first pass or fail that is not voided, in the order of those. */
    QC_RULES_FIRST_RESULT = 1,
    /* A drawn unit keeps its place, and a defect that was found stands. */
    QC_RULES_DRAWN_UNITS = 2,
    QC_RULES_CURRENT = QC_RULES_DRAWN_UNITS,
} QcRules;

typedef struct {
    QcVerdict verdict;
    QcClass defect_class;
    const QcStep *cause; /* NULL for a pass */
} QcConclusion;

/* The verdict of an attempt that has gone through its @steps. */
QcConclusion qc_attempt_conclude(const GPtrArray *steps);
/* The step that would explain @verdict, or NULL. */
const QcStep *qc_attempt_find_cause(const GPtrArray *steps, QcVerdict verdict);
/* "supply-current: Supply current is 9 mA…". The caller frees it. */
char *qc_attempt_describe_cause(const QcStep *cause);

/* Besides a pattern on the glass, these are the moments at which something is learnt of a unit. At
 * the first of them it is drawn: it takes the next place in the sample, and keeps it. */
gboolean qc_step_draws_unit(const QcStep *step);
gboolean qc_verdict_draws_unit(QcVerdict verdict);

/* Owns all that it points to. */
typedef struct {
    gint64 run_id;
    char *serial; /* as corrected */
    int number;   /* among its unit's attempts, from 1 */
    QcVerdict verdict;
    QcClass defect_class;
    char *detail;
    int draw;          /* numbers the attempts of a lot as they learn something; else 0 */
    gint64 valid_from; /* orders the first passes and fails of a lot; 0 without one */
    char *void_reason; /* or NULL */
    char *withdrawal;  /* why its unit was withdrawn, on one attempt of that unit; else NULL */
    GPtrArray *steps;  /* QcStep: at least those that can bear on its unit */
} QcAttemptRecord;

/* An array that owns the QcAttemptRecord put into it. */
GPtrArray *qc_attempt_records_new(void);
/* Adds one that is blank. */
QcAttemptRecord *qc_attempt_records_add(GPtrArray *records);

/* Its worst defect, whatever its verdict: one that was stored before an error or a crash stands. */
QcClass qc_attempt_get_found(const QcAttemptRecord *attempt);
gboolean qc_attempt_has_step(const QcAttemptRecord *attempt, QcStepVerdict verdict);
gboolean qc_attempt_awaits_figure(const QcAttemptRecord *attempt);
/* Whether it left nothing unchecked that could still tell against the unit. */
gboolean qc_attempt_is_complete(const QcAttemptRecord *attempt);
/* Whether it says anything that a supervisor could take back. */
gboolean qc_attempt_can_be_voided(const QcAttemptRecord *attempt);
