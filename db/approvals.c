#include "db/approvals.h"

#include "db/definitions.h"
#include "db/query.h"

void
qc_approval_free(QcApproval *approval)
{
    if (approval == NULL)
        return;
    g_clear_pointer(&approval->sample, qc_approved_sample_free);
    g_free(approval->approved_by);
    g_free(approval->station);
    g_free(approval->bench);
    g_ptr_array_unref(approval->instruments);
    g_ptr_array_unref(approval->warnings);
    g_free(approval);
}

static gboolean
read_readings(QcDb *db, QcApproval *approval, GError **error)
{
    g_auto(QcQuery) query =
        qc_query_start(db, "list-approved-readings", QC_VALUES(QC_INT(approval->id)));

    while (qc_query_next(&query)) {
        const char *name = qc_query_text(&query);
        const char *point = qc_query_text(&query);

        qc_approved_sample_add(approval->sample, name, point, qc_query_real(&query));
    }
    return qc_query_check(&query, error);
}

gboolean
qc_db_get_approval(QcDb *db, const char *part_number, gboolean simulated, QcApproval **approval,
                   GError **error)
{
    g_auto(QcQuery) query = qc_query_start(db, "get-approved-sample",
                                           QC_VALUES(QC_TEXT(part_number), QC_BOOL(simulated)));

    *approval = NULL;
    if (!qc_query_next(&query))
        return qc_query_check(&query, error);

    g_autoptr(QcApproval) found = g_new0(QcApproval, 1);

    found->id = qc_query_int(&query);

    const char *serial = qc_query_text(&query);

    found->sample = qc_approved_sample_new(serial, qc_query_real(&query));
    found->approved_by = qc_query_dup(&query);
    found->station = qc_query_dup(&query);
    found->bench = qc_query_dup(&query);
    found->approved_at = qc_query_int(&query);
    found->instruments = g_ptr_array_new_with_free_func((GDestroyNotify)qc_used_instrument_free);
    found->warnings = g_ptr_array_new_with_free_func(g_free);
    if (!qc_db_read_setup(db, qc_query_int(&query), found->instruments, found->warnings, error) ||
        !read_readings(db, found, error))
        return FALSE;
    *approval = g_steal_pointer(&found);
    return TRUE;
}

gboolean
qc_db_get_approved_sample(QcDb *db, const char *part_number, gboolean simulated,
                          QcApprovedSample **sample, GError **error)
{
    g_autoptr(QcApproval) approval = NULL;
    gboolean looked_up = qc_db_get_approval(db, part_number, simulated, &approval, error);

    *sample = approval != NULL ? g_steal_pointer(&approval->sample) : NULL;
    return looked_up;
}

static gint64
insert_sample(QcDb *db, const QcPart *part, gboolean simulated, const QcRun *run,
              double tolerance_percent, GError **error)
{
    gint64 definition_id = qc_db_freeze_definition(db, part, error);
    gint64 setup_id =
        definition_id != 0 ? qc_db_freeze_setup(db, run->instruments, run->warnings, error) : 0;
    const QcValue *values = QC_VALUES(
        QC_TEXT(run->uuid), QC_INT(definition_id), QC_BOOL(simulated), QC_TEXT(run->serial),
        QC_REAL(tolerance_percent), QC_TEXT(run->operator_name), QC_TEXT(run->station),
        QC_TEXT(run->bench), QC_TEXT(run->software), QC_TEXT(run->visual), QC_TEXT(run->sim_faults),
        QC_INT(setup_id), QC_INT(g_get_real_time()));

    return setup_id != 0 ? qc_db_insert(db, "add-approved-sample", values, error) : 0;
}

static gboolean
insert_readings(QcDb *db, gint64 sample_id, const QcStep *step, GError **error)
{
    for (guint i = 0; i < step->measurements->len; i++) {
        const QcMeasurement *reading = step->measurements->pdata[i];
        const QcValue *values =
            QC_VALUES(QC_INT(sample_id), QC_TEXT(reading->name), QC_TEXT(reading->point),
                      QC_REAL(reading->value), QC_TEXT(reading->unit));

        if (!qc_db_insert(db, "add-approved-reading", values, error))
            return FALSE;
    }
    return TRUE;
}

gboolean
qc_db_add_approval(QcDb *db, const QcPart *part, gboolean simulated, const QcRun *run,
                   double tolerance_percent, GError **error)
{
    if (run->verdict != QC_VERDICT_PASS)
        return qc_fail(error, QC_ERROR_INPUT, "%s did not pass, so it cannot be the sample of %s",
                       run->serial, part->number);

    g_autoptr(QcTransaction) transaction = qc_db_begin(db, QC_TRANSACTION_DURABLE, error);
    gint64 id =
        transaction != NULL ? insert_sample(db, part, simulated, run, tolerance_percent, error) : 0;

    if (id == 0)
        return FALSE;
    for (guint i = 0; i < run->steps->len; i++) {
        if (!insert_readings(db, id, run->steps->pdata[i], error))
            return FALSE;
    }
    return qc_transaction_commit(transaction, error);
}

QcApproval *
qc_db_withdraw_approval(QcDb *db, const char *part_number, gboolean simulated, const char *reason,
                        const char *withdrawn_by, GError **error)
{
    g_autoptr(QcTransaction) transaction = qc_db_begin(db, QC_TRANSACTION_DURABLE, error);
    g_autoptr(QcApproval) approval = NULL;

    if (transaction == NULL || !qc_db_get_approval(db, part_number, simulated, &approval, error))
        return NULL;
    if (approval == NULL) {
        qc_fail(error, QC_ERROR_INPUT, "%s has no approved sample on %s, so none can be withdrawn",
                part_number, simulated ? "the simulated bench" : "real benches");
        return NULL;
    }

    const QcValue *values = QC_VALUES(QC_INT(approval->id), QC_TEXT(reason), QC_TEXT(withdrawn_by),
                                      QC_INT(g_get_real_time()));

    if (!qc_db_insert(db, "add-sample-withdrawal", values, error) ||
        !qc_transaction_commit(transaction, error))
        return NULL;
    return g_steal_pointer(&approval);
}
