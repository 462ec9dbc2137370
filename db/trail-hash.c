/* Stored hashes depend on every byte that this file feeds in. docs/audit.md gives the format. */
#include "db/trail.h"

static void
add_number(GChecksum *checksum, guint64 number)
{
    guint64 big_endian = GUINT64_TO_BE(number);

    g_checksum_update(checksum, (const guchar *)&big_endian, sizeof big_endian);
}

static void
add_bytes(GChecksum *checksum, const void *bytes, size_t length)
{
    add_number(checksum, length);
    g_checksum_update(checksum, bytes, (gssize)length);
}

static void
add_text(GChecksum *checksum, const char *text)
{
    add_bytes(checksum, text, text != NULL ? strlen(text) : 0);
}

static void
add_value(GChecksum *checksum, sqlite3_stmt *row, int column)
{
    int type = sqlite3_column_type(row, column);

    add_number(checksum, type);
    if (type == SQLITE_INTEGER) {
        add_number(checksum, sqlite3_column_int64(row, column));
    } else if (type == SQLITE_FLOAT) {
        double real = sqlite3_column_double(row, column);
        guint64 bits;

        memcpy(&bits, &real, sizeof bits);
        add_number(checksum, bits);
    } else {
        const void *bytes = sqlite3_column_blob(row, column);

        add_bytes(checksum, bytes, sqlite3_column_bytes(row, column));
    }
}

GChecksum *
qc_trail_hash_entry(const char *previous_hash, const QcAuditEntry *entry)
{
    GChecksum *checksum = g_checksum_new(G_CHECKSUM_SHA256);

    add_text(checksum, previous_hash);
    add_number(checksum, entry->sequence);
    add_number(checksum, entry->stored_at);
    add_text(checksum, entry->operator_name);
    add_text(checksum, entry->station);
    add_number(checksum, entry->lot_id);
    add_text(checksum, entry->action);
    add_text(checksum, entry->added);
    if (entry->confirmed)
        add_text(checksum, "confirmed");
    return checksum;
}

gboolean
qc_trail_hash_row(QcDb *db, GChecksum *checksum, QcRowRef row, GError **error)
{
    g_auto(QcQuery) query =
        qc_query_start_for_table(db, "make-content-query", row.table, QC_VALUES(QC_INT(row.id)));

    if (!qc_query_next(&query))
        return qc_query_check(&query, error) &&
               qc_fail(error, QC_ERROR_STORAGE, "row %" G_GINT64_FORMAT " of %s is missing", row.id,
                       row.table);
    /* Leaving out defaults keeps old hashes true when a migration adds a column. */
    for (; query.column < sqlite3_column_count(query.statement); query.column++) {
        const char *name = qc_query_text(&query);

        if (!qc_query_int(&query)) {
            add_text(checksum, name);
            add_value(checksum, query.statement, query.column);
        }
    }
    add_text(checksum, "");
    return TRUE;
}
