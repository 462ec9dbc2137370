#include "tests/db/scratch.h"

#include <glib/gstdio.h>
#include <sqlite3.h>

static void
set_up(Scratch *scratch, gconstpointer data)
{
    g_autoptr(GError) error = NULL;

    scratch->folder = g_dir_make_tmp("lcdqc-test-XXXXXX", NULL);
    scratch->path = g_build_filename(scratch->folder, "qc.db", NULL);
    scratch->db = scratch_open(scratch->path);
    scratch->part = qc_part_load("PC2004LRU-AWT-H-Q", &error);
    g_assert_no_error(error);
    scratch->lot = scratch_new_lot(scratch, "L1", 5);
    qc_db_add_lot(scratch->db, scratch->lot, scratch->part, &error);
    g_assert_no_error(error);
}

static void
remove_tree(const char *path)
{
    g_autoptr(GDir) folder = g_dir_open(path, 0, NULL);
    const char *name;

    while (folder != NULL && (name = g_dir_read_name(folder)) != NULL) {
        g_autofree char *child = g_build_filename(path, name, NULL);

        remove_tree(child);
    }
    g_assert_no_errno(g_remove(path));
}

static void
tear_down(Scratch *scratch, gconstpointer data)
{
    qc_lot_free(scratch->lot);
    qc_part_free(scratch->part);
    qc_db_free(scratch->db);
    remove_tree(scratch->folder);
    g_free(scratch->path);
    g_free(scratch->folder);
}

void
scratch_add_test(const char *name, ScratchTest test, gconstpointer data)
{
    g_test_add(name, Scratch, data, set_up, test, tear_down);
}

QcDb *
scratch_open(const char *path)
{
    g_autoptr(GError) error = NULL;
    QcDb *db = qc_db_open(path, &error);

    g_assert_no_error(error);
    return db;
}

QcLot *
scratch_new_lot(const Scratch *scratch, const char *name, int size)
{
    const QcSeverity normal[QC_N_CLASSES] = {0};
    QcLot *lot = qc_lot_new();

    lot->code = g_strdup(name);
    lot->supplier = g_strdup("supplier-1");
    lot->station = g_strdup("station-1");
    lot->opened_by = g_strdup("inspector-1");
    lot->simulated = TRUE;
    g_assert_true(qc_plan_look_up(&lot->plan, &scratch->part->scheme, size, normal, NULL));
    return lot;
}

QcRun *
scratch_new_run(const QcLot *lot, const char *serial)
{
    QcRun *run = qc_run_new();

    run->lot_id = lot->id;
    run->serial = g_strdup(serial);
    run->operator_name = g_strdup("inspector-1");
    run->station = g_strdup("station-1");
    run->bench = g_strdup("sim");
    run->visual = g_strdup("sim");
    return run;
}

QcRun *
scratch_start(QcDb *db, const QcLot *lot, const char *serial)
{
    g_autoptr(GError) error = NULL;
    QcRun *run = scratch_new_run(lot, serial);

    qc_db_start_run(db, run, &error);
    g_assert_no_error(error);
    return run;
}

void
scratch_finish(QcDb *db, QcRun *run, QcVerdict verdict)
{
    g_autoptr(GError) error = NULL;

    run->verdict = verdict;
    run->defect_class = verdict == QC_VERDICT_FAIL ? QC_CLASS_MAJOR : QC_CLASS_NONE;
    run->ended_at = g_get_real_time();
    qc_db_finish_run(db, run, &error);
    g_assert_no_error(error);
}

void
scratch_test_unit(Scratch *scratch, const char *serial, QcVerdict verdict)
{
    g_autoptr(QcRun) run = scratch_start(scratch->db, scratch->lot, serial);

    scratch_finish(scratch->db, run, verdict);
}

void
scratch_reject_lot(Scratch *scratch)
{
    g_autoptr(GError) error = NULL;

    scratch_test_unit(scratch, "BAD", QC_VERDICT_FAIL);
    qc_db_close_lot(scratch->db, scratch->lot, QC_DECISION_REJECT, "inspector-2", &error);
    g_assert_no_error(error);
}

static int
keep_first_column(void *result, int n_columns, char **values, char **names)
{
    *(gint64 *)result = g_ascii_strtoll(values[0], NULL, 10);
    return 0;
}

static int
run_sql(const char *path, const char *sql, gint64 *result)
{
    sqlite3 *sqlite;

    g_assert_cmpint(sqlite3_open(path, &sqlite), ==, SQLITE_OK);
    sqlite3_extended_result_codes(sqlite, TRUE);

    int code = sqlite3_exec(sqlite, sql, keep_first_column, result, NULL);

    sqlite3_close(sqlite);
    return code;
}

int
scratch_run_sql(const char *path, const char *sql)
{
    gint64 ignored;

    return run_sql(path, sql, &ignored);
}

gint64
scratch_select_int(const char *path, const char *sql)
{
    gint64 result = -1;

    g_assert_cmpint(run_sql(path, sql, &result), ==, SQLITE_OK);
    return result;
}

char *
scratch_describe_folder(const Scratch *scratch)
{
    g_autoptr(GDir) folder = g_dir_open(scratch->folder, 0, NULL);
    GString *description = g_string_new(NULL);
    const char *name;

    while ((name = g_dir_read_name(folder)) != NULL) {
        g_autoptr(GFile) file = g_file_new_build_filename(scratch->folder, name, NULL);
        g_autoptr(GBytes) bytes = g_file_load_bytes(file, NULL, NULL, NULL);
        g_autofree char *checksum = g_compute_checksum_for_bytes(G_CHECKSUM_SHA256, bytes);

        g_string_append_printf(description, "%s %s\n", name, checksum);
    }
    return g_string_free(description, FALSE);
}

void
scratch_expect_error(GError **error, QcError code, const char *words)
{
    g_assert_error(*error, QC_ERROR, (int)code);
    if (strstr((*error)->message, words) == NULL)
        g_error("'%s' does not say '%s'", (*error)->message, words);
    g_clear_error(error);
}
