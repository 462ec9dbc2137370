#include "station/life/attempts.h"

#include "criteria/spelling.h"
#include "station/admission.h"
#include "station/field.h"
#include "station/lot.h"
#include "station/operators.h"

const QcUnit *
qc_lot_find_unit(const QcLot *lot, const QcLotProgress *progress, const char *serial,
                 GError **error)
{
    const QcUnit *unit = qc_sample_find_unit(progress->sample, serial);

    if (unit != NULL)
        return unit;

    g_autofree char *key = qc_serial_make_loose_key(serial, FALSE);

    for (guint i = 0; i < progress->sample->units->len; i++) {
        const QcUnit *other = progress->sample->units->pdata[i];
        g_autofree char *other_key = qc_serial_make_loose_key(other->serial, FALSE);

        if (g_str_equal(key, other_key)) {
            qc_fail(error, QC_ERROR_INPUT, "lot %s has no unit %s, but it has '%s'", lot->name,
                    serial, other->serial);
            return NULL;
        }
    }
    qc_fail(error, QC_ERROR_INPUT, "lot %s has no unit %s; 'lcdqc lot show' lists its units",
            lot->name, serial);
    return NULL;
}

const QcAttemptRecord *
qc_lot_find_attempt(const QcLot *lot, const QcUnit *unit, int number, GError **error)
{
    const QcAttemptRecord *attempt = qc_unit_find_attempt(unit, number);

    if (attempt == NULL)
        qc_fail(error, QC_ERROR_INPUT, "lot %s has no attempt %d of %s; see 'lcdqc trace %s'",
                lot->name, number, unit->serial, unit->serial);
    return attempt;
}

gboolean
qc_unit_check_not_withdrawn(const QcUnit *unit, GError **error)
{
    return !unit->withdrawn ||
           qc_fail(error, QC_ERROR_INPUT, "unit %s is %s", unit->serial, unit->detail);
}

gboolean
qc_attempt_is_retest(QcStation *station, const char *lot_name, const char *typed,
                     gboolean *is_retest, GError **error)
{
    g_autofree char *serial = qc_field_clean_serial(typed, error);
    g_autoptr(QcLotStatus) status =
        serial != NULL ? qc_lot_get_brief_status(station, lot_name, serial, error) : NULL;
    const QcPart *part;
    const QcUnit *unit;

    if (status == NULL)
        return FALSE;
    part = qc_station_get_lot_part(station, status->lot, error);
    if (part == NULL || !qc_admission_check_unit(qc_station_get_db(station, NULL), status->lot,
                                                 part, serial, NULL, error))
        return FALSE;
    unit = qc_sample_find_unit(status->progress->sample, serial);
    *is_retest = unit != NULL && unit->draw != 0 && unit->remedy == QC_REMEDY_NONE;
    return TRUE;
}

static gboolean
check_voidable(const QcUnit *unit, const QcAttemptRecord *attempt, GError **error)
{
    if (!qc_unit_check_not_withdrawn(unit, error))
        return FALSE;
    if (attempt->void_reason != NULL)
        return qc_fail(error, QC_ERROR_INPUT, "attempt %d of %s is voided already: %s",
                       attempt->number, unit->serial, attempt->void_reason);
    return qc_attempt_can_be_voided(attempt) ||
           qc_fail(error, QC_ERROR_INPUT,
                   "attempt %d of %s has the verdict %s and does not count, so there is nothing to "
                   "void",
                   attempt->number, unit->serial, qc_verdict_names[attempt->verdict]);
}

static QcRun *
find_run(QcDb *db, const QcLotStatus *status, const char *serial, int number, GError **error)
{
    const QcUnit *unit = qc_lot_find_unit(status->lot, status->progress, serial, error);
    const QcAttemptRecord *attempt =
        unit != NULL ? qc_lot_find_attempt(status->lot, unit, number, error) : NULL;

    if (attempt == NULL || !check_voidable(unit, attempt, error))
        return NULL;
    return qc_db_get_run(db, attempt->run_id, error);
}

QcRun *
qc_attempt_find_voidable(QcStation *station, const QcVoidRequest *request, GError **error)
{
    g_autofree char *reason =
        qc_field_clean("reason", request->reason, QC_MAX_REMARK_LENGTH, error);
    g_autofree char *serial = reason != NULL ? qc_field_clean_serial(request->serial, error) : NULL;
    g_autoptr(QcLotStatus) status =
        serial != NULL ? qc_lot_get_brief_status(station, request->lot, serial, error) : NULL;
    QcDb *db;

    if (status == NULL || !qc_operator_check_active(station, error))
        return NULL;
    db = qc_station_get_db(station, NULL);
    if (!qc_db_check_lot_is_open(db, status->lot->id, error))
        return NULL;
    return find_run(db, status, serial, request->attempt, error);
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
    g_autofree char *typed = qc_field_clean("serial", serial, QC_MAX_NAME_LENGTH, error);
    g_autofree char *plain = typed != NULL ? qc_field_clean_serial(typed, error) : NULL;
    QcDb *db = plain != NULL ? qc_station_get_db(station, error) : NULL;
    QcTrace *trace;

    if (db == NULL)
        return NULL;
    /* Earlier versions stored a serial with its width and invisible characters. */
    trace = g_str_equal(typed, plain) ? NULL : qc_db_get_trace(db, typed, NULL);
    return trace != NULL ? trace : qc_db_get_trace(db, plain, error);
}
