#include "db/suppliers.h"
#include "station/field.h"
#include "station/history.h"
#include "station/life/correcting.h"
#include "station/life/delivery.h"
#include "station/life/notices.h"
#include "station/operators.h"
#include "station/severity.h"

static void
correcting_clear(QcCorrecting *correcting)
{
    qc_lot_free(correcting->lot);
    qc_lot_progress_free(correcting->progress);
    g_strfreev(correcting->notices);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(QcCorrecting, correcting_clear)

/* Whether anything is known of the goods that a change could hide. */
static gboolean
has_results(const QcCorrecting *correcting)
{
    const GPtrArray *units = correcting->progress->sample->units;

    for (guint i = 0; i < units->len; i++) {
        if (((const QcUnit *)units->pdata[i])->draw != 0)
            return TRUE;
    }
    return correcting->progress->rejected_by_finding || correcting->lot->closed_at != 0;
}

static gboolean
cancel(QcCorrecting *correcting, GError **error)
{
    const QcLot *lot = correcting->lot;
    g_autofree char *typed =
        qc_field_clean("lot name", correcting->request->lot, QC_MAX_LOT_NAME_LENGTH, NULL);

    /* A shared code stands for the open lot, but a closed one can be cancelled too. */
    if (g_strcmp0(typed, lot->code) == 0 && !g_str_equal(lot->name, lot->code))
        return qc_fail(error, QC_ERROR_INPUT,
                       "another supplier has a lot %s too; name the one to cancel, such as '%s'",
                       lot->code, lot->name);
    if (has_results(correcting))
        correcting->supervisor_act = "cancel a lot that has results";
    return qc_db_add_correction(correcting->db, correcting->lot->id, &correcting->record, 0,
                                error) != 0;
}

typedef struct {
    const QcCorrecting *correcting;
    int n_changed;
    GError *error;
} Revision;

static void
record_change(Revision *revision, const char *detail, const char *old_value, const char *new_value)
{
    const QcCorrecting *correcting = revision->correcting;
    QcCorrection record = correcting->record;

    record.subject = detail;
    record.old_value = old_value;
    record.new_value = new_value;
    revision->n_changed++;
    if (revision->error == NULL)
        qc_db_add_correction(correcting->db, correcting->lot->id, &record, 0, &revision->error);
}

/* @clean is NULL where @typed is empty. */
static void
revise_text(Revision *revision, const char *detail, char **field, const char *typed,
            const char *clean)
{
    if (typed == NULL || g_strcmp0(*field, clean) == 0)
        return;
    record_change(revision, detail, *field, clean);
    g_free(*field);
    *field = g_strdup(clean);
}

static void
revise_count(Revision *revision, const char *detail, int *field, int count)
{
    g_autofree char *old_value = *field != 0 ? g_strdup_printf("%d", *field) : NULL;
    g_autofree char *new_value = g_strdup_printf("%d", count);

    if (count == 0 || count == *field)
        return;
    record_change(revision, detail, old_value, new_value);
    *field = count;
}

static const char *
unless_empty(const char *text)
{
    return text != NULL && *text != '\0' ? text : NULL;
}

/* Puts the details through the checks of a new lot. */
static QcLot *
clean_details(const QcLot *lot, QcLotRequest details, GError **error)
{
    g_autoptr(QcLot) clean = qc_lot_new();

    details.order = unless_empty(details.order);
    details.date_code = unless_empty(details.date_code);
    details.received_on = unless_empty(details.received_on);
    details.per_box = details.per_box != 0 ? details.per_box : lot->delivery.per_box;
    clean->code = qc_field_clean("lot name", details.name != NULL ? details.name : lot->code,
                                 QC_MAX_NAME_LENGTH, error);
    if (clean->code == NULL)
        return NULL;
    clean->supplier =
        qc_field_clean("supplier", details.supplier != NULL ? details.supplier : lot->supplier,
                       QC_MAX_NAME_LENGTH, error);
    if (clean->supplier == NULL || !qc_lot_describe_delivery(clean, &details, error))
        return NULL;
    return g_steal_pointer(&clean);
}

static gboolean
revise_details(const QcCorrecting *correcting, const QcLot *clean, GError **error)
{
    const QcLotRequest *typed = &correcting->request->details;
    const QcDelivery *given = &clean->delivery;
    QcLot *lot = correcting->lot;
    QcDelivery *delivery = &lot->delivery;
    Revision revision = {correcting};

    revise_text(&revision, "name", &lot->code, typed->name, clean->code);
    revise_text(&revision, "supplier", &lot->supplier, typed->supplier, clean->supplier);
    revise_count(&revision, "size", &lot->plan.lot_size, typed->size);
    revise_count(&revision, "quantity ordered", &delivery->quantity_ordered,
                 given->quantity_ordered);
    revise_text(&revision, "order", &delivery->order, typed->order, given->order);
    revise_text(&revision, "date code", &delivery->date_code, typed->date_code, given->date_code);
    revise_text(&revision, "day of receipt", &delivery->received_on, typed->received_on,
                given->received_on);
    revise_count(&revision, "units per box", &delivery->per_box, given->per_box);
    revise_count(&revision, "boxes per carton", &delivery->boxes_per_carton,
                 given->boxes_per_carton);
    if (revision.error != NULL) {
        g_propagate_error(error, revision.error);
        return FALSE;
    }
    return revision.n_changed > 0 ||
           qc_fail(error, QC_ERROR_INPUT, "that changes nothing in lot %s; give the right details",
                   lot->name);
}

/* A lot that has begun keeps its severities, unless they came from the wrong supplier's history. */
static gboolean
revise_plan(QcCorrecting *correcting, gboolean same_supplier, GError **error)
{
    QcLot *lot = correcting->lot;
    const QcScheme scheme = lot->plan.scheme;
    const int n_drawn = correcting->progress->sample->n_drawn;
    QcSeverity severities[QC_N_CLASSES] = {QC_SEVERITY_NORMAL};

    if (has_results(correcting))
        correcting->supervisor_act = "change the supplier or size of a lot that has results";
    if (lot->plan.lot_size < n_drawn)
        return qc_fail(error, QC_ERROR_INPUT,
                       "%d units of lot %s are drawn, so its size is no less", n_drawn, lot->name);
    for (QcClass c = QC_CLASS_MINOR; c < QC_N_CLASSES; c++)
        severities[c] = lot->plan.classes[c].severity;
    return qc_lot_check_resubmission(correcting->db, lot, lot->part_number, error) &&
           (same_supplier
                ? qc_plan_look_up(&lot->plan, &scheme, lot->plan.lot_size, severities, error)
                : qc_severity_assign(correcting->db, lot, lot->part_number, error));
}

static gboolean
correct_details(QcCorrecting *correcting, GError **error)
{
    QcLot *lot = correcting->lot;
    g_autoptr(QcLot) clean = clean_details(lot, correcting->request->details, error);
    const int old_size = lot->plan.lot_size;
    gboolean same_supplier, same_plan;

    /* That frees its code, as cancelling does. */
    if (clean != NULL && !g_str_equal(clean->code, lot->code) && has_results(correcting))
        correcting->supervisor_act = "change the name of a lot that has results";
    if (clean == NULL ||
        !qc_db_is_same_supplier(correcting->db, lot->supplier, clean->supplier, &same_supplier,
                                error) ||
        !revise_details(correcting, clean, error))
        return FALSE;
    same_plan = same_supplier && lot->plan.lot_size == old_size;
    if (!same_plan && !revise_plan(correcting, same_supplier, error))
        return FALSE;
    correcting->notices = qc_lot_list_notices(correcting->db, lot, lot->part_number, error);
    return correcting->notices != NULL && qc_db_revise_delivery(correcting->db, lot, error) &&
           (same_plan || qc_db_revise_plan(correcting->db, lot, error));
}

static gboolean
read_lot(QcCorrecting *correcting, GError **error)
{
    QcLot *lot = correcting->lot =
        qc_lot_find(correcting->station, correcting->request->lot, error);
    gboolean may_be_closed = correcting->request->kind == QC_CORRECTION_CANCELLATION;

    if (lot == NULL ||
        ((lot->cancelled || !may_be_closed) &&
         !qc_db_check_lot_is_open(correcting->db, lot->id, error)) ||
        !qc_db_check_lot_is_idle(correcting->db, lot, error))
        return FALSE;
    correcting->progress = qc_db_get_progress(correcting->db, lot, error);
    return correcting->progress != NULL;
}

/* Returns the transaction that holds the correction, for the caller to commit or drop. */
static QcTransaction *
make(QcCorrecting *correcting, const char *approved_by, GError **error)
{
    static gboolean (*const makers[])(QcCorrecting *, GError **) = {
        [QC_CORRECTION_DETAIL] = correct_details,
        [QC_CORRECTION_SERIAL] = qc_correcting_rename_unit,
        [QC_CORRECTION_WITHDRAWAL] = qc_correcting_withdraw_unit,
        [QC_CORRECTION_CANCELLATION] = cancel,
    };
    const QcCorrectionRequest *request = correcting->request;
    const char *operator_name = qc_station_get_operator(correcting->station);
    g_autofree char *reason =
        qc_field_clean("reason", request->reason, QC_MAX_REMARK_LENGTH, error);
    g_autoptr(QcTransaction) transaction = NULL;

    if (reason == NULL || !qc_operator_check_active(correcting->station, error))
        return NULL;
    correcting->db = qc_station_get_db(correcting->station, NULL);
    correcting->record = (QcCorrection){request->kind, .reason = reason,
                                        .recorded_by = operator_name, .approved_by = approved_by};
    transaction = qc_db_begin(correcting->db, QC_TRANSACTION_DURABLE, error);
    if (transaction == NULL || !read_lot(correcting, error) ||
        !makers[request->kind](correcting, error) ||
        !qc_history_review(correcting->db, operator_name, error))
        return NULL;
    return g_steal_pointer(&transaction);
}

/* Makes the correction and rolls it back. Sets @act to NULL if anyone may make it. */
static gboolean
rehearse(QcStation *station, const QcCorrectionRequest *request, const char **act, GError **error)
{
    g_auto(QcCorrecting) correcting = {station, .request = request};
    g_autoptr(QcTransaction) transaction = make(&correcting, NULL, error);

    *act = correcting.supervisor_act;
    return transaction != NULL;
}

gboolean
qc_lot_check_correction(QcStation *station, const QcCorrectionRequest *request,
                        gboolean *needs_supervisor, GError **error)
{
    const char *act;

    if (!rehearse(station, request, &act, error))
        return FALSE;
    *needs_supervisor = act != NULL;
    return TRUE;
}

static gboolean
store(QcCorrecting *correcting, const char *act, const char *approved_by, GError **error)
{
    g_autoptr(QcTransaction) transaction = make(correcting, approved_by, error);

    if (transaction == NULL)
        return FALSE;
    if (correcting->supervisor_act != NULL && act == NULL)
        return qc_fail(error, QC_ERROR_INPUT, "lot %s has changed meanwhile; try again",
                       correcting->lot->name);
    return qc_transaction_commit(transaction, error);
}

QcLotStatus *
qc_lot_correct(QcStation *station, const QcCorrectionRequest *request,
               const QcCredentials *credentials, GError **error)
{
    g_auto(QcCorrecting) correcting = {station, .request = request};
    g_autofree char *approved_by = NULL;
    QcLotStatus *status;
    const char *act;

    if (!rehearse(station, request, &act, error) ||
        (act != NULL &&
         !qc_authority_approve_by_pin(station, credentials, act, &approved_by, error)) ||
        !store(&correcting, act, approved_by, error))
        return NULL;
    status = qc_lot_get_status_by_id(station, correcting.lot->id, error);
    if (status != NULL)
        status->notices = g_steal_pointer(&correcting.notices);
    return status;
}
