#include "station/life/lot-finding.h"

#include "station/field.h"

QcLotStatus *
qc_lot_add_finding(QcStation *station, const char *name, QcLotFindingKind kind, const char *remark,
                   GError **error)
{
    g_autofree char *clean = qc_field_clean("remark", remark, QC_MAX_REMARK_LENGTH, error);
    g_autoptr(QcLot) lot = clean != NULL ? qc_lot_find(station, name, error) : NULL;

    if (lot == NULL || !qc_db_add_lot_finding(qc_station_get_db(station, NULL), lot->id, kind,
                                              clean, qc_station_get_operator(station), error))
        return NULL;
    return qc_lot_get_status(station, lot->name, error);
}

/* Returns the id of the finding, or 0 if it cannot be withdrawn. */
static gint64
find_withdrawable(QcStation *station, const QcFindingWithdrawal *withdrawal, GError **error)
{
    g_autofree char *reason =
        qc_field_clean("reason", withdrawal->reason, QC_MAX_REMARK_LENGTH, error);
    g_autoptr(QcLot) lot = reason != NULL ? qc_lot_find(station, withdrawal->lot, error) : NULL;
    QcDb *db = lot != NULL ? qc_station_get_db(station, NULL) : NULL;

    if (db == NULL || !qc_db_check_lot_is_open(db, lot->id, error))
        return 0;

    g_autoptr(GPtrArray) findings = qc_db_list_lot_findings(db, lot->id, error);

    if (findings == NULL)
        return 0;
    if (withdrawal->number < 1 || withdrawal->number > (int)findings->len)
        return qc_fail(error, QC_ERROR_INPUT, "lot %s has no finding %d; see 'lcdqc lot show'",
                       lot->name, withdrawal->number);

    const QcLotFinding *finding = g_ptr_array_index(findings, withdrawal->number - 1);

    if (finding->withdrawal != NULL)
        return qc_fail(error, QC_ERROR_INPUT,
                       "finding %d of lot %s is already withdrawn; see 'lcdqc lot show'",
                       finding->number, lot->name);
    return finding->id;
}

gboolean
qc_lot_check_withdrawal(QcStation *station, const QcFindingWithdrawal *withdrawal, GError **error)
{
    return find_withdrawable(station, withdrawal, error) != 0;
}

/* Looks again under the write lock: the lot may have closed while the PIN was checked. */
static gboolean
store_withdrawal(QcStation *station, const QcFindingWithdrawal *withdrawal, const char *approved_by,
                 GError **error)
{
    QcDb *db = qc_station_get_db(station, NULL);
    g_autofree char *reason =
        qc_field_clean("reason", withdrawal->reason, QC_MAX_REMARK_LENGTH, NULL);
    g_autoptr(QcTransaction) transaction = qc_db_begin(db, QC_TRANSACTION_DURABLE, error);
    gint64 id = transaction != NULL ? find_withdrawable(station, withdrawal, error) : 0;

    return id != 0 &&
           qc_db_withdraw_lot_finding(db, id, reason, qc_station_get_operator(station), approved_by,
                                      error) &&
           qc_transaction_commit(transaction, error);
}

QcLotStatus *
qc_lot_withdraw_finding(QcStation *station, const QcFindingWithdrawal *withdrawal,
                        const QcCredentials *credentials, GError **error)
{
    g_autoptr(QcLot) lot = qc_lot_find(station, withdrawal->lot, error);

    if (lot == NULL || !qc_lot_check_withdrawal(station, withdrawal, error))
        return NULL;

    g_autofree char *act =
        g_strdup_printf("withdraw finding %d of lot %s", withdrawal->number, lot->name);
    g_autofree char *approved_by = qc_authority_approve(station, credentials, act, error);

    if (approved_by == NULL || !store_withdrawal(station, withdrawal, approved_by, error))
        return NULL;
    return qc_lot_get_status(station, lot->name, error);
}
