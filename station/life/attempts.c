#include "station/life/attempts.h"

#include "station/field.h"
#include "station/lot.h"
#include "station/operators.h"

gboolean
qc_attempt_has_valid(QcStation *station, const char *lot_name, const char *serial,
                     gboolean *has_valid, GError **error)
{
    g_autofree char *clean = qc_field_clean("serial", serial, QC_MAX_NAME_LENGTH, error);
    g_autoptr(QcLot) lot = clean != NULL ? qc_lot_find(station, lot_name, error) : NULL;
    gint64 run_id;

    if (lot == NULL ||
        !qc_db_find_attempt(qc_station_get_db(station, NULL), lot->id, clean, 0, &run_id, error))
        return FALSE;
    *has_valid = run_id != 0;
    return TRUE;
}

static QcRun *
find_run(QcDb *db, const QcLot *lot, const char *serial, int attempt, GError **error)
{
    gint64 run_id;

    if (!qc_db_find_attempt(db, lot->id, serial, attempt, &run_id, error))
        return NULL;
    if (run_id != 0)
        return qc_db_get_run(db, run_id, error);
    if (attempt != 0)
        qc_fail(error, QC_ERROR_INPUT, "lot %s has no attempt %d of %s; see 'lcdqc trace %s'",
                lot->name, attempt, serial, serial);
    else
        qc_fail(error, QC_ERROR_INPUT,
                "lot %s has no pass or fail of %s left to void; see 'lcdqc lot show %s'", lot->name,
                serial, lot->name);
    return NULL;
}

static gboolean
check_voidable(const QcRun *run, GError **error)
{
    if (run->voided.reason != NULL)
        return qc_fail(error, QC_ERROR_INPUT, "attempt %d of %s is voided already: %s",
                       run->attempt, run->serial, run->voided.reason);
    return qc_verdict_is_valid(run->verdict) ||
           qc_fail(error, QC_ERROR_INPUT,
                   "attempt %d of %s has the verdict %s and does not count; only a pass or a fail "
                   "can be voided",
                   run->attempt, run->serial, qc_verdict_names[run->verdict]);
}

QcRun *
qc_attempt_find_voidable(QcStation *station, const QcVoidRequest *request, GError **error)
{
    g_autofree char *reason =
        qc_field_clean("reason", request->reason, QC_MAX_REMARK_LENGTH, error);
    g_autofree char *serial =
        reason != NULL ? qc_field_clean("serial", request->serial, QC_MAX_NAME_LENGTH, error)
                       : NULL;
    g_autoptr(QcLot) lot = serial != NULL ? qc_lot_find(station, request->lot, error) : NULL;
    g_autoptr(QcRun) run = NULL;
    QcDb *db;

    if (lot == NULL || !qc_operator_check_active(station, error))
        return NULL;
    db = qc_station_get_db(station, NULL);
    if (!qc_db_check_lot_is_open(db, lot->id, error))
        return NULL;
    run = find_run(db, lot, serial, request->attempt, error);
    return run != NULL && check_voidable(run, error) ? g_steal_pointer(&run) : NULL;
}

QcRun *
qc_attempt_void(QcStation *station, const QcVoidRequest *request, const QcCredentials *credentials,
                GError **error)
{
    g_autoptr(QcRun) run = qc_attempt_find_voidable(station, request, error);

    if (run == NULL)
        return NULL;

    g_autofree char *act = g_strdup_printf("void attempt %d of %s", run->attempt, run->serial);

    run->voided.approved_by = qc_authority_approve(station, credentials, act, error);
    if (run->voided.approved_by == NULL)
        return NULL;
    run->voided.reason = qc_field_clean("reason", request->reason, QC_MAX_REMARK_LENGTH, NULL);
    run->voided.recorded_by = g_strdup(qc_station_get_operator(station));
    run->voided.recorded_at = g_get_real_time();
    if (!qc_db_add_void(qc_station_get_db(station, NULL), run->lot_id, run->id, &run->voided,
                        error))
        return NULL;
    return g_steal_pointer(&run);
}

QcTrace *
qc_attempt_trace(QcStation *station, const char *serial, GError **error)
{
    g_autofree char *clean = qc_field_clean("serial", serial, QC_MAX_NAME_LENGTH, error);
    QcDb *db = clean != NULL ? qc_station_get_db(station, error) : NULL;

    return db != NULL ? qc_db_get_trace(db, clean, error) : NULL;
}
