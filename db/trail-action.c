/* Works out from a transaction's rows what was done, and to which lot. */
#include "db/connection.h"

#define MAX_DESCRIBED_ROWS 3
#define MAX_SUMMARY_CHARACTERS 200
#define MAX_PARENTS_TO_LOT 4

/* The name of the table's describe-* query, or NULL. */
static const char *
find_description(QcDb *db, const char *table)
{
    g_autofree char *name = g_strconcat("describe-", table, NULL);

    return g_hash_table_contains(db->queries, name) ? g_intern_string(name) : NULL;
}

gboolean
qc_trail_is_step(QcDb *db, const GArray *rows)
{
    for (guint i = 0; i < rows->len; i++) {
        if (find_description(db, g_array_index(rows, QcRowRef, i).table) != NULL)
            return FALSE;
    }

    const char *first = g_array_index(rows, QcRowRef, 0).table;

    return g_str_equal(first, "steps") || g_str_equal(first, "draws");
}

static char *
summarize(QcDb *db, QcRowRef row, GError **error)
{
    g_auto(QcQuery) query =
        qc_query_start_for_table(db, "make-summary-query", row.table, QC_VALUES(QC_INT(row.id)));
    const char *text = qc_query_expect_row(&query, error) ? qc_query_text(&query) : NULL;

    if (text == NULL)
        return NULL;
    return g_utf8_substring(text, 0, MIN(g_utf8_strlen(text, -1), MAX_SUMMARY_CHARACTERS));
}

static gboolean
append_description(QcDb *db, const char *name, gint64 id, GString *action, int *described,
                   GError **error)
{
    g_auto(QcQuery) query = qc_query_start(db, name, QC_VALUES(QC_INT(id)));

    if (qc_query_next(&query) && ++*described <= MAX_DESCRIBED_ROWS)
        g_string_append_printf(action, "%s%s", action->len > 0 ? "; " : "", qc_query_text(&query));
    return qc_query_check(&query, error);
}

/* Rows without a description are taken as details of those that have one. Where none has, the text
 * columns of the first row must do. */
char *
qc_trail_describe(QcDb *db, const GArray *rows, GError **error)
{
    g_autoptr(GString) action = g_string_new(NULL);
    int described = 0;

    for (guint i = 0; i < rows->len; i++) {
        QcRowRef row = g_array_index(rows, QcRowRef, i);
        const char *name = find_description(db, row.table);

        if (name != NULL && !append_description(db, name, row.id, action, &described, error))
            return NULL;
    }
    if (action->len == 0)
        return summarize(db, g_array_index(rows, QcRowRef, 0), error);
    if (described > MAX_DESCRIBED_ROWS)
        g_string_append_printf(action, "; and %d more", described - MAX_DESCRIBED_ROWS);
    return g_string_free(g_steal_pointer(&action), FALSE);
}

static gboolean
climb(QcDb *db, QcRowRef row, int parents_left, gint64 *lot_id, GError **error)
{
    if (g_str_equal(row.table, "lots"))
        *lot_id = row.id;
    if (*lot_id != 0 || parents_left == 0)
        return TRUE;

    g_auto(QcQuery) query =
        qc_query_start_for_table(db, "make-parents-query", row.table, QC_VALUES(QC_INT(row.id)));

    while (*lot_id == 0 && qc_query_next(&query)) {
        QcRowRef parent = {.table = g_intern_string(qc_query_text(&query))};

        parent.id = qc_query_int(&query);
        if (parent.id != 0 && !climb(db, parent, parents_left - 1, lot_id, error))
            return FALSE;
    }
    return qc_query_check(&query, error);
}

gboolean
qc_trail_find_lot(QcDb *db, QcRowRef row, gint64 *lot_id, GError **error)
{
    *lot_id = 0;
    return climb(db, row, MAX_PARENTS_TO_LOT, lot_id, error);
}
