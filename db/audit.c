#include "db/audit.h"

#include "db/connection.h"
#include "db/query.h"

#define MIN_HASH_DIGITS 16

gboolean
qc_db_visit_audit(QcDb *db, gint64 lot_id, QcAuditVisitor visit, gpointer data, GError **error)
{
    g_auto(QcQuery) query =
        lot_id != 0 ? qc_query_start(db, "list-lot-audit-entries", QC_VALUES(QC_INT(lot_id)))
                    : qc_query_start(db, "list-audit-entries", NULL);

    while (qc_query_next(&query)) {
        QcAuditEntry entry;

        entry.sequence = qc_query_int(&query);
        entry.stored_at = qc_query_int(&query);
        entry.operator_name = qc_query_text(&query);
        entry.station = qc_query_text(&query);
        entry.lot_id = qc_query_int(&query);
        entry.lot = qc_query_text(&query);
        entry.action = qc_query_text(&query);
        entry.added = qc_query_text(&query);
        entry.hash = qc_query_text(&query);
        entry.confirmed = qc_query_int(&query) != 0;
        /* A page that belongs to another table has fewer columns. */
        if (entry.operator_name == NULL || entry.station == NULL || entry.action == NULL ||
            entry.added == NULL || entry.hash == NULL)
            return qc_db_fail(db, SQLITE_CORRUPT, error);
        visit(&entry, data);
    }
    return qc_query_check(&query, error);
}

GHashTable *
qc_db_get_confirmations(QcDb *db, gint64 lot_id, GError **error)
{
    g_autoptr(GHashTable) names = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_auto(QcQuery) query = qc_query_start(db, "list-confirmed-names", QC_VALUES(QC_INT(lot_id)));

    while (qc_query_next(&query)) {
        char *name = qc_query_dup(&query);
        QcConfirmation how =
            qc_query_int(&query) != 0 ? QC_CONFIRMED_ALWAYS : QC_CONFIRMED_AT_TIMES;

        g_hash_table_insert(names, name, GINT_TO_POINTER(how));
    }
    return qc_query_check(&query, error) ? g_steal_pointer(&names) : NULL;
}

gboolean
qc_db_get_audit_head(QcDb *db, QcAuditHead *head, GError **error)
{
    g_auto(QcQuery) query = qc_query_start(db, "get-audit-head", NULL);

    *head = (QcAuditHead){0};
    if (qc_query_next(&query)) {
        head->sequence = qc_query_int(&query);
        g_strlcpy(head->hash, qc_query_text(&query), sizeof head->hash);
    }
    return qc_query_check(&query, error);
}

gboolean
qc_db_find_audit_hash(QcDb *db, const char *digits, gint64 *sequence, GError **error)
{
    size_t length = strspn(digits, "0123456789abcdefABCDEF");

    if (digits[length] != '\0' || length < MIN_HASH_DIGITS || length > QC_AUDIT_HASH_DIGITS)
        return qc_fail(
            error, QC_ERROR_INPUT,
            "'%s' is not an audit hash; give its %d hex digits, or at least the first %d", digits,
            QC_AUDIT_HASH_DIGITS, MIN_HASH_DIGITS);
    return qc_db_select_int(db, "find-audit-hash", QC_VALUES(QC_TEXT(digits)), sequence, error);
}
