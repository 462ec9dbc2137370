#include "criteria/sampling/switching.h"

#include "criteria/sampling/switching-rules.h"

const QcSwitchRules qc_switch_rules[] = {
    [QC_STANDARD_MIL_105D] = {QC_REDUCE_BY_LIMIT_NUMBER, .discontinue_at_lots = 10},
    [QC_STANDARD_MIL_105E] = {QC_REDUCE_BY_LIMIT_NUMBER, .discontinue_at_rejected = 5},
    [QC_STANDARD_Z1_4] = {QC_REDUCE_BY_LIMIT_NUMBER, .discontinue_at_rejected = 5},
    [QC_STANDARD_ISO_2859_1] = {QC_REDUCE_BY_SCORE, .discontinue_at_rejected = 5},
    [QC_STANDARD_GB_2828_87] = {QC_REDUCE_NEVER, .discontinue_at_rejected = 5},
};

const char *const qc_switch_kind_names[] = {
    "accepted",
    "in-gap",
    "rejected",
    "finding",
    "undecided",
    "resubmitted",
    "other-plan",
    "other-severity",
    "while-discontinued",
    "consent",
    "set-normal",
    "set-tightened",
    "resume",
    NULL,
};

const char *const qc_switch_kind_titles[] = {
    [QC_SWITCH_ACCEPTED] = "accepted",
    [QC_SWITCH_IN_GAP] = "accepted between Ac and Re",
    [QC_SWITCH_REJECTED] = "rejected",
    [QC_SWITCH_FINDING] = "rejected by a finding",
    [QC_SWITCH_UNDECIDED] = "left out: undecided",
    [QC_SWITCH_RESUBMITTED] = "left out: resubmitted",
    [QC_SWITCH_OTHER_PLAN] = "left out: no AQL plan",
    [QC_SWITCH_OTHER_SEVERITY] = "left out: started before the switch",
    [QC_SWITCH_WHILE_DISCONTINUED] = "left out: discontinued",
    [QC_SWITCH_CONSENT] = "consented to",
    [QC_SWITCH_SET_NORMAL] = "set to normal",
    [QC_SWITCH_SET_TIGHTENED] = "set to tightened",
    [QC_SWITCH_RESUME] = "resumed",
    NULL,
};

void
qc_switch_state_clear(QcSwitchState *state)
{
    g_free(state->reason);
    g_free(state->rejected_lots);
    g_free(state->first_accepted);
    *state = (QcSwitchState){0};
}

const char *
qc_switch_state_get_name(const QcSwitchState *state)
{
    return state->discontinued ? "discontinued" : qc_severity_names[state->severity];
}

const char *
qc_switch_state_get_reason(const QcSwitchState *state)
{
    return state->reason != NULL ? state->reason
                                 : "inspection starts on normal, and nothing has switched it";
}

QcSwitchLot
qc_switching_read_lot(const char *name, const QcPlan *plan, const QcTally *tally,
                      QcClass defect_class)
{
    static const QcSwitchKind kinds[] = {
        [QC_DECISION_PENDING] = QC_SWITCH_UNDECIDED,
        [QC_DECISION_ACCEPT] = QC_SWITCH_ACCEPTED,
        [QC_DECISION_REJECT] = QC_SWITCH_REJECTED,
    };
    const QcClassTally *count = &tally->classes[defect_class];
    QcSwitchLot lot = {
        .lot = name,
        .kind = count->in_gap ? QC_SWITCH_IN_GAP : kinds[count->decision],
        .standard = plan->scheme.standard,
        .aql = plan->scheme.aql[defect_class],
        .severity = plan->classes[defect_class].severity,
        .ac = plan->classes[defect_class].stages[count->stage].ac,
        .inspected = count->inspected,
        .defective = count->defective,
    };

    if (!qc_sampling_uses_tables(plan->scheme.sampling))
        lot.kind = QC_SWITCH_OTHER_PLAN;
    return lot;
}

/* Starts a spell, with every count at zero. Takes @reason. */
static void
switch_to(QcSwitchState *state, QcSeverity severity, char *reason)
{
    QcSwitchState next = {.severity = severity, .standard = state->standard, .aql = state->aql};

    qc_switch_state_clear(state);
    *state = next;
    state->reason = reason;
}

static void
discontinue(QcSwitchState *state, char *reason)
{
    switch_to(state, QC_SEVERITY_TIGHTENED, reason);
    state->discontinued = TRUE;
}

static void
end_accepted_row(QcSwitchState *state)
{
    state->accepted_in_row = 0;
    state->score = 0;
    g_clear_pointer(&state->first_accepted, g_free);
}

void
qc_switching_use_criteria(QcSwitchState *state, QcStandard standard, double aql)
{
    gboolean changed = state->standard != standard || state->aql != aql;

    state->standard = standard;
    state->aql = aql;
    if (changed && state->severity == QC_SEVERITY_REDUCED)
        switch_to(state, QC_SEVERITY_NORMAL,
                  g_strdup("reduced inspection was earned under another standard or AQL"));
    else if (changed && state->severity == QC_SEVERITY_NORMAL)
        end_accepted_row(state);
}

static void
count_lot(QcSwitchState *state, const char *name, gboolean rejected)
{
    state->lots++;
    if (rejected) {
        g_autofree char *earlier = state->rejected_lots;

        state->rejected++;
        state->rejected_lots =
            earlier != NULL ? g_strconcat(earlier, ", ", name, NULL) : g_strdup(name);
        end_accepted_row(state);
    } else if (state->accepted_in_row++ == 0) {
        state->first_accepted = g_strdup(name);
    }
}

/* At one sample size, each step to a tighter AQL is one step down this series. */
static int
get_next_tighter_ac(int ac)
{
    static const int series[] = {1, 2, 3, 5, 7, 10, 14, 21, 30, 44};
    int tighter = 0;

    for (gsize i = 0; i < G_N_ELEMENTS(series) && series[i] < ac; i++)
        tighter = series[i];
    return tighter;
}

static int
get_next_score(int score, const QcSwitchLot *accepted)
{
    if (accepted->ac < 2)
        return score + 2;
    return accepted->defective <= get_next_tighter_ac(accepted->ac) ? score + 3 : 0;
}

static void
add_on_normal(QcSwitchState *state, const QcSwitchLot *lot, gboolean rejected)
{
    count_lot(state, lot->lot, rejected);
    if (!rejected && qc_switching_keeps_score(state))
        state->score = get_next_score(state->score, lot);
    if (state->rejected == 2) {
        switch_to(state, QC_SEVERITY_TIGHTENED,
                  g_strdup_printf("2 of %d consecutive lots were rejected: %s", state->lots,
                                  state->rejected_lots));
    } else if (state->rejected == 0 || state->lots == QC_TIGHTEN_WITHIN_LOTS) {
        state->lots = 0;
        state->rejected = 0;
        g_clear_pointer(&state->rejected_lots, g_free);
    }
}

static void
add_on_tightened(QcSwitchState *state, const QcSwitchLot *lot, gboolean rejected)
{
    const QcSwitchRules *rules = &qc_switch_rules[state->standard];

    count_lot(state, lot->lot, rejected);
    if (state->accepted_in_row == QC_RELAX_AFTER_LOTS)
        switch_to(state, QC_SEVERITY_NORMAL,
                  g_strdup_printf("%d lots in a row were accepted on tightened: %s to %s",
                                  state->accepted_in_row, state->first_accepted, lot->lot));
    else if (rules->discontinue_at_rejected > 0 &&
             state->rejected >= rules->discontinue_at_rejected)
        discontinue(state, g_strdup_printf("%d lots were rejected in one spell on tightened: %s",
                                           state->rejected, state->rejected_lots));
    else if (rules->discontinue_at_lots > 0 && state->lots >= rules->discontinue_at_lots)
        discontinue(state, g_strdup_printf(
                               "%d consecutive lots, up to %s, stayed on tightened; rejected: %s",
                               state->lots, lot->lot, state->rejected_lots));
}

static void
add_on_reduced(QcSwitchState *state, const QcSwitchLot *lot, gboolean rejected)
{
    if (rejected || lot->kind == QC_SWITCH_IN_GAP)
        switch_to(state, QC_SEVERITY_NORMAL,
                  g_strdup_printf("lot %s was %s, which ended reduced inspection", lot->lot,
                                  qc_switch_kind_titles[lot->kind]));
}

QcSwitchKind
qc_switching_add_lot(QcSwitchState *state, const QcSwitchLot *lot)
{
    static void (*const add_on[])(QcSwitchState *, const QcSwitchLot *, gboolean) = {
        [QC_SEVERITY_NORMAL] = add_on_normal,
        [QC_SEVERITY_TIGHTENED] = add_on_tightened,
        [QC_SEVERITY_REDUCED] = add_on_reduced,
    };
    gboolean rejected = lot->kind == QC_SWITCH_REJECTED || lot->kind == QC_SWITCH_FINDING;

    if (lot->kind >= QC_SWITCH_UNDECIDED)
        return lot->kind;
    if (state->discontinued)
        return QC_SWITCH_WHILE_DISCONTINUED;
    qc_switching_use_criteria(state, lot->standard, lot->aql);
    /* Else lots started ahead on normal could earn the way out of tightened. */
    if (!rejected && lot->severity != state->severity)
        return QC_SWITCH_OTHER_SEVERITY;
    add_on[state->severity](state, lot, rejected);
    return lot->kind;
}

static QcSeverity
get_act_severity(QcSwitchKind act)
{
    if (act == QC_SWITCH_CONSENT)
        return QC_SEVERITY_REDUCED;
    return act == QC_SWITCH_SET_NORMAL ? QC_SEVERITY_NORMAL : QC_SEVERITY_TIGHTENED;
}

gboolean
qc_switching_allows(const QcSwitchState *state, QcSwitchKind act, gboolean offered)
{
    if (state->discontinued || act == QC_SWITCH_RESUME)
        return state->discontinued && act == QC_SWITCH_RESUME;
    return act == QC_SWITCH_CONSENT ? offered : state->severity != get_act_severity(act);
}

void
qc_switching_add_act(QcSwitchState *state, QcSwitchKind act, const char *by, const char *reason)
{
    g_autofree char *grounds = act == QC_SWITCH_CONSENT
                                   ? g_strdup_printf(" after %d accepted lots in a row from %s",
                                                     state->accepted_in_row, state->first_accepted)
                                   : g_strdup("");

    switch_to(state, get_act_severity(act),
              g_strdup_printf("%s by %s%s: %s", qc_switch_kind_titles[act], by, grounds, reason));
}
