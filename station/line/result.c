#include "station/line/result.h"

#include "station/steps/kinds.h"

QcLineResult *
qc_line_result_new(const char *lot_name, const char *serial, const char *key)
{
    QcLineResult *result = g_atomic_rc_box_new0(QcLineResult);

    result->lot_name = g_strdup(lot_name);
    result->serial = g_strdup(serial);
    result->key = g_strdup(key);
    return result;
}

QcLineResult *
qc_line_result_ref(QcLineResult *result)
{
    return g_atomic_rc_box_acquire(result);
}

static void
clear(gpointer data)
{
    QcLineResult *result = data;

    g_clear_error(&result->refusal);
    g_clear_pointer(&result->run, qc_run_free);
    g_clear_pointer(&result->lot, qc_lot_free);
    qc_lot_progress_free(result->progress);
    g_free(result->lot_name);
    g_free(result->serial);
    g_free(result->key);
}

void
qc_line_result_free(QcLineResult *result)
{
    g_atomic_rc_box_release_full(result, clear);
}

/* As the database gives it back, so that a repeated result equals the first. */
static void
fill_in_detail(char **detail)
{
    if (*detail == NULL)
        *detail = g_strdup("");
}

void
qc_line_result_set_run(QcLineResult *result, QcRun *run, gint64 counter)
{
    fill_in_detail(&run->detail);
    for (guint i = 0; i < run->steps->len; i++)
        fill_in_detail(&((QcStep *)run->steps->pdata[i])->detail);
    g_free(result->serial);
    result->serial = g_strdup(run->serial);
    result->run = run;
    result->counter = counter;
    result->telling_step = qc_run_get_cause(run);
}

gboolean
qc_line_result_read_lot(QcLineResult *result, QcDb *db, GError **error)
{
    g_autoptr(QcTransaction) snapshot = qc_db_begin(db, QC_TRANSACTION_READ, error);
    g_autoptr(QcLot) lot =
        snapshot != NULL ? qc_db_get_lot_by_id(db, result->run->lot_id, error) : NULL;

    result->progress =
        lot != NULL ? qc_db_get_brief_progress(db, lot, result->run->serial, error) : NULL;
    if (result->progress == NULL)
        return FALSE;
    result->unit = qc_sample_find_unit(result->progress->sample, result->run->serial);
    result->decision = qc_lot_get_decision(lot, result->progress);
    result->lot = g_steal_pointer(&lot);
    return result->decision == QC_DECISION_PENDING ||
           qc_db_was_lot_decided_by(db, result->lot, result->run->id, &result->decided_lot, error);
}

QcVisualOutcome
qc_visual_outcome_of_run(const QcRun *run, const QcPart *part)
{
    int n_steps[QC_STEP_ABORTED + 1] = {0};
    int n_checks = 0;

    for (guint i = 0; i < part->steps->len; i++) {
        const QcStepSpec *spec = g_ptr_array_index(part->steps, i);

        if (!qc_step_kinds[spec->kind].by_eye)
            continue;
        n_checks++;
        if (i < run->steps->len)
            n_steps[((const QcStep *)run->steps->pdata[i])->verdict]++;
    }
    if (n_steps[QC_STEP_PENDING] > 0)
        return QC_VISUAL_OUTCOME_PENDING;
    if (n_steps[QC_STEP_WAIVED] > 0)
        return QC_VISUAL_OUTCOME_WAIVED;
    if (n_steps[QC_STEP_FAIL] > 0 || (n_checks > 0 && n_steps[QC_STEP_PASS] == n_checks))
        return QC_VISUAL_OUTCOME_ANSWERED;
    return QC_VISUAL_OUTCOME_NONE;
}

const QcMeasurement *
qc_line_result_find_reading(const QcLineResult *result, const char *name)
{
    const QcMeasurement *first = NULL;

    for (guint i = 0; result->run != NULL && i < result->run->steps->len; i++) {
        const QcStep *step = g_ptr_array_index(result->run->steps, i);

        for (guint j = 0; j < step->measurements->len; j++) {
            const QcMeasurement *reading = g_ptr_array_index(step->measurements, j);

            if (!g_str_equal(reading->name, name))
                continue;
            if (!reading->passed)
                return reading;
            first = first != NULL ? first : reading;
        }
    }
    return first;
}
