#include "criteria/spelling.h"
#include "db/lots.h"
#include "db/query.h"
#include "db/suppliers.h"

/* For LIKE, with its wildcards escaped. NULL, which nothing is like, for no text. */
static char *
make_pattern(const char *text, gboolean whole)
{
    if (text == NULL || *text == '\0')
        return NULL;

    const char *rest = whole ? "" : "%";
    GString *pattern = g_string_new(rest);

    for (const char *c = text; *c != '\0'; c++) {
        if (strchr("%_\\", *c) != NULL)
            g_string_append_c(pattern, '\\');
        g_string_append_c(pattern, *c);
    }
    return g_string_free(g_string_append(pattern, rest), FALSE);
}

static gboolean
wants_every_open_lot(const QcLotFilter *filter)
{
    return filter->open_only && filter->part_number == NULL && filter->supplier == NULL &&
           filter->closed_as == QC_DECISION_PENDING && filter->text == NULL &&
           filter->opened_from == 0 && filter->opened_before == 0;
}

GArray *
qc_db_find_lots(QcDb *db, const QcLotFilter *filter, GError **error)
{
    int limit = filter->limit > 0 ? filter->limit : -1;

    if (wants_every_open_lot(filter))
        return qc_db_select_ids(db, "find-open-lots", QC_VALUES(QC_INT(limit)), error);

    g_autofree char *supplier_key = NULL;
    g_autofree char *text_key = filter->text != NULL ? qc_supplier_make_key(filter->text) : NULL;
    g_autofree char *pattern = make_pattern(filter->text, filter->whole_text);
    g_autofree char *key_pattern = make_pattern(text_key, filter->whole_text);

    if (filter->supplier != NULL &&
        !qc_db_resolve_supplier(db, filter->supplier, &supplier_key, NULL, error))
        return NULL;
    return qc_db_select_ids(
        db, "find-lots",
        QC_VALUES(QC_BOOL(filter->open_only), QC_TEXT(filter->part_number), QC_TEXT(supplier_key),
                  QC_TEXT(qc_decision_names[filter->closed_as]), QC_INT(filter->opened_from),
                  QC_INT(filter->opened_before != 0 ? filter->opened_before : G_MAXINT64),
                  QC_TEXT(pattern), QC_TEXT(key_pattern), QC_INT(limit)),
        error);
}

GPtrArray *
qc_db_list_lots(QcDb *db, const QcLotFilter *filter, GError **error)
{
    g_autoptr(GPtrArray) lots = g_ptr_array_new_with_free_func((GDestroyNotify)qc_lot_free);
    g_autoptr(GArray) ids = qc_db_find_lots(db, filter, error);

    if (ids == NULL)
        return NULL;
    for (guint i = 0; i < ids->len; i++) {
        QcLot *lot = qc_db_get_lot_by_id(db, g_array_index(ids, gint64, i), error);

        if (lot == NULL)
            return NULL;
        g_ptr_array_add(lots, lot);
    }
    return g_steal_pointer(&lots);
}

gboolean
qc_db_find_matching_serial(QcDb *db, const QcLotFilter *filter, gint64 lot_id, char **serial,
                           GError **error)
{
    g_autofree char *pattern = make_pattern(filter->text, filter->whole_text);
    g_auto(QcQuery) query =
        qc_query_start(db, "find-matching-serial", QC_VALUES(QC_INT(lot_id), QC_TEXT(pattern)));

    *serial = pattern != NULL && qc_query_next(&query) ? qc_query_dup(&query) : NULL;
    return qc_query_check(&query, error);
}

gboolean
qc_db_find_resubmission(QcDb *db, gint64 rejected_id, gint64 except_id, gint64 *id, GError **error)
{
    return qc_db_select_int(db, "find-resubmission",
                            QC_VALUES(QC_INT(rejected_id), QC_INT(except_id)), id, error);
}

GArray *
qc_db_find_lots_of_order(QcDb *db, const QcDelivery *delivery, GError **error)
{
    return qc_db_select_ids(db, "list-lots-of-order",
                            QC_VALUES(QC_TEXT(delivery->order), QC_TEXT(delivery->date_code)),
                            error);
}
