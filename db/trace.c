#include "db/trace.h"

#include "db/query.h"
#include "db/trials.h"

static void
traced_lot_free(gpointer data)
{
    QcTracedLot *traced = data;

    g_clear_pointer(&traced->lot, qc_lot_free);
    qc_lot_progress_free(traced->progress);
    g_ptr_array_unref(traced->runs);
    g_free(traced);
}

static void
sample_use_free(gpointer data)
{
    QcSampleUse *use = data;

    g_free(use->part_number);
    g_free(use->approved_by);
    g_free(use->withdrawal);
    g_free(use);
}

void
qc_trace_free(QcTrace *trace)
{
    if (trace == NULL)
        return;
    g_free(trace->serial);
    g_ptr_array_unref(trace->lots);
    g_ptr_array_unref(trace->samples);
    g_clear_pointer(&trace->trials, g_ptr_array_unref);
    g_free(trace);
}

static QcTracedLot *
add_lot(QcDb *db, QcTrace *trace, gint64 lot_id, GError **error)
{
    QcTracedLot *traced = g_new0(QcTracedLot, 1);

    g_ptr_array_add(trace->lots, traced);
    traced->runs = g_ptr_array_new_with_free_func((GDestroyNotify)qc_run_free);
    traced->lot = qc_db_get_lot_by_id(db, lot_id, error);
    if (traced->lot == NULL)
        return NULL;
    traced->progress = qc_db_get_brief_progress(db, traced->lot, trace->serial, error);
    if (traced->progress == NULL)
        return NULL;
    traced->decision = qc_lot_get_decision(traced->lot, traced->progress);
    traced->unit = qc_sample_find_unit(traced->progress->sample, trace->serial);
    if (qc_verdict_is_valid(traced->unit->verdict) &&
        qc_sample_counts_unit(traced->progress->sample, traced->unit, QC_CLASS_NONE))
        traced->counting_run_id = traced->unit->run_id;
    return traced;
}

static gboolean
read_lots(QcDb *db, QcTrace *trace, GError **error)
{
    g_auto(QcQuery) query =
        qc_query_start(db, "list-attempts-of-serial", QC_VALUES(QC_TEXT(trace->serial)));
    QcTracedLot *traced = NULL;

    while (qc_query_next(&query)) {
        g_autoptr(QcRun) run = qc_db_get_run(db, qc_query_int(&query), error);

        if (run == NULL)
            return FALSE;
        if (traced == NULL || traced->lot->id != run->lot_id)
            traced = add_lot(db, trace, run->lot_id, error);
        if (traced == NULL)
            return FALSE;
        g_ptr_array_add(traced->runs, g_steal_pointer(&run));
    }
    return qc_query_check(&query, error);
}

static gboolean
read_samples(QcDb *db, QcTrace *trace, GError **error)
{
    g_auto(QcQuery) query =
        qc_query_start(db, "list-samples-of-serial", QC_VALUES(QC_TEXT(trace->serial)));

    while (qc_query_next(&query)) {
        QcSampleUse *use = g_new0(QcSampleUse, 1);

        use->part_number = qc_query_dup(&query);
        use->simulated = qc_query_int(&query);
        use->approved_by = qc_query_dup(&query);
        use->approved_at = qc_query_int(&query);
        use->withdrawal = qc_query_dup(&query);
        use->judged_runs = qc_query_int(&query);
        g_ptr_array_add(trace->samples, use);
    }
    return qc_query_check(&query, error);
}

static void
refuse_unknown(QcDb *db, const char *serial, GError **error)
{
    g_auto(QcQuery) query = qc_query_start(db, "find-corrected-serial", QC_VALUES(QC_TEXT(serial)));

    if (qc_query_next(&query))
        qc_fail(error, QC_ERROR_INPUT, "the serial %s was corrected to %s; trace that", serial,
                qc_query_text(&query));
    else if (qc_query_check(&query, error))
        qc_fail(error, QC_ERROR_INPUT,
                "no unit %s has been tested in %s; check letter case and leading zeros", serial,
                qc_db_get_path(db));
}

QcTrace *
qc_db_get_trace(QcDb *db, const char *serial, GError **error)
{
    g_autoptr(QcTransaction) snapshot = qc_db_begin(db, QC_TRANSACTION_READ, error);
    g_autoptr(QcTrace) trace = g_new0(QcTrace, 1);

    trace->serial = g_strdup(serial);
    trace->lots = g_ptr_array_new_with_free_func(traced_lot_free);
    trace->samples = g_ptr_array_new_with_free_func(sample_use_free);
    if (snapshot == NULL || !read_lots(db, trace, error) || !read_samples(db, trace, error))
        return NULL;
    trace->trials = qc_db_list_trials(db, serial, error);
    if (trace->trials == NULL)
        return NULL;
    if (trace->lots->len == 0 && trace->samples->len == 0 && trace->trials->len == 0) {
        refuse_unknown(db, serial, error);
        return NULL;
    }
    return g_steal_pointer(&trace);
}
