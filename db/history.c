#include "db/history.h"

#include "db/query.h"
#include "db/suppliers.h"

void
qc_class_standing_clear(QcClassStanding *standing)
{
    qc_switch_state_clear(&standing->state);
    g_free(standing->outlook);
}

void
qc_standing_free(QcSwitchStanding *standing)
{
    if (standing == NULL)
        return;
    for (QcClass c = QC_CLASS_MINOR; c < QC_N_CLASSES; c++)
        qc_class_standing_clear(&standing->classes[c]);
    g_free(standing->supplier);
    g_free(standing->part_number);
    g_free(standing);
}

static gboolean
read_state(QcDb *db, gint64 history_id, QcClass defect_class, QcSwitchState *state, GError **error)
{
    g_auto(QcQuery) query =
        qc_query_start(db, "get-switching-state",
                       QC_VALUES(QC_INT(history_id), QC_TEXT(qc_class_names[defect_class])));

    if (qc_query_next(&query)) {
        state->severity = qc_query_enum(&query, qc_severity_names);
        state->discontinued = qc_query_int(&query);
        state->reason = qc_query_dup(&query);
        state->standard = qc_query_enum(&query, qc_standard_names);
        state->aql = qc_query_real(&query);
        state->lots = qc_query_int(&query);
        state->rejected = qc_query_int(&query);
        state->rejected_lots = qc_query_dup(&query);
        state->accepted_in_row = qc_query_int(&query);
        state->first_accepted = qc_query_dup(&query);
        state->score = qc_query_int(&query);
    }
    return qc_query_check(&query, error);
}

static gboolean
read_outlook(QcDb *db, gint64 history_id, QcClass defect_class, QcClassStanding *standing,
             GError **error)
{
    QcLookBack sums = {0};
    g_auto(QcQuery) query =
        qc_query_start(db, "list-accepted-counts",
                       QC_VALUES(QC_INT(history_id), QC_TEXT(qc_class_names[defect_class])));

    while (qc_switching_wants_more(&standing->state, &sums) && qc_query_next(&query)) {
        sums.lots++;
        sums.inspected += qc_query_int(&query);
        sums.defective += qc_query_int(&query);
    }
    standing->offered = qc_switching_offers_reduced(&standing->state, &sums);
    standing->outlook = qc_switching_explain_outlook(&standing->state, &sums);
    return qc_query_check(&query, error);
}

static gboolean
read_classes(QcDb *db, QcSwitchStanding *standing, const QcScheme *scheme, GError **error)
{
    for (QcClass c = QC_CLASS_MINOR; c < QC_N_CLASSES; c++) {
        QcClassStanding *class_standing = &standing->classes[c];

        if (!read_state(db, standing->id, c, &class_standing->state, error))
            return FALSE;
        if (scheme != NULL && qc_sampling_uses_tables(scheme->sampling))
            qc_switching_use_criteria(&class_standing->state, scheme->standard, scheme->aql[c]);
        if (!read_outlook(db, standing->id, c, class_standing, error))
            return FALSE;
    }
    return qc_db_select_int(db, "count-history-lots", QC_VALUES(QC_INT(standing->id)),
                            &standing->n_lots, error);
}

static gboolean
find_history(QcDb *db, const char *supplier, const char *part_number, gboolean simulated,
             gint64 *id, GError **error)
{
    g_autofree char *key = NULL;

    return qc_db_resolve_supplier(db, supplier, &key, NULL, error) &&
           qc_db_select_int(db, "find-history",
                            QC_VALUES(QC_TEXT(key), QC_TEXT(part_number), QC_BOOL(simulated)), id,
                            error);
}

gint64
qc_db_find_or_add_history(QcDb *db, const char *supplier, const char *part_number,
                          gboolean simulated, GError **error)
{
    g_autofree char *key = NULL;
    gint64 id;

    if (!find_history(db, supplier, part_number, simulated, &id, error))
        return 0;
    if (id != 0 || !qc_db_resolve_supplier(db, supplier, &key, NULL, error))
        return id;
    return qc_db_insert(
        db, "add-history",
        QC_VALUES(QC_TEXT(key), QC_TEXT(part_number), QC_BOOL(simulated), QC_TEXT(supplier)),
        error);
}

gboolean
qc_db_read_class_standing(QcDb *db, gint64 history_id, QcClass defect_class,
                          QcClassStanding *standing, GError **error)
{
    return read_state(db, history_id, defect_class, &standing->state, error) &&
           read_outlook(db, history_id, defect_class, standing, error);
}

GArray *
qc_db_list_waiting_lots(QcDb *db, gint64 history_id, GError **error)
{
    return qc_db_select_ids(db, "list-waiting-lots", QC_VALUES(QC_INT(history_id)), error);
}

QcSwitchStanding *
qc_db_get_standing(QcDb *db, const char *supplier, const char *part_number, gboolean simulated,
                   const QcScheme *scheme, GError **error)
{
    g_autoptr(QcTransaction) snapshot = qc_db_begin(db, QC_TRANSACTION_READ, error);
    g_autoptr(QcSwitchStanding) standing = g_new0(QcSwitchStanding, 1);

    standing->supplier = g_strdup(supplier);
    standing->part_number = g_strdup(part_number);
    standing->simulated = simulated;
    if (snapshot == NULL ||
        !find_history(db, supplier, part_number, simulated, &standing->id, error) ||
        !read_classes(db, standing, scheme, error))
        return NULL;
    return g_steal_pointer(&standing);
}

GPtrArray *
qc_db_list_standings(QcDb *db, const char *supplier, const char *part_number, GError **error)
{
    g_autoptr(GPtrArray) all = g_ptr_array_new_with_free_func((GDestroyNotify)qc_standing_free);
    g_autofree char *key = NULL;

    if (supplier != NULL && !qc_db_resolve_supplier(db, supplier, &key, NULL, error))
        return NULL;

    g_auto(QcQuery) query =
        qc_query_start(db, "list-histories", QC_VALUES(QC_TEXT(key), QC_TEXT(part_number)));

    while (qc_query_next(&query)) {
        QcSwitchStanding *standing = g_new0(QcSwitchStanding, 1);

        g_ptr_array_add(all, standing);
        standing->id = qc_query_int(&query);
        standing->supplier = qc_query_dup(&query);
        standing->part_number = qc_query_dup(&query);
        standing->simulated = qc_query_int(&query);
        if (!read_classes(db, standing, NULL, error))
            return NULL;
    }
    return qc_query_check(&query, error) ? g_steal_pointer(&all) : NULL;
}

gboolean
qc_db_add_lot_severity(QcDb *db, gint64 lot_id, const QcLot *lot, const char *part_number,
                       GError **error)
{
    gint64 history_id =
        qc_db_find_or_add_history(db, lot->supplier, part_number, lot->simulated, error);
    const QcValue *values = QC_VALUES(
        QC_INT(lot_id), QC_INT(history_id), QC_TEXT(lot->severity_reasons[QC_CLASS_MAJOR]),
        QC_TEXT(lot->severity_reasons[QC_CLASS_MINOR]), QC_TEXT(lot->plan_chosen_by));

    return history_id != 0 && qc_db_insert(db, "add-lot-severity", values, error) != 0;
}

gboolean
qc_db_read_lot_severity(QcDb *db, QcLot *lot, GError **error)
{
    g_auto(QcQuery) query = qc_query_start(db, "get-lot-severity", QC_VALUES(QC_INT(lot->id)));

    if (qc_query_next(&query)) {
        lot->severity_reasons[QC_CLASS_MAJOR] = qc_query_dup(&query);
        lot->severity_reasons[QC_CLASS_MINOR] = qc_query_dup(&query);
        lot->plan_chosen_by = qc_query_dup(&query);
    }
    return qc_query_check(&query, error);
}
