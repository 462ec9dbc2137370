/* Runs the named queries of db/queries. Private to db/.
 *
 *     g_auto(QcQuery) query = qc_query_start(db, "list-runs", QC_VALUES(QC_INT(lot->id)));
 *
 *     while (qc_query_next(&query))
 *         use(qc_query_int(&query));
 *     return qc_query_check(&query, error);
 */
#pragma once

#include "db/db.h"

#include <sqlite3.h>

typedef struct {
    int type; /* SQLITE_INTEGER, _FLOAT, _TEXT or _BLOB; 0 ends a list */
    gint64 integer;
    double real;      /* NAN is stored as NULL */
    const char *text; /* borrowed for the life of the query; may be NULL */
} QcValue;

#define QC_INT(value) ((QcValue){.type = SQLITE_INTEGER, .integer = (value)})
#define QC_BOOL(value) QC_INT((value) != FALSE)
#define QC_REAL(value) ((QcValue){.type = SQLITE_FLOAT, .real = (value)})
#define QC_TEXT(value) ((QcValue){.type = SQLITE_TEXT, .text = (value)})
#define QC_BLOB(bytes, size) \
    ((QcValue){.type = SQLITE_BLOB, .text = (const char *)(bytes), .integer = (size)})
#define QC_VALUES(...) ((const QcValue[]){__VA_ARGS__, {0}})

/* Keeps its first error and gives no rows after it, so that one check at the end is enough. */
typedef struct {
    QcDb *db;
    const char *name;
    sqlite3_stmt *statement;
    int column;
    GError *error;
} QcQuery;

/* @name is a string literal. @values is NULL for a query without parameters. */
QcQuery qc_query_start(QcDb *db, const char *name, const QcValue *values);
/* Runs the query that the query @maker writes for @table. */
QcQuery qc_query_start_for_table(QcDb *db, const char *maker, const char *table,
                                 const QcValue *values);
void qc_query_clear(QcQuery *query);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(QcQuery, qc_query_clear)

gboolean qc_query_next(QcQuery *query);
gboolean qc_query_check(const QcQuery *query, GError **error);
/* Moves to a row that only damage can have removed. */
gboolean qc_query_expect_row(QcQuery *query, GError **error);

/* Each reads the row's next column. NULL reads as 0, NAN or NULL. */
gint64 qc_query_int(QcQuery *query);
double qc_query_real(QcQuery *query);
const char *qc_query_text(QcQuery *query); /* valid until the next row */
char *qc_query_dup(QcQuery *query);
int qc_query_enum(QcQuery *query, const char *const *names);

/* The first column of the first row; 0 if there is no row. */
gboolean qc_db_select_int(QcDb *db, const char *name, const QcValue *values, gint64 *result,
                          GError **error);

/* The first column of every row, as gint64. */
GArray *qc_db_select_ids(QcDb *db, const char *name, const QcValue *values, GError **error);

/* Every record is stored through here: in the open transaction, or else in a durable one of its
 * own, so that the audit trail covers it. Returns the row's id, or 0. */
gint64 qc_db_insert(QcDb *db, const char *name, const QcValue *values, GError **error);

/* Runs a script of one or more statements, without parameters. */
gboolean qc_db_execute(QcDb *db, const char *name, GError **error);
const char *qc_db_get_sql(QcDb *db, const char *name);
