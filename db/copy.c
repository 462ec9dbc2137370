#include "db/copy.h"

#include "db/connection.h"
#include "db/files.h"
#include "db/query.h"
#include "db/schema.h"
#include "db/sql.h"

#include <errno.h>
#include <glib/gstdio.h>

/* A sync after each batch keeps a verdict's sync from queueing behind gigabytes of the copy. */
#define PAGES_PER_BATCH 1024
#define STEPS_BETWEEN_CANCEL_CHECKS 10000
#define JOURNAL_VERSIONS_OFFSET 18

struct QcCopy {
    QcDb *db;
    GCancellable *cancellable;
};

static QcDb *
connect_to_file(const char *name, const char *path, const char *parameters, GError **error)
{
    g_autofree char *real = qc_db_file_resolve(path);
    g_autofree char *escaped = g_uri_escape_string(real, "/", FALSE);
    g_autofree char *uri = g_strconcat("file://", escaped, "?", parameters, NULL);

    return qc_db_connect(name, uri, error);
}

/* Leaves a read transaction open, which the connection's end closes. */
static QcDb *
open_snapshot(const char *path, const char *parameters, gboolean alone, GError **error)
{
    g_autoptr(QcDb) db = connect_to_file(path, path, parameters, error);
    g_auto(GStrv) migrations = qc_sql_load_migrations();
    gint64 version;

    if (db == NULL || !qc_schema_check_header(db, migrations, error))
        return NULL;
    /* A log that was here before us stays as it is: it may be all that is left of a crash. */
    sqlite3_db_config(db->sqlite, SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, qc_db_file_has_log(path), NULL);
    if ((alone && !qc_db_execute(db, "read-alone", error)) ||
        !qc_db_execute(db, "begin-read", error) ||
        !qc_schema_read_version(db, migrations, &version, error))
        return NULL;
    return g_steal_pointer(&db);
}

static QcDb *
open_source(const char *path, GError **error)
{
    g_autofree char *real = qc_db_file_resolve(path);
    g_autofree char *folder = g_path_get_dirname(real);
    g_autoptr(GError) cause = NULL;
    GStatBuf status;

    if (g_stat(path, &status) != 0) {
        qc_fail(error, errno == EACCES ? QC_ERROR_STORAGE : QC_ERROR_INPUT,
                "%s: cannot read the database: %s; check its name", path, g_strerror(errno));
        return NULL;
    }
    if (!S_ISREG(status.st_mode) || status.st_size == 0) {
        qc_fail(error, QC_ERROR_INPUT, "%s holds no database; check its name", path);
        return NULL;
    }
    /* Side files cannot be made here, or would be read-only and block later writers. */
    if ((g_access(path, W_OK) != 0 || g_access(folder, W_OK) != 0) && !qc_db_file_has_log(path))
        return open_snapshot(path, "immutable=1", FALSE, error);

    QcDb *db = open_snapshot(path, "", FALSE, &cause);

    /* On a full disk nobody can make the log's shared index, but a sole reader needs none. */
    if (db == NULL && qc_db_file_is_short_of_room(path))
        db = open_snapshot(path, "", TRUE, NULL);
    if (db == NULL)
        g_propagate_error(error, g_steal_pointer(&cause));
    return db;
}

static sqlite3_file *
get_file(QcDb *db)
{
    sqlite3_file *file = NULL;

    sqlite3_file_control(db->sqlite, "main", SQLITE_FCNTL_FILE_POINTER, &file);
    return file;
}

static gboolean
copy_pages(QcDb *source, QcDb *target, gboolean synced, GCancellable *cancellable, GError **error)
{
    sqlite3_backup *backup = sqlite3_backup_init(target->sqlite, "main", source->sqlite, "main");
    int code = backup != NULL ? SQLITE_OK : sqlite3_extended_errcode(target->sqlite);

    while (code == SQLITE_OK && !g_cancellable_is_cancelled(cancellable)) {
        code = sqlite3_backup_step(backup, PAGES_PER_BATCH);
        if (code == SQLITE_OK && synced)
            code = get_file(target)->pMethods->xSync(get_file(target), SQLITE_SYNC_NORMAL);
    }
    sqlite3_backup_finish(backup);
    if (g_cancellable_set_error_if_cancelled(cancellable, error))
        return FALSE;
    if (code == SQLITE_DONE)
        return TRUE;

    gboolean unreadable = (code & 0xff) == SQLITE_CORRUPT || code == SQLITE_IOERR_READ ||
                          code == SQLITE_IOERR_CORRUPTFS;

    return qc_db_fail(unreadable ? source : target, code, error);
}

/* The header came from a database in WAL mode, which cannot be read without making side files. */
static gboolean
leave_wal_mode(QcDb *db, GError **error)
{
    static const guint8 rollback_journal[] = {1, 1};
    sqlite3_file *file = get_file(db);
    int code = file->pMethods->xWrite(file, rollback_journal, sizeof rollback_journal,
                                      JOURNAL_VERSIONS_OFFSET);

    return code == SQLITE_OK || qc_db_fail(db, code, error);
}

static gboolean
write_file(const char *source_path, const char *path, const char *name, GCancellable *cancellable,
           GError **error)
{
    g_autoptr(QcDb) source = open_source(source_path, error);
    g_autoptr(QcDb) target = source != NULL ? connect_to_file(name, path, "", error) : NULL;

    return target != NULL && qc_db_execute(target, "configure-copy", error) &&
           copy_pages(source, target, TRUE, cancellable, error) && leave_wal_mode(target, error);
}

static int
is_cancelled(void *cancellable)
{
    return g_cancellable_is_cancelled(cancellable);
}

QcCopy *
qc_copy_make(const char *source, const char *path, const char *name, GCancellable *cancellable,
             GError **error)
{
    g_autoptr(QcCopy) copy = g_new0(QcCopy, 1);

    if (!write_file(source, path, name, cancellable, error))
        return NULL;
    copy->cancellable = cancellable;
    copy->db = connect_to_file(name, path, "", error);
    if (copy->db == NULL || !qc_db_execute(copy->db, "configure-copy", error))
        return NULL;
    return g_steal_pointer(&copy);
}

void
qc_copy_free(QcCopy *copy)
{
    qc_db_free(copy->db);
    g_free(copy);
}

static gboolean
verify(QcDb *db, GCancellable *cancellable, QcCopyCheck *check, GError **error)
{
    g_auto(GStrv) problems = NULL;

    sqlite3_progress_handler(db->sqlite, STEPS_BETWEEN_CANCEL_CHECKS, is_cancelled, cancellable);
    problems = qc_db_verify(db, error);
    sqlite3_progress_handler(db->sqlite, 0, NULL, NULL);
    if (problems == NULL || g_cancellable_set_error_if_cancelled(cancellable, error))
        return FALSE;
    if (!qc_db_get_audit_head(db, &check->head, problems[0] == NULL ? error : NULL) &&
        problems[0] == NULL)
        return FALSE;
    check->problems = g_steal_pointer(&problems);
    return TRUE;
}

gboolean
qc_copy_check(QcCopy *copy, QcCopyCheck *check, GError **error)
{
    g_auto(GStrv) migrations = qc_sql_load_migrations();
    gint64 version;

    if (!qc_schema_read_version(copy->db, migrations, &version, error))
        return FALSE;
    if (version == g_strv_length(migrations))
        return verify(copy->db, copy->cancellable, check, error);

    /* The older lcdqc must still be able to open the copy, so a temporary one is migrated. */
    g_autoptr(QcDb) upgraded = qc_db_connect("a temporary copy under $TMPDIR", "", error);
    gint64 has_trail;

    if (upgraded == NULL || !copy_pages(copy->db, upgraded, FALSE, copy->cancellable, error) ||
        !qc_schema_migrate(upgraded, migrations, error) ||
        !verify(upgraded, copy->cancellable, check, error) ||
        !qc_db_select_int(copy->db, "has-audit-trail", NULL, &has_trail, error))
        return FALSE;
    /* A migration may add entries, which the copy itself does not have. */
    return !has_trail || qc_db_get_audit_head(copy->db, &check->head, error);
}

gboolean
qc_copy_note(QcCopy *copy, const char *operator_name, const char *station, const char *action,
             GError **error)
{
    g_auto(GStrv) migrations = qc_sql_load_migrations();
    g_autoptr(QcTransaction) transaction = NULL;
    gint64 has_trail;

    qc_db_set_author(copy->db, operator_name, FALSE, station);
    if (!qc_db_select_int(copy->db, "has-audit-trail", NULL, &has_trail, error) ||
        (!has_trail && !qc_schema_migrate(copy->db, migrations, error)))
        return FALSE;
    transaction = qc_db_begin(copy->db, QC_TRANSACTION_WRITE, error);
    return transaction != NULL && qc_trail_add_note(copy->db, action, error) &&
           qc_transaction_commit(transaction, error);
}
