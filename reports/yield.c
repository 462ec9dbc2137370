#include "reports/yield.h"

typedef struct {
    gboolean first_passed;
    gboolean last_passed;
    gboolean stands; /* one of its valid attempts is not voided */
} Unit;

struct QcYieldCounter {
    GHashTable *units; /* by serial */
};

QcYieldCounter *
qc_yield_counter_new(void)
{
    QcYieldCounter *counter = g_new0(QcYieldCounter, 1);

    counter->units = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    return counter;
}

void
qc_yield_counter_free(QcYieldCounter *counter)
{
    g_hash_table_unref(counter->units);
    g_free(counter);
}

void
qc_yield_counter_add(QcYieldCounter *counter, const char *serial, const QcRun *run)
{
    gboolean passed = run->verdict == QC_VERDICT_PASS;
    gboolean failed = run->verdict == QC_VERDICT_FAIL ||
                      qc_attempt_find_cause(run->steps, QC_VERDICT_FAIL) != NULL;

    /* A voided pass proves nothing, whereas a voided failure was still a first try that failed. */
    if (!failed && (!passed || run->voided.reason != NULL))
        return;

    Unit *unit = g_hash_table_lookup(counter->units, serial);

    if (unit == NULL) {
        unit = g_new0(Unit, 1);
        unit->first_passed = passed;
        g_hash_table_insert(counter->units, g_strdup(serial), unit);
    }
    if (run->voided.reason == NULL) {
        unit->last_passed = passed;
        unit->stands = TRUE;
    }
}

QcYield
qc_yield_counter_get(const QcYieldCounter *counter)
{
    QcYield yield = {0};
    GHashTableIter units;
    gpointer value;

    g_hash_table_iter_init(&units, counter->units);
    while (g_hash_table_iter_next(&units, NULL, &value)) {
        const Unit *unit = value;

        if (unit->stands) {
            yield.units++;
            yield.first_pass += unit->first_passed;
            yield.final_pass += unit->last_passed;
        }
    }
    yield.first_pass_share = yield.units > 0 ? (double)yield.first_pass / yield.units : NAN;
    yield.final_share = yield.units > 0 ? (double)yield.final_pass / yield.units : NAN;
    return yield;
}
