/* How far a class is from its next switch, and whether reduced inspection is on offer. */
#include "criteria/sampling/limit-numbers.h"
#include "criteria/sampling/switching-rules.h"
#include "criteria/sampling/switching.h"

static gboolean
works_towards_reduced(const QcSwitchState *state, QcReduceRule rule)
{
    return state->severity == QC_SEVERITY_NORMAL && qc_switch_rules[state->standard].reduce == rule;
}

gboolean
qc_switching_keeps_score(const QcSwitchState *state)
{
    return works_towards_reduced(state, QC_REDUCE_BY_SCORE);
}

static int
get_limit(const QcSwitchState *state, const QcLookBack *sums)
{
    return sums->lots < QC_REDUCE_AFTER_LOTS ? QC_LIMIT_TOO_FEW_UNITS
                                             : qc_limit_number_get(sums->inspected, state->aql);
}

gboolean
qc_switching_wants_more(const QcSwitchState *state, const QcLookBack *sums)
{
    return works_towards_reduced(state, QC_REDUCE_BY_LIMIT_NUMBER) &&
           sums->lots < state->accepted_in_row && get_limit(state, sums) == QC_LIMIT_TOO_FEW_UNITS;
}

gboolean
qc_switching_offers_reduced(const QcSwitchState *state, const QcLookBack *sums)
{
    if (qc_switching_keeps_score(state))
        return state->score >= QC_REDUCE_AT_SCORE;
    return works_towards_reduced(state, QC_REDUCE_BY_LIMIT_NUMBER) &&
           sums->defective <= get_limit(state, sums);
}

static char *
explain_way_to_reduced(const QcSwitchState *state, const QcLookBack *sums)
{
    int limit = get_limit(state, sums);

    if (qc_switch_rules[state->standard].reduce == QC_REDUCE_NEVER)
        return g_strdup_printf("the reduced plans of %s are not known, so reduced is never offered",
                               qc_standard_titles[state->standard]);
    if (qc_switching_keeps_score(state))
        return g_strdup_printf("switching score %d; reduced takes %d", state->score,
                               QC_REDUCE_AT_SCORE);
    if (state->accepted_in_row < QC_REDUCE_AFTER_LOTS)
        return g_strdup_printf("%d accepted in a row; reduced takes at least %d",
                               state->accepted_in_row, QC_REDUCE_AFTER_LOTS);
    if (limit == QC_LIMIT_TOO_FEW_UNITS)
        return g_strdup_printf("%d accepted in a row, but their %" G_GINT64_FORMAT
                               " units are too few for a limit number at AQL %s",
                               sums->lots, sums->inspected, qc_aql_format(state->aql));
    return g_strdup_printf("%" G_GINT64_FORMAT " found in the %" G_GINT64_FORMAT
                           " units of the last %d lots; the limit number for reduced is %d",
                           sums->defective, sums->inspected, sums->lots, limit);
}

static char *
explain_tightened(const QcSwitchState *state)
{
    const QcSwitchRules *rules = &qc_switch_rules[state->standard];
    gboolean by_lots = rules->discontinue_at_lots > 0;

    return g_strdup_printf("%d accepted in a row, and normal takes %d; %d %s on tightened, and %d "
                           "discontinue inspection",
                           state->accepted_in_row, QC_RELAX_AFTER_LOTS,
                           by_lots ? state->lots : state->rejected, by_lots ? "closed" : "rejected",
                           by_lots ? rules->discontinue_at_lots : rules->discontinue_at_rejected);
}

char *
qc_switching_explain_outlook(const QcSwitchState *state, const QcLookBack *sums)
{
    int lots_left = QC_TIGHTEN_WITHIN_LOTS - state->lots;

    if (state->discontinued)
        return g_strdup("no lot can be opened until a supervisor records the corrective action");
    if (state->aql == 0)
        return g_strdup("no lot has counted yet");
    if (state->severity == QC_SEVERITY_TIGHTENED)
        return explain_tightened(state);
    if (state->severity == QC_SEVERITY_REDUCED)
        return g_strdup("back to normal with the first lot over its Ac");
    if (state->rejected > 0)
        return g_strdup_printf("%s was rejected; another rejection within %d lot%s tightens",
                               state->rejected_lots, lots_left, lots_left == 1 ? "" : "s");
    return explain_way_to_reduced(state, sums);
}
