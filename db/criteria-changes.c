#include "db/criteria-changes.h"

#include "db/definitions.h"
#include "db/query.h"

void
qc_criteria_change_free(QcCriteriaChange *change)
{
    if (change == NULL)
        return;
    g_free(change->reference);
    g_strfreev(change->differences);
    g_free(change->approved_by);
    g_free(change);
}

char *
qc_criteria_change_describe(const QcCriteriaChange *change)
{
    if (change->approved_by != NULL)
        return g_strdup_printf("Differs from %s; approved by %s", change->reference,
                               change->approved_by);
    return g_strdup_printf("Differs from %s; %s", change->reference,
                           change->approval_id != 0 ? "in use since before approval was required"
                                                    : "approved by no supervisor");
}

GStrv
qc_db_list_part_numbers(QcDb *db, GError **error)
{
    g_autoptr(GStrvBuilder) numbers = g_strv_builder_new();
    g_auto(QcQuery) query = qc_query_start(db, "list-part-numbers", NULL);

    while (qc_query_next(&query))
        g_strv_builder_add(numbers, qc_query_text(&query));
    return qc_query_check(&query, error) ? g_strv_builder_end(numbers) : NULL;
}

gboolean
qc_db_get_reference_part(QcDb *db, const char *number, const char *revision, QcPart **reference,
                         GError **error)
{
    g_auto(QcQuery) query = qc_query_start(db, "find-reference-definition",
                                           QC_VALUES(QC_TEXT(number), QC_TEXT(revision)));

    *reference = NULL;
    if (!qc_query_next(&query))
        return qc_query_check(&query, error);
    *reference = qc_db_load_definition(db, qc_query_text(&query), error);
    return *reference != NULL;
}

gboolean
qc_db_find_part_approval(QcDb *db, const QcPart *part, gint64 *id, GError **error)
{
    g_autofree char *sha256 = qc_definition_hash(&part->source);

    return qc_db_select_int(db, "find-part-approval", QC_VALUES(QC_TEXT(sha256)), id, error);
}

gint64
qc_db_add_part_approval(QcDb *db, const QcPart *part, const char *approved_by, GError **error)
{
    g_autoptr(QcTransaction) transaction = qc_db_begin(db, QC_TRANSACTION_DURABLE, error);
    gint64 definition_id = transaction != NULL ? qc_db_freeze_definition(db, part, error) : 0;
    gint64 id;

    if (definition_id == 0)
        return 0;
    id = qc_db_insert(
        db, "add-part-approval",
        QC_VALUES(QC_INT(definition_id), QC_TEXT(approved_by), QC_INT(g_get_real_time())), error);
    return id != 0 && qc_transaction_commit(transaction, error) ? id : 0;
}

gboolean
qc_db_add_criteria_change(QcDb *db, gint64 lot_id, const QcCriteriaChange *change, GError **error)
{
    g_autofree char *lines = g_strjoinv("\n", change->differences);

    return qc_db_insert(db, "add-criteria-change",
                        QC_VALUES(QC_INT(lot_id), QC_TEXT(change->reference), QC_TEXT(lines),
                                  QC_INT(change->approval_id)),
                        error) != 0;
}

gboolean
qc_db_get_criteria_change(QcDb *db, gint64 lot_id, QcCriteriaChange **change, GError **error)
{
    g_auto(QcQuery) query = qc_query_start(db, "get-criteria-change", QC_VALUES(QC_INT(lot_id)));

    *change = NULL;
    if (qc_query_next(&query)) {
        *change = g_new(QcCriteriaChange, 1);
        (*change)->reference = qc_query_dup(&query);
        (*change)->differences = g_strsplit(qc_query_text(&query), "\n", -1);
        (*change)->approval_id = qc_query_int(&query);
        (*change)->approved_by = qc_query_dup(&query);
    }
    return qc_query_check(&query, error);
}
