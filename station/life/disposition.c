#include "station/life/disposition.h"

#include "station/field.h"

/* Both put goods to use that the decision, or an earlier disposition, holds back. */
static gboolean
needs_approval(const QcLot *lot, QcDispositionKind kind)
{
    return kind == QC_DISPOSITION_CONCESSION ||
           (kind == QC_DISPOSITION_ACCEPT && qc_lot_get_disposition(lot) != NULL);
}

static gboolean
check_allowed(const QcLot *lot, QcDispositionKind kind, GError **error)
{
    const QcDisposition *standing = qc_lot_get_disposition(lot);

    if (lot->cancelled)
        return qc_fail(error, QC_ERROR_INPUT, "lot %s is cancelled and takes no disposition",
                       lot->name);
    if (lot->closed_at == 0)
        return qc_fail(error, QC_ERROR_INPUT,
                       "lot %s is still open; a disposition follows 'lcdqc lot close'", lot->name);
    if (kind == QC_DISPOSITION_ACCEPT && lot->decision != QC_DECISION_ACCEPT)
        return qc_fail(error, QC_ERROR_INPUT,
                       "lot %s was rejected; to use it as it is, a supervisor grants a concession",
                       lot->name);
    if (kind == QC_DISPOSITION_CONCESSION && lot->decision == QC_DECISION_ACCEPT)
        return qc_fail(error, QC_ERROR_INPUT,
                       "lot %s was accepted and needs no concession; choose accept", lot->name);
    if (standing != NULL && standing->kind == kind)
        return qc_fail(error, QC_ERROR_INPUT,
                       "lot %s already has the disposition %s; see 'lcdqc lot show'", lot->name,
                       qc_disposition_names[kind]);
    return TRUE;
}

static gboolean
check_reason(const QcLot *lot, const QcDisposeRequest *request, GError **error)
{
    const char *why = NULL;

    if (request->reason != NULL) {
        g_autofree char *clean =
            qc_field_clean("reason", request->reason, QC_MAX_REMARK_LENGTH, error);

        return clean != NULL;
    }
    if (qc_lot_get_disposition(lot) != NULL)
        why = "has a disposition already";
    else if (request->kind == QC_DISPOSITION_CONCESSION)
        why = "was rejected";
    else if (request->kind != QC_DISPOSITION_ACCEPT && lot->decision == QC_DECISION_ACCEPT)
        why = "was accepted";
    return why == NULL ||
           qc_fail(error, QC_ERROR_INPUT, "lot %s %s, so '%s' needs a reason; give --reason TEXT",
                   lot->name, why, qc_disposition_names[request->kind]);
}

static QcLot *
find_disposable(QcStation *station, const QcDisposeRequest *request, GError **error)
{
    g_autoptr(QcLot) lot = qc_lot_find(station, request->lot, error);

    if (lot == NULL || !check_allowed(lot, request->kind, error) ||
        !check_reason(lot, request, error))
        return NULL;
    return g_steal_pointer(&lot);
}

gboolean
qc_lot_check_disposition(QcStation *station, const QcDisposeRequest *request,
                         gboolean *needs_supervisor, GError **error)
{
    g_autoptr(QcLot) lot = find_disposable(station, request, error);

    *needs_supervisor = lot != NULL && needs_approval(lot, request->kind);
    return lot != NULL;
}

/* Looks again under the write lock, so that nobody replaces a disposition that they never saw. */
static gboolean
store_disposition(QcStation *station, const QcLot *seen, const QcDisposeRequest *request,
                  const char *approved_by, GError **error)
{
    QcDb *db = qc_station_get_db(station, NULL);
    g_autofree char *reason = request->reason != NULL ? qc_field_clean("reason", request->reason,
                                                                       QC_MAX_REMARK_LENGTH, NULL)
                                                      : NULL;
    g_autoptr(QcTransaction) transaction = qc_db_begin(db, QC_TRANSACTION_DURABLE, error);
    g_autoptr(GPtrArray) stored =
        transaction != NULL ? qc_db_list_dispositions(db, seen->id, error) : NULL;

    if (stored == NULL)
        return FALSE;
    if (stored->len != seen->dispositions->len)
        return qc_fail(error, QC_ERROR_INPUT,
                       "lot %s got another disposition meanwhile; see 'lcdqc lot show'",
                       seen->name);
    return qc_db_add_disposition(db, seen->id, request->kind, reason,
                                 qc_station_get_operator(station), approved_by, error) &&
           qc_transaction_commit(transaction, error);
}

QcLotStatus *
qc_lot_dispose(QcStation *station, const QcDisposeRequest *request,
               const QcCredentials *credentials, GError **error)
{
    g_autoptr(QcLot) lot = find_disposable(station, request, error);
    g_autofree char *approved_by = NULL;

    if (lot == NULL)
        return NULL;
    if (needs_approval(lot, request->kind)) {
        g_autofree char *act = g_strdup_printf("give lot %s the disposition %s", lot->name,
                                               qc_disposition_names[request->kind]);

        approved_by = qc_authority_approve(station, credentials, act, error);
        if (approved_by == NULL)
            return NULL;
    }
    if (!store_disposition(station, lot, request, approved_by, error))
        return NULL;
    return qc_lot_get_status(station, lot->name, error);
}
