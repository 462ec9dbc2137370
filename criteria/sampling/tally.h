/* Counts the places of a lot's sample against its plan. */
#pragma once

#include "criteria/sampling/plan.h"

/* A place whose unit is not known to be good. */
typedef struct {
    int position; /* from 1, in the order in which units were drawn */
    QcClass worst;
    /* For plans that count defects. The worst class counts as 1 at least. */
    int defects[QC_N_CLASSES];
    gboolean unsettled[QC_N_CLASSES]; /* what is still to be checked could add to that class */
    gboolean was_minor; /* a complete attempt found it minor, before any found it major */
} QcPlace;

typedef struct {
    int stage;     /* the stage being filled, or the one that decided */
    int drawn;     /* never more than the class's own sample */
    int inspected; /* those of the drawn that are settled for this class */
    int defective; /* or defects, where the plan counts those */
    int uncounted; /* defectives of this class among the units beyond its own sample */
    QcDecision decision;
    gboolean in_gap; /* accepted with a count over Ac, which ends reduced inspection */
} QcClassTally;

typedef struct {
    QcClassTally classes[QC_N_CLASSES]; /* QC_CLASS_NONE is unused */
    QcDecision decision;
    /* These are 0 once the lot is decided. */
    int to_draw;   /* further units that must be taken before it can be accepted */
    int to_settle; /* drawn units that hold it up */
    int remaining; /* the sum of the two */
    /* The minors reach Re, but some could still turn out major, and then the lot might pass. */
    gboolean minors_in_doubt;
} QcTally;

/* Of @n_drawn places, all hold good units but @places, which are in order. */
QcTally qc_tally_count(const QcPlan *plan, const QcPlace *places, int n_places, int n_drawn);

/* Whether an undecided lot waits for the unit in @place to be settled. */
gboolean qc_tally_waits_for(const QcTally *tally, const QcPlace *place);

/* One sentence on why the lot has its decision. The caller frees it. */
char *qc_tally_explain(const QcTally *tally, const QcPlan *plan);
