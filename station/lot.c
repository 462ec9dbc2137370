#include "station/lot.h"

#include "db/attempts.h"
#include "station/approval/part-change.h"
#include "station/field.h"
#include "station/history.h"
#include "station/life/delivery.h"
#include "station/life/notices.h"
#include "station/severity.h"

void
qc_lot_status_free(QcLotStatus *status)
{
    g_clear_pointer(&status->lot, qc_lot_free);
    g_clear_pointer(&status->progress, qc_lot_progress_free);
    g_clear_pointer(&status->evidence, qc_lot_evidence_free);
    g_clear_pointer(&status->attempt_notes, g_ptr_array_unref);
    g_strfreev(status->notices);
    g_free(status);
}

QcDecision
qc_lot_status_get_decision(const QcLotStatus *status)
{
    return qc_lot_get_decision(status->lot, status->progress);
}

QcLot *
qc_lot_find(QcStation *station, const char *name, GError **error)
{
    g_autofree char *clean = qc_field_clean("lot name", name, QC_MAX_LOT_NAME_LENGTH, error);
    QcDb *db = clean != NULL ? qc_station_get_db(station, error) : NULL;

    return db != NULL ? qc_db_get_lot(db, clean, error) : NULL;
}

static gboolean
describe_lot(QcLot *lot, QcStation *station, const QcLotRequest *request, GError **error)
{
    lot->code = qc_field_clean("lot name", request->name, QC_MAX_NAME_LENGTH, error);
    if (lot->code == NULL)
        return FALSE;
    lot->supplier = qc_field_clean("supplier", request->supplier, QC_MAX_NAME_LENGTH, error);
    if (lot->supplier == NULL)
        return FALSE;
    lot->station = g_strdup(qc_station_get_name(station));
    lot->opened_by = g_strdup(qc_station_get_operator(station));
    return qc_lot_describe_delivery(lot, request, error) &&
           qc_station_is_simulated(station, &lot->simulated, error);
}

gboolean
qc_lot_choose_plan(QcPlan *plan, const QcPart *part, const QcLotRequest *request, GError **error)
{
    static const QcSeverity normal[QC_N_CLASSES] = {QC_SEVERITY_NORMAL};
    QcScheme scheme = part->scheme;

    return qc_plan_choice_apply(&request->plan, &scheme, error) &&
           qc_plan_look_up(plan, &scheme, request->size, normal, error);
}

gboolean
qc_lot_needs_approval(QcStation *station, const QcLotRequest *request, gboolean *needed,
                      QcCriteriaChange **change, GError **error)
{
    g_autoptr(QcPart) part = qc_station_load_part(request->part, error);
    QcPlan plan;
    QcDb *db;

    if (part == NULL || !qc_lot_choose_plan(&plan, part, request, error))
        return FALSE;
    db = qc_station_get_db(station, error);
    if (db == NULL || !qc_part_change_find(db, part, change, error))
        return FALSE;
    if (*change != NULL && (*change)->approval_id != 0)
        g_clear_pointer(change, qc_criteria_change_free);
    *needed = *change != NULL || !qc_scheme_equal(&plan.scheme, &part->scheme);
    return TRUE;
}

/* Else an operator could step around tightened inspection with a fixed plan of one unit. */
static gboolean
approve_plan(QcStation *station, QcLot *lot, const QcPart *part, const QcCredentials *credentials,
             GError **error)
{
    g_autofree char *act = NULL;

    if (qc_scheme_equal(&lot->plan.scheme, &part->scheme))
        return TRUE;
    act = g_strdup_printf("open lot %s with another plan than its part's", lot->code);
    lot->plan_chosen_by = qc_authority_approve(station, credentials, act, error);
    return lot->plan_chosen_by != NULL;
}

/* One transaction, so that no lot is decided between choosing the severity and storing it. Returns
 * the notices. */
static GStrv
store_lot(QcDb *db, QcLot *lot, const QcPart *part, const QcCriteriaChange *change, GError **error)
{
    g_autoptr(QcTransaction) transaction = qc_db_begin(db, QC_TRANSACTION_DURABLE, error);
    g_auto(GStrv) notices = NULL;

    if (transaction == NULL || !qc_history_review(db, lot->opened_by, error) ||
        !qc_lot_check_resubmission(db, lot, part->number, error) ||
        !qc_severity_assign(db, lot, part->number, error))
        return NULL;
    notices = qc_lot_list_notices(db, lot, part->number, error);
    if (notices == NULL || !qc_db_add_lot(db, lot, part, error) ||
        (change != NULL && !qc_db_add_criteria_change(db, lot->id, change, error)) ||
        !qc_transaction_commit(transaction, error))
        return NULL;
    return g_steal_pointer(&notices);
}

static GStrv
add_notice_of_name(GStrv notices, const QcLot *lot)
{
    g_autoptr(GStrvBuilder) all = g_strv_builder_new();
    g_autofree char *shared = g_strdup_printf(
        "Another supplier has a lot %s too, so this one is named %s.", lot->code, lot->name);

    g_strv_builder_addv(all, (const char **)notices);
    if (!g_str_equal(lot->name, lot->code))
        g_strv_builder_add(all, shared);
    return g_strv_builder_end(all);
}

QcLotStatus *
qc_lot_open(QcStation *station, const QcLotRequest *request, GError **error)
{
    g_autoptr(QcLot) lot = qc_lot_new();
    g_autoptr(QcPart) part = qc_station_load_part(request->part, error);
    g_autoptr(QcCriteriaChange) change = NULL;
    g_auto(GStrv) notices = NULL;
    QcLotStatus *status;
    QcDb *db;

    if (part == NULL || !describe_lot(lot, station, request, error) ||
        !qc_lot_choose_plan(&lot->plan, part, request, error) ||
        !qc_lot_link_resubmission(lot, station, part, request->resubmits, error))
        return NULL;
    db = qc_station_get_db(station, error);
    if (db == NULL || !qc_part_change_find(db, part, &change, error) ||
        (change != NULL &&
         !qc_part_change_approve(station, part, change, request->credentials, error)) ||
        !approve_plan(station, lot, part, request->credentials, error))
        return NULL;
    notices = store_lot(db, lot, part, change, error);
    status = notices != NULL ? qc_lot_get_status_by_id(station, lot->id, error) : NULL;
    if (status != NULL)
        status->notices = add_notice_of_name(notices, status->lot);
    return status;
}

/* Takes @lot, which may be NULL after an error. */
static QcLotStatus *
read_status(QcDb *db, QcLot *lot, GError **error)
{
    g_autoptr(QcLotStatus) status = g_new0(QcLotStatus, 1);

    status->lot = lot;
    if (lot == NULL)
        return NULL;
    status->progress = qc_db_get_progress(db, lot, error);
    if (status->progress == NULL)
        return NULL;
    status->attempt_notes = qc_db_list_attempt_notes(db, lot->id, error);
    if (status->attempt_notes == NULL)
        return NULL;
    status->evidence = qc_db_get_evidence(db, lot, error);
    return status->evidence != NULL ? g_steal_pointer(&status) : NULL;
}

QcLotStatus *
qc_lot_get_status(QcStation *station, const char *name, GError **error)
{
    QcLot *lot = qc_lot_find(station, name, error);

    return lot != NULL ? read_status(qc_station_get_db(station, NULL), lot, error) : NULL;
}

QcLotStatus *
qc_lot_get_status_by_id(QcStation *station, gint64 id, GError **error)
{
    QcDb *db = qc_station_get_db(station, error);

    return db != NULL ? read_status(db, qc_db_get_lot_by_id(db, id, error), error) : NULL;
}

QcLotStatus *
qc_lot_get_brief_status(QcStation *station, const char *name, const char *serial, GError **error)
{
    g_autoptr(QcLotStatus) status = g_new0(QcLotStatus, 1);

    status->lot = qc_lot_find(station, name, error);
    if (status->lot == NULL)
        return NULL;
    status->progress =
        qc_db_get_brief_progress(qc_station_get_db(station, NULL), status->lot, serial, error);
    return status->progress != NULL ? g_steal_pointer(&status) : NULL;
}

QcLotStatus *
qc_lot_close(QcStation *station, const char *name, GError **error)
{
    QcDb *db = qc_station_get_db(station, error);
    const char *operator_name = qc_station_get_operator(station);
    g_autoptr(QcTransaction) transaction = NULL;
    g_autoptr(QcLotStatus) status = NULL;
    QcDecision decision;

    /* One transaction, so that no unit lands between counting and closing. */
    transaction = db != NULL ? qc_db_begin(db, QC_TRANSACTION_DURABLE, error) : NULL;
    if (transaction == NULL || !qc_db_abort_dead_runs(db, error))
        return NULL;
    status = qc_lot_get_status(station, name, error);
    if (status == NULL ||
        (status->lot->cancelled && !qc_db_check_lot_is_open(db, status->lot->id, error)))
        return NULL;
    decision = status->progress->sample->decision;
    if (qc_lot_is_open(status->lot) && decision != QC_DECISION_PENDING &&
        (!qc_db_close_lot(db, status->lot, decision, operator_name, error) ||
         !qc_history_review(db, operator_name, error)))
        return NULL;
    return qc_transaction_commit(transaction, error) ? g_steal_pointer(&status) : NULL;
}
