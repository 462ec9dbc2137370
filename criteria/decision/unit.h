/* Where a unit stands after all its attempts. */
#pragma once

#include "criteria/decision/unit-defects.h"
#include "criteria/sampling/tally.h"

/* What settles a unit. The numbers and names are sent as they are. */
typedef enum {
    QC_REMEDY_NONE = 0,
    QC_REMEDY_ANSWER = 1,  /* its pending checks by eye */
    QC_REMEDY_MEASURE = 2, /* a mark that lacks a figure */
    QC_REMEDY_RETEST = 3,
    QC_REMEDY_WAIT = 4, /* it is under test */
} QcRemedy;

extern const char *const qc_remedy_names[];

typedef struct {
    char *serial;
    GPtrArray *attempts; /* QcAttemptRecord, borrowed, oldest first */
    gint64 run_id;       /* of the attempt that the next three come from */
    QcVerdict verdict;
    QcClass defect_class;
    char *detail;
    GArray *defects; /* QcUnitDefect */
    gint64 draw;     /* orders the units of a lot; 0 while nothing is known of this one */
    gboolean withdrawn;
    QcPlace place; /* its position is 0 unless it is drawn and not withdrawn */
    QcRemedy remedy;
    gint64 run_to_answer; /* the attempt whose open checks can be answered, or 0 */
} QcUnit;

/* With no attempt yet. */
QcUnit *qc_unit_new(const char *serial);
void qc_unit_free(QcUnit *unit);

/* Fills in the rest from its attempts, but for the position of its place. */
void qc_unit_judge(QcUnit *unit, QcCounting counting, QcRules rules);

/* With @number 0, the one that its verdict comes from. NULL if there is none. */
const QcAttemptRecord *qc_unit_find_attempt(const QcUnit *unit, int number);

/* "answer its pending checks". */
const char *qc_remedy_describe(QcRemedy remedy);
