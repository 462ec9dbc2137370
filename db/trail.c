/* Notes the rows that a transaction adds, and chains an entry for them before it commits. */
#include "db/connection.h"

/* SQLite's hook also sees the rows that triggers and migrations add. */
static void
note_row(void *data, int operation, G_GNUC_UNUSED const char *schema, const char *table,
         sqlite3_int64 id)
{
    QcTrail *trail = data;
    QcRowRef row = {g_intern_string(table), id};

    if (operation == SQLITE_INSERT)
        g_array_append_val(trail->rows, row);
}

void
qc_trail_start(QcDb *db)
{
    db->trail.rows = g_array_new(FALSE, FALSE, sizeof(QcRowRef));
    qc_db_set_author(db, g_get_user_name(), FALSE, g_get_host_name());
    sqlite3_update_hook(db->sqlite, note_row, &db->trail);
}

void
qc_trail_clear(QcTrail *trail)
{
    g_free(trail->operator_name);
    g_free(trail->station);
    g_free(trail->action);
    g_clear_pointer(&trail->rows, g_array_unref);
    g_clear_pointer(&trail->records, g_hash_table_unref);
}

static void
replace(char **field, const char *text)
{
    g_free(*field);
    *field = g_strdup(text);
}

void
qc_db_set_author(QcDb *db, const char *operator_name, gboolean confirmed, const char *station)
{
    db->trail.confirmed = confirmed;
    replace(&db->trail.operator_name, operator_name);
    replace(&db->trail.station, station);
}

void
qc_db_set_action(QcDb *db, const char *action)
{
    g_return_if_fail(db->transaction != NULL);
    replace(&db->trail.action, action);
}

GHashTable *
qc_trail_get_records(QcDb *db, GError **error)
{
    if (db->trail.records != NULL)
        return db->trail.records;

    g_autoptr(GHashTable) tables = g_hash_table_new(NULL, NULL);
    g_auto(QcQuery) query = qc_query_start(db, "list-record-tables", NULL);

    while (qc_query_next(&query))
        g_hash_table_add(tables, (gpointer)g_intern_string(qc_query_text(&query)));
    if (qc_query_check(&query, error))
        db->trail.records = g_steal_pointer(&tables);
    return db->trail.records;
}

gboolean
qc_trail_adopt(QcDb *db, GError **error)
{
    GHashTable *records = qc_trail_get_records(db, error);
    g_autoptr(GList) tables = records != NULL ? g_hash_table_get_keys(records) : NULL;

    g_array_set_size(db->trail.rows, 0);
    for (GList *table = tables; table != NULL; table = table->next) {
        g_auto(QcQuery) query = qc_query_start_for_table(db, "make-ids-query", table->data, NULL);

        while (qc_query_next(&query))
            note_row(&db->trail, SQLITE_INSERT, NULL, table->data, qc_query_int(&query));
        if (!qc_query_check(&query, error))
            return FALSE;
    }
    qc_db_set_action(db, "began the trail with the records that were there before it");
    db->trail.adopting = TRUE;
    return records != NULL;
}

static char *
name_rows(const GArray *rows)
{
    GString *text = g_string_new(NULL);

    for (guint i = 0; i < rows->len; i++) {
        const QcRowRef *first = &g_array_index(rows, QcRowRef, i);
        const QcRowRef *last = first;

        for (; i + 1 < rows->len && last[1].table == last->table && last[1].id == last->id + 1; i++)
            last++;
        g_string_append_printf(text, "%s%s:%" G_GINT64_FORMAT, text->len > 0 ? " " : "",
                               first->table, first->id);
        if (last != first)
            g_string_append_printf(text, "-%" G_GINT64_FORMAT, last->id);
    }
    return g_string_free(text, FALSE);
}

/* @action is NULL for what the rows give. */
static gboolean
add_entry(QcDb *db, const GArray *rows, gint64 lot_id, const char *action, GError **error)
{
    g_autofree char *words = action != NULL ? g_strdup(action) : qc_trail_describe(db, rows, error);
    g_autofree char *added = name_rows(rows);
    guint8 hash[QC_HASH_BYTES];
    gsize hash_size = sizeof hash;
    QcAuditHead head;

    if (words == NULL || !qc_db_get_audit_head(db, &head, error))
        return FALSE;

    const QcAuditEntry entry = {
        .sequence = head.sequence + 1,
        .stored_at = g_get_real_time(),
        .operator_name = db->trail.operator_name,
        .station = db->trail.station,
        .lot_id = lot_id,
        .action = words,
        .added = added,
        .confirmed = db->trail.confirmed,
    };
    g_autoptr(GChecksum) checksum = qc_trail_hash_entry(head.hash, &entry);

    for (guint i = 0; i < rows->len; i++) {
        if (!qc_trail_hash_row(db, checksum, g_array_index(rows, QcRowRef, i), error))
            return FALSE;
    }
    g_checksum_get_digest(checksum, hash, &hash_size);
    return qc_db_insert(db, entry.confirmed ? "add-confirmed-audit-entry" : "add-audit-entry",
                        QC_VALUES(QC_INT(entry.sequence), QC_INT(entry.stored_at),
                                  QC_TEXT(entry.operator_name), QC_TEXT(entry.station),
                                  QC_INT(lot_id), QC_TEXT(words), QC_TEXT(added),
                                  QC_BLOB(hash, sizeof hash)),
                        error) != 0;
}

gboolean
qc_trail_add_note(QcDb *db, const char *action, GError **error)
{
    g_autoptr(GArray) no_rows = g_array_new(FALSE, FALSE, sizeof(QcRowRef));

    return add_entry(db, no_rows, 0, action, error);
}

/* A transaction that writes to several lots, as an import does, gets an entry for each in turn. */
static gboolean
add_entry_per_lot(QcDb *db, const GArray *rows, GError **error)
{
    g_autoptr(GArray) batch = g_array_new(FALSE, FALSE, sizeof(QcRowRef));
    gint64 batch_lot = 0;

    for (guint i = 0; i < rows->len; i++) {
        QcRowRef row = g_array_index(rows, QcRowRef, i);
        gint64 lot;

        if (!qc_trail_find_lot(db, row, &lot, error))
            return FALSE;
        if (lot != 0 && batch_lot != 0 && lot != batch_lot) {
            if (!add_entry(db, batch, batch_lot, db->trail.action, error))
                return FALSE;
            g_array_set_size(batch, 0);
        }
        batch_lot = lot != 0 ? lot : batch_lot;
        g_array_append_val(batch, row);
    }
    return add_entry(db, batch, batch_lot, db->trail.action, error);
}

gboolean
qc_trail_seal(QcDb *db, GError **error)
{
    QcTrail *trail = &db->trail;

    if (trail->rows->len == 0)
        return TRUE;
    /* SQLite rolls everything back on a full disk; the entry must not commit on its own. */
    if (sqlite3_get_autocommit(db->sqlite))
        return qc_db_fail(db, SQLITE_IOERR, error);

    g_autoptr(GArray) rows = g_array_new(FALSE, FALSE, sizeof(QcRowRef));
    GHashTable *records = qc_trail_get_records(db, error);

    if (records == NULL)
        return FALSE;
    for (guint i = 0; i < trail->rows->len; i++) {
        if (g_hash_table_contains(records, g_array_index(trail->rows, QcRowRef, i).table))
            g_array_append_val(rows, g_array_index(trail->rows, QcRowRef, i));
    }
    if (rows->len == 0)
        return TRUE;
    if (trail->adopting)
        return add_entry(db, rows, 0, trail->action, error);
    /* Most entries are steps, so they are kept short and out of the lots' index. */
    if (trail->action == NULL && qc_trail_is_step(db, rows))
        return add_entry(db, rows, 0, "step", error);
    return add_entry_per_lot(db, rows, error);
}

void
qc_trail_reset(QcTrail *trail)
{
    g_array_set_size(trail->rows, 0);
    g_clear_pointer(&trail->action, g_free);
    trail->adopting = FALSE;
}
