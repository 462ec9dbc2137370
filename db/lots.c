#include "db/lots.h"

#include "db/connection.h"
#include "db/definitions.h"
#include "db/history.h"
#include "db/lot-names.h"
#include "db/plans.h"
#include "db/query.h"

QcLot *
qc_lot_new(void)
{
    QcLot *lot = g_new0(QcLot, 1);

    lot->uuid = g_uuid_string_random();
    lot->software = g_strdup(QC_VERSION);
    lot->opened_at = g_get_real_time();
    lot->rules = QC_RULES_CURRENT;
    return lot;
}

void
qc_lot_free(QcLot *lot)
{
    if (lot == NULL)
        return;
    g_free(lot->uuid);
    g_free(lot->code);
    g_free(lot->name);
    g_free(lot->plan_chosen_by);
    g_free(lot->supplier);
    g_free(lot->part_number);
    g_free(lot->part_revision);
    g_free(lot->criteria_sha256);
    qc_delivery_clear(&lot->delivery);
    g_free(lot->severity_reasons[QC_CLASS_MINOR]);
    g_free(lot->severity_reasons[QC_CLASS_MAJOR]);
    g_free(lot->station);
    g_free(lot->software);
    g_free(lot->opened_by);
    g_free(lot->closed_by);
    g_clear_pointer(&lot->dispositions, g_ptr_array_unref);
    g_clear_pointer(&lot->corrections, g_ptr_array_unref);
    g_free(lot);
}

gboolean
qc_lot_is_open(const QcLot *lot)
{
    return lot->closed_at == 0 && !lot->cancelled;
}

const char *
qc_lot_get_state_name(const QcLot *lot)
{
    if (lot->cancelled)
        return "cancelled";
    return lot->closed_at != 0 ? "closed" : "open";
}

const QcCorrection *
qc_lot_get_cancellation(const QcLot *lot)
{
    /* Nothing is corrected after it. */
    return lot->cancelled ? lot->corrections->pdata[lot->corrections->len - 1] : NULL;
}

const QcDisposition *
qc_lot_get_disposition(const QcLot *lot)
{
    const GPtrArray *all = lot->dispositions;

    return all != NULL && all->len > 0 ? g_ptr_array_index(all, all->len - 1) : NULL;
}

static void
replace_text(char **field, const char *text)
{
    char *copy = g_strdup(text);

    g_free(*field);
    *field = copy;
}

static gint64
insert_lot(QcDb *db, const QcLot *lot, gint64 definition_id, GError **error)
{
    const QcPlan *plan = &lot->plan;
    const char code_letter[] = {plan->code_letter, '\0'};
    gint64 namesake;

    if (!qc_db_select_int(db, "find-lot", QC_VALUES(QC_TEXT(lot->code)), &namesake, error))
        return 0;

    const QcValue *values =
        QC_VALUES(QC_TEXT(lot->uuid), QC_TEXT(namesake == 0 ? lot->code : lot->uuid),
                  QC_TEXT(lot->supplier), QC_INT(definition_id), QC_BOOL(lot->simulated),
                  QC_TEXT(qc_standard_names[plan->scheme.standard]),
                  QC_TEXT(qc_level_names[plan->scheme.level]), QC_INT(plan->lot_size),
                  QC_TEXT(code_letter), QC_TEXT(lot->station), QC_TEXT(lot->software),
                  QC_TEXT(lot->opened_by), QC_INT(lot->opened_at), QC_INT(lot->resubmits_id));

    return qc_db_insert(db, "add-lot", values, error);
}

gboolean
qc_db_add_lot(QcDb *db, QcLot *lot, const QcPart *part, GError **error)
{
    g_autoptr(QcTransaction) transaction = qc_db_begin(db, QC_TRANSACTION_DURABLE, error);

    if (transaction == NULL || !qc_db_check_code_is_free(db, lot, error))
        return FALSE;

    gint64 definition_id = qc_db_freeze_definition(db, part, error);
    gint64 id = definition_id != 0 ? insert_lot(db, lot, definition_id, error) : 0;

    if (id == 0 || !qc_db_add_plan_kind(db, id, &lot->plan.scheme, error) ||
        !qc_db_add_plan(db, id, &lot->plan, error) ||
        !qc_db_add_lot_severity(db, id, lot, part->number, error) ||
        !qc_db_add_delivery(db, id, lot->code, lot->supplier, &lot->delivery, error))
        return FALSE;
    g_free(lot->name);
    lot->name = qc_db_name_lot(db, id, error);
    if (lot->name == NULL || !qc_transaction_commit(transaction, error))
        return FALSE;

    g_autofree char *sha256 = qc_definition_hash(&part->source);

    lot->id = id;
    replace_text(&lot->part_number, part->number);
    replace_text(&lot->part_revision, part->revision);
    replace_text(&lot->criteria_sha256, sha256);
    return TRUE;
}

gboolean
qc_db_revise_delivery(QcDb *db, const QcLot *lot, GError **error)
{
    return qc_db_check_code_is_free(db, lot, error) &&
           qc_db_add_delivery(db, lot->id, lot->code, lot->supplier, &lot->delivery, error);
}

gboolean
qc_db_revise_plan(QcDb *db, const QcLot *lot, GError **error)
{
    return qc_db_add_plan(db, lot->id, &lot->plan, error) &&
           qc_db_add_lot_severity(db, lot->id, lot, lot->part_number, error);
}

gboolean
qc_db_check_lot_is_open(QcDb *db, gint64 lot_id, GError **error)
{
    g_auto(QcQuery) query = qc_query_start(db, "get-name-if-closed", QC_VALUES(QC_INT(lot_id)));
    const char *code = qc_query_next(&query) ? qc_query_text(&query) : NULL;

    if (code != NULL)
        return qc_fail(error, QC_ERROR_INPUT, "lot '%s' is already %s and cannot change", code,
                       qc_query_int(&query) != 0 ? "cancelled" : "closed");
    return qc_query_check(&query, error);
}

gboolean
qc_db_check_lot_is_idle(QcDb *db, const QcLot *lot, GError **error)
{
    if (!qc_db_abort_dead_runs(db, error))
        return FALSE;

    g_auto(QcQuery) query = qc_query_start(db, "get-serial-under-test", QC_VALUES(QC_INT(lot->id)));

    if (qc_query_next(&query))
        return qc_fail(error, QC_ERROR_INPUT,
                       "lot '%s' has unit '%s' under test; try again when that test has ended",
                       lot->name, qc_query_text(&query));
    return qc_query_check(&query, error);
}

gboolean
qc_db_close_lot(QcDb *db, QcLot *lot, QcDecision decision, const char *closed_by, GError **error)
{
    g_autoptr(QcTransaction) transaction = qc_db_begin(db, QC_TRANSACTION_DURABLE, error);
    gint64 now = g_get_real_time();
    const QcValue *values = QC_VALUES(QC_INT(lot->id), QC_TEXT(qc_decision_names[decision]),
                                      QC_TEXT(closed_by), QC_INT(now), QC_INT(lot->rules));

    if (transaction == NULL || !qc_db_check_lot_is_open(db, lot->id, error))
        return FALSE;
    if (!qc_db_check_lot_is_idle(db, lot, error))
        return FALSE;
    if (!qc_db_insert(db, "add-closing", values, error) ||
        !qc_transaction_commit(transaction, error))
        return FALSE;

    lot->decision = decision;
    lot->closed_at = now;
    replace_text(&lot->closed_by, closed_by);
    return TRUE;
}

static gboolean
read_details(QcDb *db, QcLot *lot, GError **error)
{
    if (!qc_db_read_plan(db, lot->id, &lot->plan, error) ||
        !qc_db_read_lot_severity(db, lot, error) ||
        !qc_db_read_delivery(db, lot->id, &lot->delivery, &lot->resubmits_id, error))
        return FALSE;
    if (lot->resubmits_id != 0) {
        lot->delivery.resubmits = qc_db_name_lot(db, lot->resubmits_id, error);
        if (lot->delivery.resubmits == NULL)
            return FALSE;
    }
    lot->name = qc_db_name_lot(db, lot->id, error);
    if (lot->name == NULL)
        return FALSE;
    lot->corrections = qc_db_list_corrections(db, lot->id, error);
    if (lot->corrections == NULL)
        return FALSE;
    lot->dispositions = qc_db_list_dispositions(db, lot->id, error);
    return lot->dispositions != NULL;
}

QcLot *
qc_db_get_lot_by_id(QcDb *db, gint64 id, GError **error)
{
    g_auto(QcQuery) query = qc_query_start(db, "get-lot", QC_VALUES(QC_INT(id)));
    g_autoptr(QcLot) lot = g_new0(QcLot, 1);

    if (!qc_query_expect_row(&query, error))
        return NULL;
    lot->id = qc_query_int(&query);
    lot->uuid = qc_query_dup(&query);
    lot->code = qc_query_dup(&query);
    lot->supplier = qc_query_dup(&query);
    lot->part_number = qc_query_dup(&query);
    lot->part_revision = qc_query_dup(&query);
    lot->criteria_sha256 = qc_query_dup(&query);
    lot->simulated = qc_query_int(&query);
    lot->plan.scheme.standard = qc_query_enum(&query, qc_standard_names);
    lot->plan.scheme.level = qc_query_enum(&query, qc_level_names);
    lot->plan.lot_size = qc_query_int(&query);
    lot->plan.code_letter = (char)qc_query_int(&query);
    lot->station = qc_query_dup(&query);
    lot->software = qc_query_dup(&query);
    lot->opened_by = qc_query_dup(&query);
    lot->opened_at = qc_query_int(&query);
    lot->closed_by = qc_query_dup(&query);
    lot->closed_at = qc_query_int(&query);
    lot->decision = qc_query_enum(&query, qc_decision_names);
    lot->rules = (QcRules)qc_query_int(&query);
    if (lot->closed_at == 0)
        lot->rules = QC_RULES_CURRENT;
    lot->cancelled = qc_query_int(&query) != 0;
    if (!qc_query_check(&query, error) || !read_details(db, lot, error))
        return NULL;
    return g_steal_pointer(&lot);
}

QcLot *
qc_db_get_lot(QcDb *db, const char *name, GError **error)
{
    gint64 id = qc_db_find_named_lot(db, name, error);

    return id != 0 ? qc_db_get_lot_by_id(db, id, error) : NULL;
}

QcPart *
qc_db_get_lot_part(QcDb *db, const QcLot *lot, GError **error)
{
    QcPart *part = qc_db_load_definition(db, lot->criteria_sha256, error);

    if (part != NULL)
        part->each_defect_counts = lot->plan.scheme.counting == QC_COUNTING_DEFECTS;
    return part;
}
