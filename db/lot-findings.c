#include "db/lot-findings.h"

#include "db/lots.h"
#include "db/query.h"

const char *const qc_lot_finding_names[] = {"wrong-part", "wrong-quantity", "mixed-types", NULL};
const char *const qc_lot_finding_titles[] = {"wrong part", "wrong quantity", "mixed types", NULL};

static void
finding_free(gpointer data)
{
    QcLotFinding *finding = data;

    g_free(finding->remark);
    g_free(finding->recorded_by);
    g_free(finding->withdrawal);
    g_free(finding->withdrawn_by);
    g_free(finding->withdrawal_approved_by);
    g_free(finding);
}

gboolean
qc_db_add_lot_finding(QcDb *db, gint64 lot_id, QcLotFindingKind kind, const char *remark,
                      const char *recorded_by, GError **error)
{
    g_autoptr(QcTransaction) transaction = qc_db_begin(db, QC_TRANSACTION_DURABLE, error);
    const QcValue *values =
        QC_VALUES(QC_INT(lot_id), QC_TEXT(qc_lot_finding_names[kind]), QC_TEXT(remark),
                  QC_TEXT(recorded_by), QC_INT(g_get_real_time()));

    return transaction != NULL && qc_db_check_lot_is_open(db, lot_id, error) &&
           qc_db_insert(db, "add-lot-finding", values, error) != 0 &&
           qc_transaction_commit(transaction, error);
}

gboolean
qc_db_withdraw_lot_finding(QcDb *db, gint64 finding_id, const char *reason, const char *recorded_by,
                           const char *approved_by, GError **error)
{
    const QcValue *values = QC_VALUES(QC_INT(finding_id), QC_TEXT(reason), QC_TEXT(recorded_by),
                                      QC_TEXT(approved_by), QC_INT(g_get_real_time()));

    return qc_db_insert(db, "add-lot-finding-withdrawal", values, error) != 0;
}

GPtrArray *
qc_db_list_lot_findings(QcDb *db, gint64 lot_id, GError **error)
{
    g_autoptr(GPtrArray) findings = g_ptr_array_new_with_free_func(finding_free);
    g_auto(QcQuery) query = qc_query_start(db, "list-lot-findings", QC_VALUES(QC_INT(lot_id)));

    while (qc_query_next(&query)) {
        QcLotFinding *finding = g_new0(QcLotFinding, 1);

        g_ptr_array_add(findings, finding);
        finding->number = findings->len;
        finding->id = qc_query_int(&query);
        finding->kind = qc_query_enum(&query, qc_lot_finding_names);
        finding->remark = qc_query_dup(&query);
        finding->recorded_by = qc_query_dup(&query);
        finding->recorded_at = qc_query_int(&query);
        finding->withdrawal = qc_query_dup(&query);
        finding->withdrawn_by = qc_query_dup(&query);
        finding->withdrawal_approved_by = qc_query_dup(&query);
        finding->withdrawn_at = qc_query_int(&query);
    }
    return qc_query_check(&query, error) ? g_steal_pointer(&findings) : NULL;
}

char *
qc_lot_finding_describe(const QcLotFinding *finding)
{
    GString *text = g_string_new(qc_lot_finding_titles[finding->kind]);

    g_string_append_printf(text, ": %s (%s)", finding->remark, finding->recorded_by);
    if (finding->withdrawal != NULL)
        g_string_append_printf(text, "; withdrawn: %s (%s, approved by %s)", finding->withdrawal,
                               finding->withdrawn_by, finding->withdrawal_approved_by);
    return g_string_free(text, FALSE);
}
