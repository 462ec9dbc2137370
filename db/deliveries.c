#include "db/deliveries.h"

#include "db/query.h"

void
qc_delivery_clear(QcDelivery *delivery)
{
    g_free(delivery->order);
    g_free(delivery->date_code);
    g_free(delivery->received_on);
    g_free(delivery->label);
    g_free(delivery->resubmits);
}

gboolean
qc_db_add_delivery(QcDb *db, gint64 lot_id, const char *code, const char *supplier,
                   const QcDelivery *delivery, GError **error)
{
    const QcValue *values =
        QC_VALUES(QC_INT(lot_id), QC_TEXT(delivery->order), QC_TEXT(delivery->date_code),
                  QC_TEXT(delivery->received_on), QC_TEXT(delivery->label),
                  QC_INT(delivery->quantity_ordered), QC_INT(delivery->per_box),
                  QC_INT(delivery->boxes_per_carton), QC_INT(delivery->pick_seed), QC_TEXT(code),
                  QC_TEXT(supplier));

    return qc_db_insert(db, "add-delivery", values, error) != 0;
}

gboolean
qc_db_read_delivery(QcDb *db, gint64 lot_id, QcDelivery *delivery, gint64 *resubmits_id,
                    GError **error)
{
    g_auto(QcQuery) query = qc_query_start(db, "get-delivery", QC_VALUES(QC_INT(lot_id)));

    if (!qc_query_expect_row(&query, error))
        return FALSE;
    *resubmits_id = qc_query_int(&query);
    delivery->order = qc_query_dup(&query);
    delivery->date_code = qc_query_dup(&query);
    delivery->received_on = qc_query_dup(&query);
    delivery->label = qc_query_dup(&query);
    delivery->quantity_ordered = qc_query_int(&query);
    delivery->per_box = qc_query_int(&query);
    delivery->boxes_per_carton = qc_query_int(&query);
    delivery->pick_seed = qc_query_int(&query);
    return qc_query_check(&query, error);
}
