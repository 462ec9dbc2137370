/* The switching rules: a fold over the events of one supplier, part and class. */
#pragma once

#include "criteria/sampling/tally.h"

typedef enum {
    QC_SWITCH_ACCEPTED,
    QC_SWITCH_IN_GAP,
    QC_SWITCH_REJECTED,
    QC_SWITCH_FINDING, /* rejected as a whole, whatever its units */
    /* Lots that are left out. */
    QC_SWITCH_UNDECIDED,
    QC_SWITCH_RESUBMITTED,
    QC_SWITCH_OTHER_PLAN,
    QC_SWITCH_OTHER_SEVERITY,
    QC_SWITCH_WHILE_DISCONTINUED,
    /* A supervisor's acts. */
    QC_SWITCH_CONSENT,
    QC_SWITCH_SET_NORMAL,
    QC_SWITCH_SET_TIGHTENED,
    QC_SWITCH_RESUME,
} QcSwitchKind;

extern const char *const qc_switch_kind_names[];  /* as stored */
extern const char *const qc_switch_kind_titles[]; /* as printed */

/* How a decided lot ended in one class. */
typedef struct {
    const char *lot;
    QcSwitchKind kind;
    QcStandard standard;
    double aql;
    QcSeverity severity; /* as it was inspected */
    int ac;
    int inspected;
    int defective;
} QcSwitchLot;

/* All zero is the start: normal, with no history. Owns its strings. */
typedef struct {
    QcSeverity severity;
    gboolean discontinued;
    char *reason;        /* for the last switch; NULL if there was none */
    QcStandard standard; /* the criteria under which the counts were earned */
    double aql;          /* 0 until a lot has counted */
    /* These three cover the spell on tightened. On normal they start at a rejection, and are
     * dropped when it is too old to matter. */
    int lots;
    int rejected;
    char *rejected_lots;
    int accepted_in_row;
    char *first_accepted; /* of that row */
    int score;
} QcSwitchState;

void qc_switch_state_clear(QcSwitchState *state);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(QcSwitchState, qc_switch_state_clear)

/* A severity's name, or "discontinued". */
const char *qc_switch_state_get_name(const QcSwitchState *state);
const char *qc_switch_state_get_reason(const QcSwitchState *state);

QcSwitchLot qc_switching_read_lot(const char *name, const QcPlan *plan, const QcTally *tally,
                                  QcClass defect_class);

/* Another standard or AQL ends reduced inspection, and the progress towards it. */
void qc_switching_use_criteria(QcSwitchState *state, QcStandard standard, double aql);
/* Takes the next decided lot. Returns what it counted as. */
QcSwitchKind qc_switching_add_lot(QcSwitchState *state, const QcSwitchLot *lot);

gboolean qc_switching_allows(const QcSwitchState *state, QcSwitchKind act, gboolean offered);
void qc_switching_add_act(QcSwitchState *state, QcSwitchKind act, const char *by,
                          const char *reason);

/* The latest accepted lots, summed up for the limit number. */
typedef struct {
    int lots;
    gint64 inspected;
    gint64 defective;
} QcLookBack;

/* Whether the next older accepted lot has to be added to @sums. */
gboolean qc_switching_wants_more(const QcSwitchState *state, const QcLookBack *sums);
gboolean qc_switching_offers_reduced(const QcSwitchState *state, const QcLookBack *sums);
gboolean qc_switching_keeps_score(const QcSwitchState *state);
/* What stands between the class and its next switch. The caller frees it. */
char *qc_switching_explain_outlook(const QcSwitchState *state, const QcLookBack *sums);
