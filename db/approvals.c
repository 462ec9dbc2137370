#include "db/approvals.h"

#include "db/definitions.h"
#include "db/query.h"

void
qc_approval_free(QcApproval *approval)
{
    if (approval == NULL)
        return;
    g_clear_pointer(&approval->sample, qc_approved_sample_free);
    g_free(approval->uuid);
    g_free(approval->part_number);
    g_free(approval->criteria_sha256);
    g_free(approval->withdrawal);
    g_free(approval->approved_by);
    g_free(approval->station);
    g_free(approval->bench);
    g_ptr_array_unref(approval->instruments);
    g_ptr_array_unref(approval->warnings);
    g_free(approval);
}

static gboolean
takes_limit_from_sample(const QcPart *part)
{
    for (guint i = 0; i < part->limits->len; i++) {
        if (((const QcLimit *)part->limits->pdata[i])->approved_within_percent > 0)
            return TRUE;
    }
    return FALSE;
}

char *
qc_approval_describe(const QcApproval *approval, const QcPart *part)
{
    g_autoptr(GDateTime) time =
        g_date_time_new_from_unix_utc(approval->approved_at / G_TIME_SPAN_SECOND);
    g_autofree char *day = g_date_time_format(time, "%F");
    GString *text = g_string_new(NULL);

    g_string_printf(text, "%s, approved on %s by %s", approval->sample->serial, day,
                    approval->approved_by);
    if (!takes_limit_from_sample(part))
        g_string_append(text, "; it sets no limit, as the part file has no approved-within");
    else if (!isnan(approval->sample->tolerance_percent))
        g_string_append_printf(text, ", tolerance %s %%",
                               QC_NUMBER(approval->sample->tolerance_percent));
    if (approval->withdrawal != NULL)
        g_string_append_printf(text, "; withdrawn since: %s", approval->withdrawal);
    return g_string_free(text, FALSE);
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

static QcApproval *
read_approval(QcDb *db, gint64 id, GError **error)
{
    g_auto(QcQuery) query = qc_query_start(db, "get-approved-sample", QC_VALUES(QC_INT(id)));

    if (!qc_query_expect_row(&query, error))
        return NULL;

    g_autoptr(QcApproval) found = g_new0(QcApproval, 1);
    const char *serial = qc_query_text(&query);

    found->id = id;
    found->sample = qc_approved_sample_new(serial, qc_query_real(&query));
    found->uuid = qc_query_dup(&query);
    found->part_number = qc_query_dup(&query);
    found->criteria_sha256 = qc_query_dup(&query);
    found->simulated = qc_query_int(&query);
    found->approved_by = qc_query_dup(&query);
    found->station = qc_query_dup(&query);
    found->bench = qc_query_dup(&query);
    found->approved_at = qc_query_int(&query);
    found->withdrawal = qc_query_dup(&query);
    found->instruments = g_ptr_array_new_with_free_func((GDestroyNotify)qc_used_instrument_free);
    found->warnings = g_ptr_array_new_with_free_func(g_free);
    if (!qc_db_read_setup(db, qc_query_int(&query), found->instruments, found->warnings, error) ||
        !read_readings(db, found, error))
        return NULL;
    return g_steal_pointer(&found);
}

static gboolean
find_approval(QcDb *db, const char *query, const QcValue *key, QcApproval **approval,
              GError **error)
{
    gint64 id;

    *approval = NULL;
    if (!qc_db_select_int(db, query, key, &id, error))
        return FALSE;
    if (id == 0)
        return TRUE;
    *approval = read_approval(db, id, error);
    return *approval != NULL;
}

gboolean
qc_db_get_approval(QcDb *db, const char *part_number, gboolean simulated, QcApproval **approval,
                   GError **error)
{
    return find_approval(db, "find-sample-in-force",
                         QC_VALUES(QC_TEXT(part_number), QC_BOOL(simulated)), approval, error);
}

gboolean
qc_db_get_lot_approval(QcDb *db, const QcLot *lot, QcApproval **approval, GError **error)
{
    return find_approval(db, "find-lot-sample", QC_VALUES(QC_INT(lot->id)), approval, error);
}

gboolean
qc_db_choose_approval(QcDb *db, const QcLot *lot, QcApproval **approval, GError **error)
{
    if (!qc_db_get_lot_approval(db, lot, approval, error))
        return FALSE;
    return *approval != NULL ||
           qc_db_get_approval(db, lot->part_number, lot->simulated, approval, error);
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
    approval->withdrawal = g_strdup(reason);
    return g_steal_pointer(&approval);
}
