#include "station/life/notices.h"

#include "criteria/spelling.h"
#include "db/progress.h"
#include "db/suppliers.h"

static gboolean
note_close_supplier(QcDb *db, const QcLot *lot, GStrvBuilder *notices, GError **error)
{
    g_autoptr(GPtrArray) known = qc_db_list_suppliers(db, error);
    g_autofree char *key = NULL;

    if (known == NULL || !qc_db_resolve_supplier(db, lot->supplier, &key, NULL, error))
        return FALSE;
    for (guint i = 0; qc_suppliers_find(known, key) == NULL && i < known->len; i++) {
        const QcSupplier *other = known->pdata[i];
        g_autofree char *text = NULL;

        if (!qc_supplier_keys_are_close(key, other->key))
            continue;
        text = g_strdup_printf("'%s' is a new supplier, with no history, and its name is close to "
                               "'%s'. If that is meant, correct the lot's supplier.",
                               lot->supplier, other->name);
        g_strv_builder_add(notices, text);
    }
    return TRUE;
}

static gboolean
note_if_rejected(QcDb *db, const QcLot *lot, const QcLot *other, GStrvBuilder *notices,
                 GError **error)
{
    g_autoptr(QcLotProgress) progress = qc_db_get_brief_progress(db, other, NULL, error);
    g_autofree char *text = NULL;
    gboolean same;

    if (progress == NULL ||
        !qc_db_is_same_supplier(db, lot->supplier, other->supplier, &same, error))
        return FALSE;
    if (!same || qc_lot_get_decision(other, progress) != QC_DECISION_REJECT)
        return TRUE;
    text = g_strdup_printf(
        "Lot %s has the same supplier, order and date code, and was rejected. "
        "If these are the same goods, cancel this lot and open it as a resubmission.",
        other->name);
    g_strv_builder_add(notices, text);
    return TRUE;
}

static gboolean
note_rejected_twins(QcDb *db, const QcLot *lot, const char *part_number, GStrvBuilder *notices,
                    GError **error)
{
    g_autoptr(GArray) ids = qc_db_find_lots_of_order(db, &lot->delivery, error);

    for (guint i = 0; ids != NULL && i < ids->len; i++) {
        g_autoptr(QcLot) other = qc_db_get_lot_by_id(db, g_array_index(ids, gint64, i), error);

        if (other == NULL)
            return FALSE;
        if (other->id != lot->id && other->simulated == lot->simulated &&
            g_ascii_strcasecmp(other->part_number, part_number) == 0 &&
            !note_if_rejected(db, lot, other, notices, error))
            return FALSE;
    }
    return ids != NULL;
}

GStrv
qc_lot_list_notices(QcDb *db, const QcLot *lot, const char *part_number, GError **error)
{
    g_autoptr(GStrvBuilder) notices = g_strv_builder_new();

    if (lot->supplier != NULL &&
        (!note_close_supplier(db, lot, notices, error) ||
         (lot->resubmits_id == 0 && !note_rejected_twins(db, lot, part_number, notices, error))))
        return NULL;
    return g_strv_builder_end(notices);
}
