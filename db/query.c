#include "db/query.h"

#include "criteria/names.h"
#include "db/connection.h"

#include <math.h>

const char *
qc_db_get_sql(QcDb *db, const char *name)
{
    const char *sql = g_hash_table_lookup(db->queries, name);

    if (sql == NULL)
        g_error("no query is named %s", name);
    return sql;
}

static int
bind_value(sqlite3_stmt *statement, int index, const QcValue *value)
{
    switch (value->type) {
    case SQLITE_INTEGER:
        return sqlite3_bind_int64(statement, index, value->integer);
    case SQLITE_FLOAT:
        return sqlite3_bind_double(statement, index, value->real);
    case SQLITE_BLOB:
        return sqlite3_bind_blob64(statement, index, value->text, value->integer, SQLITE_STATIC);
    default:
        return sqlite3_bind_text(statement, index, value->text, -1, SQLITE_STATIC);
    }
}

QcQuery
qc_query_start(QcDb *db, const char *name, const QcValue *values)
{
    QcQuery query = {.db = db, .name = name};
    int code = SQLITE_OK;

    /* A statement leaves the cache while in use, so a query may run inside itself. */
    if (!g_hash_table_steal_extended(db->statements, name, NULL, (gpointer *)&query.statement))
        code = sqlite3_prepare_v2(db->sqlite, qc_db_get_sql(db, name), -1, &query.statement, NULL);
    for (int i = 0; code == SQLITE_OK && values != NULL && values[i].type != 0; i++)
        code = bind_value(query.statement, i + 1, &values[i]);
    if (code != SQLITE_OK)
        qc_db_fail(db, code, &query.error);
    return query;
}

QcQuery
qc_query_start_for_table(QcDb *db, const char *maker, const char *table, const QcValue *values)
{
    g_autofree char *name = g_strjoin(":", maker, table, NULL);

    if (!g_hash_table_contains(db->queries, name)) {
        g_auto(QcQuery) making = qc_query_start(db, maker, QC_VALUES(QC_TEXT(table)));
        const char *sql = qc_query_next(&making) ? qc_query_text(&making) : NULL;
        QcQuery failed = {.db = db};

        if (sql == NULL) {
            if (qc_query_check(&making, &failed.error))
                qc_fail(&failed.error, QC_ERROR_STORAGE, "table %s is missing", table);
            return failed;
        }
        g_hash_table_insert(db->queries, g_strdup(name), g_strdup(sql));
    }
    return qc_query_start(db, g_intern_string(name), values);
}

void
qc_query_clear(QcQuery *query)
{
    g_clear_error(&query->error);
    if (query->statement == NULL)
        return;
    sqlite3_reset(query->statement);
    sqlite3_clear_bindings(query->statement);
    g_hash_table_insert(query->db->statements, (gpointer)query->name,
                        g_steal_pointer(&query->statement));
}

gboolean
qc_query_next(QcQuery *query)
{
    if (query->error != NULL)
        return FALSE;

    int code = sqlite3_step(query->statement);

    query->column = 0;
    if (code != SQLITE_ROW && code != SQLITE_DONE)
        qc_db_fail(query->db, code, &query->error);
    return code == SQLITE_ROW;
}

gboolean
qc_query_check(const QcQuery *query, GError **error)
{
    if (query->error != NULL)
        g_propagate_error(error, g_error_copy(query->error));
    return query->error == NULL;
}

gboolean
qc_query_expect_row(QcQuery *query, GError **error)
{
    if (qc_query_next(query))
        return TRUE;
    return qc_query_check(query, error) && qc_db_fail(query->db, SQLITE_CORRUPT, error);
}

gint64
qc_query_int(QcQuery *query)
{
    return sqlite3_column_int64(query->statement, query->column++);
}

double
qc_query_real(QcQuery *query)
{
    int column = query->column++;

    if (sqlite3_column_type(query->statement, column) == SQLITE_NULL)
        return NAN;
    return sqlite3_column_double(query->statement, column);
}

const char *
qc_query_text(QcQuery *query)
{
    return (const char *)sqlite3_column_text(query->statement, query->column++);
}

char *
qc_query_dup(QcQuery *query)
{
    return g_strdup(qc_query_text(query));
}

int
qc_query_enum(QcQuery *query, const char *const *names)
{
    int value = qc_names_find(names, qc_query_text(query));

    if (value < 0 && query->error == NULL)
        qc_db_fail(query->db, SQLITE_CORRUPT, &query->error);
    return MAX(value, 0);
}

gboolean
qc_db_select_int(QcDb *db, const char *name, const QcValue *values, gint64 *result, GError **error)
{
    g_auto(QcQuery) query = qc_query_start(db, name, values);

    *result = qc_query_next(&query) ? qc_query_int(&query) : 0;
    return qc_query_check(&query, error);
}

static gint64
insert(QcDb *db, const char *name, const QcValue *values, GError **error)
{
    g_auto(QcQuery) query = qc_query_start(db, name, values);
    guint n_rows = db->trail.rows->len;

    qc_query_next(&query);
    if (qc_query_check(&query, error))
        return sqlite3_last_insert_rowid(db->sqlite);
    g_array_set_size(db->trail.rows, n_rows);
    return 0;
}

gint64
qc_db_insert(QcDb *db, const char *name, const QcValue *values, GError **error)
{
    if (db->transaction != NULL)
        return insert(db, name, values, error);

    g_autoptr(QcTransaction) transaction = qc_db_begin(db, QC_TRANSACTION_DURABLE, error);
    gint64 id = transaction != NULL ? insert(db, name, values, error) : 0;

    return id != 0 && qc_transaction_commit(transaction, error) ? id : 0;
}

gboolean
qc_db_execute(QcDb *db, const char *name, GError **error)
{
    int code = sqlite3_exec(db->sqlite, qc_db_get_sql(db, name), NULL, NULL, NULL);

    return code == SQLITE_OK || qc_db_fail(db, code, error);
}

GArray *
qc_db_select_ids(QcDb *db, const char *name, const QcValue *values, GError **error)
{
    g_autoptr(GArray) ids = g_array_new(FALSE, FALSE, sizeof(gint64));
    g_auto(QcQuery) query = qc_query_start(db, name, values);

    while (qc_query_next(&query)) {
        gint64 id = qc_query_int(&query);

        g_array_append_val(ids, id);
    }
    return qc_query_check(&query, error) ? g_steal_pointer(&ids) : NULL;
}
