#include "criteria/sampling/tally.h"

typedef struct {
    const QcPlan *plan;
    const QcPlace *places;
    int n_places;
    int n_drawn;
    gboolean keeps_minors; /* a minor defective that a retest found major counts in both classes */
} Counting;

/* Among the first @n_units. */
static int
count_found(const Counting *counting, int n_units, QcClass defect_class)
{
    gboolean by_defects = counting->plan->scheme.counting == QC_COUNTING_DEFECTS;
    gboolean keeps = counting->keeps_minors && defect_class == QC_CLASS_MINOR;
    int count = 0;

    for (int i = 0; i < counting->n_places && counting->places[i].position <= n_units; i++) {
        const QcPlace *place = &counting->places[i];
        int is_worst = place->worst == defect_class || (keeps && place->was_minor);

        count += by_defects ? MAX(place->defects[defect_class], is_worst) : is_worst;
    }
    return count;
}

static int
count_unsettled(const Counting *counting, int n_units, QcClass defect_class)
{
    int count = 0;

    for (int i = 0; i < counting->n_places && counting->places[i].position <= n_units; i++)
        count += counting->places[i].unsettled[defect_class];
    return count;
}

static QcClassTally
count_class(const Counting *counting, QcClass defect_class)
{
    const QcClassPlan *class_plan = &counting->plan->classes[defect_class];
    QcClassTally tally = {.decision = QC_DECISION_PENDING};

    for (int i = 0; i < class_plan->n_stages && tally.decision == QC_DECISION_PENDING; i++) {
        const QcStage *stage = &class_plan->stages[i];
        int sample = qc_plan_get_inspect(counting->plan, defect_class, i);
        gboolean could_accept;

        tally.stage = i;
        tally.drawn = MIN(counting->n_drawn, sample);
        tally.inspected = tally.drawn - count_unsettled(counting, tally.drawn, defect_class);
        tally.defective = count_found(counting, tally.drawn, defect_class);
        /* After the last stage, a count between Ac and Re accepts too. Stages beyond the end of
         * the lot add no units, so a count that is undecided there gets that far. */
        could_accept = tally.defective <= stage->ac || i == class_plan->n_stages - 1;
        if (tally.defective >= stage->re)
            tally.decision = QC_DECISION_REJECT;
        else if (could_accept && tally.inspected == sample)
            tally.decision = QC_DECISION_ACCEPT;
        else if (could_accept || tally.drawn < sample)
            break;
    }
    tally.in_gap = tally.decision == QC_DECISION_ACCEPT &&
                   tally.defective > class_plan->stages[tally.stage].ac;
    tally.uncounted = count_found(counting, counting->n_drawn, defect_class) - tally.defective;
    return tally;
}

/* A unit counts in its worst class alone, unless that would let a worse retest help the lot. */
static QcClassTally
count_minors(Counting counting)
{
    QcClassTally by_worst = count_class(&counting, QC_CLASS_MINOR);
    QcClassTally kept;

    counting.keeps_minors = TRUE;
    kept = count_class(&counting, QC_CLASS_MINOR);
    return kept.decision == by_worst.decision && kept.stage == by_worst.stage &&
                   kept.in_gap == by_worst.in_gap
               ? by_worst
               : kept;
}

static gboolean
may_leave_the_minors(const QcPlace *place)
{
    return place->worst == QC_CLASS_MINOR && place->unsettled[QC_CLASS_MAJOR] && !place->was_minor;
}

/* Whether the lot could escape rejection if some of its minors turned out major. For each number of
 * them, either class is given the choice that is kindest to it: the earliest leave the minors, and
 * the latest join the majors. */
static gboolean
could_escape(const Counting *counting)
{
    const QcPlan *plan = counting->plan;
    int reach =
        qc_plan_get_inspect(plan, QC_CLASS_MINOR, plan->classes[QC_CLASS_MINOR].n_stages - 1);
    gsize size = counting->n_places * sizeof(QcPlace);
    g_autofree QcPlace *fewer_minors = g_memdup2(counting->places, size);
    g_autofree QcPlace *more_majors = g_memdup2(counting->places, size);
    g_autoptr(GArray) doubtful = g_array_new(FALSE, FALSE, sizeof(int));
    Counting minors = *counting, majors = *counting;

    minors.places = fewer_minors;
    majors.places = more_majors;
    for (int i = 0; i < counting->n_places && counting->places[i].position <= reach; i++) {
        if (may_leave_the_minors(&counting->places[i]))
            g_array_append_val(doubtful, i);
    }
    for (guint k = 0; k < doubtful->len; k++) {
        fewer_minors[g_array_index(doubtful, int, k)].worst = QC_CLASS_MAJOR;
        more_majors[g_array_index(doubtful, int, doubtful->len - 1 - k)].worst = QC_CLASS_MAJOR;
        if (count_class(&majors, QC_CLASS_MAJOR).decision == QC_DECISION_REJECT)
            return FALSE;
        if (count_minors(minors).decision != QC_DECISION_REJECT)
            return TRUE;
    }
    return FALSE;
}

/* The units up to the end of the first stage that can still accept. */
static int
count_undrawn(const Counting *counting, QcClass defect_class, const QcClassTally *count)
{
    const QcClassPlan *class_plan = &counting->plan->classes[defect_class];
    int stage = count->stage;

    while (stage < class_plan->n_stages - 1 && count->defective > class_plan->stages[stage].ac)
        stage++;
    return MAX(qc_plan_get_inspect(counting->plan, defect_class, stage) - counting->n_drawn, 0);
}

gboolean
qc_tally_waits_for(const QcTally *tally, const QcPlace *place)
{
    if (tally->decision != QC_DECISION_PENDING)
        return FALSE;
    for (QcClass c = QC_CLASS_MINOR; c < QC_N_CLASSES; c++) {
        if (place->unsettled[c] && place->position <= tally->classes[c].drawn)
            return TRUE;
    }
    return tally->minors_in_doubt && may_leave_the_minors(place) &&
           place->position <= tally->classes[QC_CLASS_MINOR].drawn;
}

static void
count_what_remains(QcTally *tally, const Counting *counting)
{
    tally->to_draw = count_undrawn(counting, QC_CLASS_MAJOR, &tally->classes[QC_CLASS_MAJOR]);
    if (!tally->minors_in_doubt)
        tally->to_draw = MAX(tally->to_draw, count_undrawn(counting, QC_CLASS_MINOR,
                                                           &tally->classes[QC_CLASS_MINOR]));
    for (int i = 0; i < counting->n_places; i++)
        tally->to_settle += qc_tally_waits_for(tally, &counting->places[i]);
    tally->remaining = tally->to_draw + tally->to_settle;
}

QcTally
qc_tally_count(const QcPlan *plan, const QcPlace *places, int n_places, int n_drawn)
{
    const Counting counting = {plan, places, n_places, n_drawn};
    QcTally tally = {0};
    QcClassTally *major = &tally.classes[QC_CLASS_MAJOR], *minor = &tally.classes[QC_CLASS_MINOR];

    *major = count_class(&counting, QC_CLASS_MAJOR);
    *minor = count_minors(counting);
    /* Else closing the lot before or after an answer would give two decisions. */
    tally.minors_in_doubt =
        minor->decision == QC_DECISION_REJECT && major->decision != QC_DECISION_REJECT &&
        plan->scheme.counting == QC_COUNTING_DEFECTIVES && could_escape(&counting);
    if (tally.minors_in_doubt)
        minor->decision = QC_DECISION_PENDING;
    if (major->decision == QC_DECISION_REJECT || minor->decision == QC_DECISION_REJECT)
        tally.decision = QC_DECISION_REJECT;
    else if (major->decision == QC_DECISION_ACCEPT && minor->decision == QC_DECISION_ACCEPT)
        tally.decision = QC_DECISION_ACCEPT;
    else
        count_what_remains(&tally, &counting);
    return tally;
}

static const char *
plural(int count)
{
    return count == 1 ? "" : "s";
}

static const char *
get_noun(const QcPlan *plan)
{
    return plan->scheme.counting == QC_COUNTING_DEFECTS ? "defect" : "defective";
}

static void
explain_class(GString *text, const QcTally *tally, const QcPlan *plan, QcClass defect_class)
{
    const QcClassTally *count = &tally->classes[defect_class];
    const QcStage *stage = &plan->classes[defect_class].stages[count->stage];
    int n_stages = plan->classes[defect_class].n_stages;

    g_string_append_printf(text, "%d %s %s%s in %d unit%s ", count->defective,
                           qc_class_names[defect_class], get_noun(plan), plural(count->defective),
                           count->inspected, plural(count->inspected));
    if (n_stages > 1)
        g_string_append_printf(text, "at stage %d of %d ", count->stage + 1, n_stages);
    if (count->decision == QC_DECISION_REJECT)
        g_string_append_printf(text, "(Re %d reached)", stage->re);
    else if (defect_class == QC_CLASS_MINOR && tally->minors_in_doubt)
        g_string_append_printf(text, "(Re %d, unless some turn out major)", stage->re);
    else if (count->decision == QC_DECISION_PENDING)
        g_string_append_printf(text, "(of %d; Re %d)",
                               qc_plan_get_inspect(plan, defect_class, count->stage), stage->re);
    else if (count->in_gap)
        g_string_append_printf(text, "(over Ac %d but under Re %d, which ends reduced inspection)",
                               stage->ac, stage->re);
    else
        g_string_append_printf(text, "(within Ac %d)", stage->ac);
}

static void
explain_uncounted(GString *text, const QcTally *tally, const QcPlan *plan, QcClass defect_class)
{
    const QcClassTally *count = &tally->classes[defect_class];
    const char *name = qc_class_names[defect_class];

    if (count->uncounted > 0)
        g_string_append_printf(text, "; %d %s %s%s found beyond the %s sample of %d %s not counted",
                               count->uncounted, name, get_noun(plan), plural(count->uncounted),
                               name, count->drawn, count->uncounted == 1 ? "is" : "are");
}

static void
explain_needs(GString *text, const QcTally *tally, const QcPlan *plan)
{
    g_string_assign(text, "Needs ");
    if (tally->to_draw > 0)
        g_string_append_printf(text, "%s%d more valid unit%s%s",
                               qc_plan_is_staged(plan) ? "at least " : "", tally->to_draw,
                               plural(tally->to_draw), tally->to_settle > 0 ? ", and " : "");
    if (tally->to_settle > 0)
        g_string_append_printf(text, "%d unfinished unit%s to be settled", tally->to_settle,
                               plural(tally->to_settle));
    g_string_append(text, "; so far ");
}

char *
qc_tally_explain(const QcTally *tally, const QcPlan *plan)
{
    GString *text = g_string_new(NULL);

    if (tally->decision == QC_DECISION_PENDING)
        explain_needs(text, tally, plan);
    else
        g_string_assign(text, tally->decision == QC_DECISION_ACCEPT ? "Accepted with "
                                                                    : "Rejected with ");
    explain_class(text, tally, plan, QC_CLASS_MAJOR);
    g_string_append(text, " and ");
    explain_class(text, tally, plan, QC_CLASS_MINOR);
    explain_uncounted(text, tally, plan, QC_CLASS_MAJOR);
    explain_uncounted(text, tally, plan, QC_CLASS_MINOR);
    g_string_append_c(text, '.');
    return g_string_free(text, FALSE);
}
