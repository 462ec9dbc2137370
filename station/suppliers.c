#include "station/suppliers.h"

#include "db/suppliers.h"
#include "station/field.h"
#include "station/history.h"

/* Sets @found to one of @suppliers, or to NULL. */
static gboolean
find(QcDb *db, const GPtrArray *suppliers, const char *name, const QcSupplier **found,
     GError **error)
{
    g_autofree char *key = NULL;

    if (!qc_db_resolve_supplier(db, name, &key, NULL, error))
        return FALSE;
    *found = qc_suppliers_find(suppliers, key);
    return TRUE;
}

static gboolean
refuse_unknown(const char *name, GError **error)
{
    return qc_fail(error, QC_ERROR_INPUT, "supplier '%s' has no history; see 'lcdqc supplier list'",
                   name);
}

static gboolean
check_target(const QcRenaming *renaming, const QcSupplier *old, const QcSupplier *target,
             GError **error)
{
    if (renaming->merges && target == NULL)
        return refuse_unknown(renaming->new_name, error);
    if (renaming->merges ? target == old : g_str_equal(old->name, renaming->new_name))
        return qc_fail(error, QC_ERROR_INPUT, "'%s' is %s already", renaming->supplier, old->name);
    return renaming->merges || target == NULL || target == old ||
           qc_fail(error, QC_ERROR_INPUT,
                   "%s is a supplier with a history of its own; if the two are one, merge them",
                   target->name);
}

/* @renaming is clean. With a NULL @approved_by, it only checks. */
static gboolean
rename_supplier(QcDb *db, const QcRenaming *renaming, const char *approved_by, GError **error)
{
    g_autoptr(GPtrArray) suppliers = qc_db_list_suppliers(db, error);
    const QcSupplier *old, *target;
    const char *name;

    if (suppliers == NULL || !find(db, suppliers, renaming->supplier, &old, error) ||
        !find(db, suppliers, renaming->new_name, &target, error))
        return FALSE;
    if (old == NULL)
        return refuse_unknown(renaming->supplier, error);
    if (!check_target(renaming, old, target, error))
        return FALSE;
    name = renaming->merges && target != NULL ? target->name : renaming->new_name;
    return approved_by == NULL ||
           (qc_db_rename_supplier(db, old, name, renaming->reason, approved_by, error) &&
            qc_history_join(db, name, error));
}

static gboolean
clean_and_rename(QcStation *station, const QcRenaming *typed, const char *approved_by,
                 GError **error)
{
    g_autofree char *old = qc_field_clean("supplier", typed->supplier, QC_MAX_NAME_LENGTH, error);
    g_autofree char *name = NULL;
    g_autofree char *reason = NULL;
    QcDb *db;

    if (old == NULL)
        return FALSE;
    name = qc_field_clean("new name", typed->new_name, QC_MAX_NAME_LENGTH, error);
    if (name == NULL)
        return FALSE;
    reason = qc_field_clean("reason", typed->reason, QC_MAX_REMARK_LENGTH, error);
    if (reason == NULL)
        return FALSE;
    db = qc_station_get_db(station, error);
    return db != NULL &&
           rename_supplier(db, &(QcRenaming){typed->merges, old, name, reason}, approved_by, error);
}

gboolean
qc_supplier_check_renaming(QcStation *station, const QcRenaming *renaming, GError **error)
{
    return clean_and_rename(station, renaming, NULL, error);
}

gboolean
qc_supplier_rename(QcStation *station, const QcRenaming *renaming, const QcCredentials *credentials,
                   GError **error)
{
    g_autofree char *act = NULL;
    g_autofree char *approved_by = NULL;
    g_autoptr(QcTransaction) transaction = NULL;
    QcDb *db;

    if (!qc_supplier_check_renaming(station, renaming, error))
        return FALSE;
    act = g_strdup_printf("%s the supplier %s", renaming->merges ? "merge" : "rename",
                          renaming->supplier);
    approved_by = qc_authority_approve(station, credentials, act, error);
    if (approved_by == NULL)
        return FALSE;
    db = qc_station_get_db(station, NULL);
    transaction = qc_db_begin(db, QC_TRANSACTION_DURABLE, error);
    return transaction != NULL && qc_history_review(db, qc_station_get_operator(station), error) &&
           clean_and_rename(station, renaming, approved_by, error) &&
           qc_transaction_commit(transaction, error);
}
