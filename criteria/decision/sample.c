#include "criteria/decision/sample.h"

#include "criteria/spelling.h"

/* Serials were once stored with their width and invisible characters, and lots that were closed
 * then counted those as units of their own. */
static void
gather_units(QcSample *sample, QcRules rules, gint64 before_run)
{
    for (guint i = 0; i < sample->attempts->len; i++) {
        QcAttemptRecord *attempt = sample->attempts->pdata[i];
        g_autofree char *key = rules == QC_RULES_FIRST_RESULT
                                   ? g_strdup(attempt->serial)
                                   : qc_spelling_make_plain(attempt->serial);
        QcUnit *unit = g_hash_table_lookup(sample->by_serial, key);

        if (attempt->run_id >= before_run)
            continue;
        if (unit == NULL) {
            unit = qc_unit_new(attempt->serial);
            g_ptr_array_add(sample->units, unit);
            g_hash_table_insert(sample->by_serial, g_steal_pointer(&key), unit);
        }
        g_ptr_array_add(unit->attempts, attempt);
    }
}

static gboolean
has_place(const QcUnit *unit)
{
    return unit->draw != 0 && !unit->withdrawn;
}

/* The sort is stable, so the units without a place stay in the order of their first attempts. */
static int
compare_places(gconstpointer a, gconstpointer b)
{
    const QcUnit *first = *(QcUnit *const *)a, *second = *(QcUnit *const *)b;
    gint64 x = has_place(first) ? first->draw : G_MAXINT64;
    gint64 y = has_place(second) ? second->draw : G_MAXINT64;

    return (x > y) - (x < y);
}

static int
compare_numbers(gconstpointer a, gconstpointer b)
{
    return *(const int *)a - *(const int *)b;
}

/* Every draw makes a place, but those of retests and of withdrawn units. */
static void
number_places_by_draws(QcSample *sample, int n_draws)
{
    g_autoptr(GArray) claimed = g_array_new(FALSE, FALSE, sizeof(int));
    int n_placed = 0;
    guint n_before = 0;

    for (guint i = 0; i < sample->attempts->len; i++) {
        const QcAttemptRecord *attempt = sample->attempts->pdata[i];

        if (attempt->draw != 0)
            g_array_append_val(claimed, attempt->draw);
    }
    g_array_sort(claimed, compare_numbers);
    for (guint i = 0; i < sample->units->len && has_place(sample->units->pdata[i]); i++) {
        QcUnit *unit = sample->units->pdata[i];

        while (g_array_index(claimed, int, n_before) < unit->draw)
            n_before++;
        unit->place.position = (int)(unit->draw - n_before) + n_placed++;
    }
    sample->n_drawn = n_draws - (int)claimed->len + n_placed;
}

static void
number_places_in_turn(QcSample *sample)
{
    for (guint i = 0; i < sample->units->len && has_place(sample->units->pdata[i]); i++)
        ((QcUnit *)sample->units->pdata[i])->place.position = ++sample->n_drawn;
}

static void
decide(QcSample *sample, const QcPlan *plan, gboolean has_major_finding)
{
    g_autoptr(GArray) places = g_array_new(FALSE, FALSE, sizeof(QcPlace));

    for (guint i = 0; i < sample->units->len && has_place(sample->units->pdata[i]); i++) {
        const QcUnit *unit = sample->units->pdata[i];

        if (unit->verdict != QC_VERDICT_PASS)
            g_array_append_val(places, unit->place);
    }
    sample->tally =
        qc_tally_count(plan, (const QcPlace *)places->data, (int)places->len, sample->n_drawn);
    sample->decision = has_major_finding ? QC_DECISION_REJECT : sample->tally.decision;
    for (guint i = 0; sample->decision == QC_DECISION_PENDING && i < sample->units->len; i++) {
        QcUnit *unit = sample->units->pdata[i];

        if (has_place(unit) && qc_tally_waits_for(&sample->tally, &unit->place))
            g_ptr_array_add(sample->holds, unit);
    }
}

static QcSample *
judge_before(const QcPlan *plan, const QcLotRecords *records, gint64 before_run)
{
    QcSample *sample = g_new0(QcSample, 1);

    sample->attempts = g_ptr_array_ref(records->attempts);
    sample->units = g_ptr_array_new_with_free_func((GDestroyNotify)qc_unit_free);
    sample->holds = g_ptr_array_new();
    sample->by_serial = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    gather_units(sample, records->rules, before_run);
    for (guint i = 0; i < sample->units->len; i++)
        qc_unit_judge(sample->units->pdata[i], plan->scheme.counting, records->rules);
    g_ptr_array_sort(sample->units, compare_places);
    if (records->rules == QC_RULES_FIRST_RESULT)
        number_places_in_turn(sample);
    else
        number_places_by_draws(sample, records->n_draws);
    decide(sample, plan, records->has_major_finding);
    return sample;
}

QcSample *
qc_sample_judge(const QcPlan *plan, const QcLotRecords *records)
{
    return judge_before(plan, records, G_MAXINT64);
}

QcDecision
qc_sample_decide_before(const QcPlan *plan, const QcLotRecords *records, gint64 run_id)
{
    g_autoptr(QcSample) sample = judge_before(plan, records, run_id);

    return sample->decision;
}

void
qc_sample_free(QcSample *sample)
{
    if (sample == NULL)
        return;
    g_hash_table_unref(sample->by_serial);
    g_ptr_array_unref(sample->holds);
    g_ptr_array_unref(sample->units);
    g_ptr_array_unref(sample->attempts);
    g_free(sample);
}

const QcUnit *
qc_sample_find_unit(const QcSample *sample, const char *serial)
{
    const QcUnit *unit = g_hash_table_lookup(sample->by_serial, serial);
    g_autofree char *plain = unit == NULL ? qc_spelling_make_plain(serial) : NULL;

    return unit != NULL ? unit : g_hash_table_lookup(sample->by_serial, plain);
}

gboolean
qc_sample_counts_unit(const QcSample *sample, const QcUnit *unit, QcClass defect_class)
{
    const QcClassTally *classes = sample->tally.classes;
    int size = defect_class != QC_CLASS_NONE
                   ? classes[defect_class].drawn
                   : MAX(classes[QC_CLASS_MAJOR].drawn, classes[QC_CLASS_MINOR].drawn);

    return unit->place.position > 0 && unit->place.position <= size;
}

GPtrArray *
qc_sample_list_defectives(const QcSample *sample)
{
    GPtrArray *defectives = g_ptr_array_new();

    for (guint i = 0; i < sample->units->len; i++) {
        QcUnit *unit = sample->units->pdata[i];

        if (unit->verdict == QC_VERDICT_FAIL)
            g_ptr_array_add(defectives, unit);
    }
    return defectives;
}

int
qc_sample_count_tested(const QcSample *sample)
{
    int count = sample->n_drawn;

    for (guint i = 0; i < sample->units->len; i++)
        count += ((const QcUnit *)sample->units->pdata[i])->withdrawn;
    return count;
}
