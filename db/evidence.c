#include "db/evidence.h"

#include "db/query.h"

QcLotEvidence *
qc_db_get_evidence(QcDb *db, const QcLot *lot, GError **error)
{
    g_autoptr(QcLotEvidence) evidence = g_new0(QcLotEvidence, 1);
    gint64 n_runs;

    evidence->part = qc_db_get_lot_part(db, lot, error);
    if (evidence->part == NULL)
        return NULL;
    evidence->items = qc_db_list_items(db, lot, evidence->part, error);
    if (evidence->items == NULL || !qc_db_get_lot_approval(db, lot, &evidence->approval, error) ||
        !qc_db_select_int(db, "count-runs-without-sample", QC_VALUES(QC_INT(lot->id)), &n_runs,
                          error))
        return NULL;
    evidence->runs_without_sample = (int)n_runs;
    evidence->instruments = qc_db_list_lot_instruments(db, lot, error);
    if (evidence->instruments == NULL ||
        !qc_db_get_criteria_change(db, lot->id, &evidence->criteria_change, error))
        return NULL;
    evidence->warnings = qc_db_list_lot_warnings(db, lot, error);
    return evidence->warnings != NULL ? g_steal_pointer(&evidence) : NULL;
}

void
qc_lot_evidence_free(QcLotEvidence *evidence)
{
    g_clear_pointer(&evidence->warnings, g_ptr_array_unref);
    g_clear_pointer(&evidence->instruments, g_ptr_array_unref);
    g_clear_pointer(&evidence->approval, qc_approval_free);
    g_clear_pointer(&evidence->items, g_ptr_array_unref);
    g_clear_pointer(&evidence->part, qc_part_free);
    qc_criteria_change_free(evidence->criteria_change);
    g_free(evidence);
}

char *
qc_lot_evidence_describe_sample(const QcLotEvidence *evidence)
{
    int n_earlier = evidence->runs_without_sample;
    g_autofree char *sample = evidence->approval != NULL
                                  ? qc_approval_describe(evidence->approval, evidence->part)
                                  : NULL;

    if (sample == NULL || n_earlier == 0)
        return g_steal_pointer(&sample);
    return g_strdup_printf("%s; %d earlier attempt%s judged without it", sample, n_earlier,
                           n_earlier == 1 ? " was" : "s were");
}
