#include "tests/power/workloads.h"

#include "db/connection.h"
#include "db/sql.h"
#include "station/answer.h"
#include "station/backup.h"
#include "station/engine.h"
#include "station/input/receiving.h"
#include "station/life/attempts.h"
#include "tests/power/shim.h"

#include <glib/gstdio.h>

#define ACTS(...) ((const Act[]){__VA_ARGS__, {NULL}})
#define TEXTS(...) ((const char *const[]){__VA_ARGS__, NULL})
#define SMALL_LOT "SMALL"
#define FAULT "idd:50"
#define SCHEMA_BEFORE_TRAIL 6
#define NEARLY_FULL_LOG_BYTES (920 * (1024 + 24L))
#define NEVER_MS 600000

static gboolean
open_database(Scene *scene, const Act *act, GError **error)
{
    return scene_look(scene, act->who, error);
}

static gboolean
end_program(Scene *scene, const Act *act, GError **error)
{
    g_clear_pointer(&scene->stations[act->who], qc_station_free);
    return TRUE;
}

static void
tell_lot(gpointer status, gpointer scene)
{
    scene_tell(scene, g_strconcat("lot ", ((QcLotStatus *)status)->lot->name, NULL));
}

static gboolean
open_lot(Scene *scene, const Act *act, GError **error)
{
    QcLotRequest request = {act->name, PART, "Supplier",
                            g_str_equal(act->name, SMALL_LOT) ? 2 : 1000};
    g_autoptr(QcLotStatus) status = qc_lot_open(scene_get_station(scene, 0), &request, error);

    if (status != NULL)
        tell_lot(status, scene);
    return status != NULL;
}

static gboolean
import_lots(Scene *scene, const Act *act, GError **error)
{
    g_autofree char *list = scene_build_path(scene, "../list.csv");
    g_autoptr(GPtrArray) lots = NULL;

    g_assert_true(g_file_set_contents_full(list,
                                           "lot,part,quantity\nI1," PART ",500\n"
                                           "I2,PG9732LRS,90\nI3," PART ",1200\n",
                                           -1, G_FILE_SET_CONTENTS_NONE, 0666, NULL));
    lots = qc_lot_import(scene_get_station(scene, 0), list, NULL,
                         &(QcLotRequest){.supplier = "Supplier"}, error);
    g_unlink(list);
    if (lots != NULL)
        g_ptr_array_foreach(lots, tell_lot, scene);
    return lots != NULL;
}

static void
hear(const QcEvent *event, gpointer scene)
{
    if (event->kind == QC_EVENT_PATTERN)
        scene_tell(scene, g_strconcat("draw ", event->run->uuid, NULL));
    if (event->kind == QC_EVENT_VERDICT)
        scene_tell_verdict(scene, event->run);
}

static gboolean
check_judged(const QcRun *run, GError **error)
{
    return (run->verdict != QC_VERDICT_ERROR && run->verdict != QC_VERDICT_ABORTED) ||
           qc_fail(error, QC_ERROR_STORAGE, "%s", run->detail);
}

static gboolean
test_unit(Scene *scene, const Act *act, GError **error)
{
    QcStation *station = scene_get_station(scene, act->who);
    QcRunRequest request = {act->lot != NULL ? act->lot : OPEN_LOT, act->name, act->visual,
                            TEXTS(act->fault)};
    g_autoptr(QcRun) run =
        qc_engine_run(station, &request, &(QcClient){hear, .data = scene}, NULL, error);

    qc_station_release_bench(station);
    return run != NULL && check_judged(run, error);
}

static gboolean
answer_checks(Scene *scene, const Act *act, GError **error)
{
    QcAnswerRequest request = {OPEN_LOT, act->name, TEXTS(QC_ALL_CHECKS)};
    g_autoptr(QcRun) run = qc_answer_checks(scene_get_station(scene, 0), &request,
                                            &(QcClient){hear, .data = scene}, NULL, error);

    return run != NULL;
}

static gboolean
void_attempt(Scene *scene, const Act *act, GError **error)
{
    QcVoidRequest request = {OPEN_LOT, act->name, .reason = "badly seated"};
    g_autoptr(QcRun) run =
        qc_attempt_void(scene_get_station(scene, 0), &request, &(QcCredentials){0}, error);

    if (run != NULL)
        scene_tell(scene, g_strconcat("void ", run->uuid, NULL));
    return run != NULL;
}

static gboolean
close_lot(Scene *scene, const Act *act, GError **error)
{
    g_autoptr(QcLotStatus) status = qc_lot_close(scene_get_station(scene, 0), act->name, error);

    if (status != NULL)
        scene_tell(scene, g_strdup_printf("closing %s %s", act->name,
                                          qc_decision_names[status->lot->decision]));
    return status != NULL;
}

static gboolean
back_up(Scene *scene, const Act *act, GError **error)
{
    g_autofree char *path = scene_build_path(scene, BACKUP_NAME);
    QcBackupRequest request = {path, .replace = g_file_test(path, G_FILE_TEST_EXISTS)};
    g_autoptr(QcBackup) backup = qc_backup_make(scene_get_station(scene, 1), &request, NULL, error);
    g_autoptr(GList) records = backup != NULL ? g_hash_table_get_keys(scene->told) : NULL;

    for (GList *record = records; record != NULL; record = record->next) {
        if (!g_str_has_prefix(record->data, IN_BACKUP))
            scene_tell(scene, g_strconcat(IN_BACKUP, record->data, NULL));
    }
    return backup != NULL;
}

static gboolean
test_on_line(Scene *scene, const Act *act, GError **error)
{
    g_autofree char *path = scene_build_path(scene, DATABASE_NAME);
    g_autofree char *key = g_uuid_string_random();
    QcMachineConfig config = {path, "sim", "inspector", .answer_deadline_ms = NEVER_MS};
    QcStart start = {OPEN_LOT, act->name, .key = key, .hold_result = TRUE};

    if (scene->machine == NULL)
        scene->machine = qc_machine_new(&config, error);
    if (scene->machine == NULL)
        return FALSE;

    const QcMachineStatus *status = qc_machine_get_status(scene->machine);

    if (!qc_machine_acknowledge(scene->machine, "plc", error) ||
        !qc_machine_clear_fault(scene->machine, "plc", error) ||
        qc_machine_start(scene->machine, "plc", &start, error) == 0)
        return FALSE;
    while (status->result == NULL)
        g_main_context_iteration(NULL, TRUE);
    if (status->result->refusal != NULL)
        return qc_fail(error, QC_ERROR_STORAGE, "%s", status->result->refusal->message);
    scene_tell_verdict(scene, status->result->run);
    return check_judged(status->result->run, error) &&
           qc_machine_acknowledge(scene->machine, "plc", error);
}

/* As a line controller's acknowledgement does, this leaves an unsynced commit in the log. */
static gboolean
start_run(Scene *scene, const Act *act, GError **error)
{
    QcDb *db = qc_station_get_db(scene_get_station(scene, act->who), error);
    g_autoptr(QcLot) lot = db != NULL ? qc_db_get_lot(db, OPEN_LOT, error) : NULL;
    g_autoptr(QcRun) run = qc_run_new();

    if (lot == NULL)
        return FALSE;
    run->lot_id = lot->id;
    run->serial = g_strdup(act->name);
    run->operator_name = g_strdup("inspector");
    run->station = g_strdup("station");
    run->bench = g_strdup("sim");
    run->visual = g_strdup("sim");
    return qc_db_start_run(db, run, error);
}

static void
look(gpointer scene)
{
    g_assert_true(scene_look(scene, 1, NULL));
}

/* The second station tells whatever it can see before each sync. */
static gboolean
watch(Scene *scene, const Act *act, GError **error)
{
    if (!scene_look(scene, 1, error))
        return FALSE;
    if (scene->watchable)
        shim_watch_syncs(look, scene);
    return TRUE;
}

/* As an export does; a checkpoint cannot go past its snapshot. */
static gboolean
begin_reading(Scene *scene, const Act *act, GError **error)
{
    QcDb *db = qc_station_get_db(scene_get_station(scene, 1), error);

    if (db != NULL && scene->reading == NULL)
        scene->reading = qc_db_begin(db, QC_TRANSACTION_READ, error);
    return scene->reading != NULL && scene_look(scene, 1, error);
}

static gboolean
end_reading(Scene *scene, const Act *act, GError **error)
{
    g_clear_pointer(&scene->reading, qc_transaction_free);
    return TRUE;
}

/* The files are as if the program had been killed then. */
static gboolean
nearly_fill_log(Scene *scene, const Act *act, GError **error)
{
    g_autofree char *log = scene_build_path(scene, DATABASE_NAME "-wal");
    GStatBuf status = {0};

    for (int i = 0; status.st_size < NEARLY_FULL_LOG_BYTES; i++) {
        g_autofree char *serial = g_strdup_printf("E%d", i);

        if (!test_unit(scene, &(Act){.name = serial, .fault = FAULT}, error))
            return FALSE;
        g_assert_no_errno(g_stat(log, &status));
    }
    return TRUE;
}

static gboolean
run_foreign_sql(Scene *scene, const Act *act, GError **error)
{
    g_autofree char *path = scene_build_path(scene, DATABASE_NAME);

    sqlite3_close(g_steal_pointer(&scene->foreign));
    return (sqlite3_open(path, &scene->foreign) == SQLITE_OK &&
            sqlite3_exec(scene->foreign, act->name, NULL, NULL, NULL) == SQLITE_OK) ||
           qc_fail(error, QC_ERROR_STORAGE, "%s", sqlite3_errmsg(scene->foreign));
}

static int
run_selected_sql(void *sqlite, int n_columns, char **values, char **names)
{
    return sqlite3_exec(sqlite, values[0], NULL, NULL, NULL);
}

/* Puts the same records into the schema of an earlier version. */
static gboolean
make_database_old(Scene *scene, const Act *act, GError **error)
{
    static const char copying_sql[] =
        "SELECT format('INSERT INTO main.%s SELECT %s FROM new.%s', name, "
        "  (SELECT group_concat(name) FROM pragma_table_info(t.name, 'main')), name) "
        "FROM main.sqlite_schema AS t WHERE type = 'table' AND name <> 'unfinished_runs'";
    g_autofree char *path = scene_build_path(scene, DATABASE_NAME);
    g_autofree char *old_path = scene_build_path(scene, "old.db");
    g_auto(GStrv) migrations = qc_sql_load_migrations();
    char *attach = sqlite3_mprintf("PRAGMA journal_mode = WAL; ATTACH %Q AS new", path);
    sqlite3 *old;

    scene_close(scene);
    g_assert_cmpint(sqlite3_open(old_path, &old), ==, SQLITE_OK);
    for (int i = 0; i < SCHEMA_BEFORE_TRAIL; i++)
        g_assert_cmpint(sqlite3_exec(old, migrations[i], NULL, NULL, NULL), ==, SQLITE_OK);
    g_assert_cmpint(sqlite3_exec(old, attach, NULL, NULL, NULL), ==, SQLITE_OK);
    g_assert_cmpint(sqlite3_exec(old, copying_sql, run_selected_sql, old, NULL), ==, SQLITE_OK);
    sqlite3_free(attach);
    sqlite3_close(old);
    g_assert_no_errno(g_rename(old_path, path));
    return TRUE;
}

gboolean
workload_go_on(Scene *scene, GError **error)
{
    g_autoptr(QcLot) lot = qc_lot_find(scene_get_station(scene, 0), OPEN_LOT, NULL);

    return (lot != NULL || open_lot(scene, &(Act){.name = OPEN_LOT}, error)) &&
           test_unit(scene, &(Act){.name = "NEXT"}, error);
}

static const Act nothing[] = {{NULL}};
static const Act stock[] = {
    {open_lot, OPEN_LOT},
    {test_unit, "PASSED"},
    {test_unit, "PENDING", .visual = "skip"},
    {open_lot, SMALL_LOT},
    {test_unit, "FAILED", .lot = SMALL_LOT, .fault = FAULT},
    {end_program},
    {NULL},
};

const Workload workloads[] = {
    {"create", ANY_SYNCS, nothing, ACTS({open_lot, OPEN_LOT})},
    {"migrate", ANY_SYNCS, ACTS({open_lot, OPEN_LOT}, {test_unit, "PASSED"}, {make_database_old}),
     ACTS({open_database})},
    {"open-lot", 3, stock, ACTS({open_lot, "NEW"})},
    {"import", 3, stock, ACTS({import_lots})},
    {"pass", 4, stock, ACTS({test_unit, "1"})},
    {"fail", 4, stock, ACTS({test_unit, "1", .fault = FAULT})},
    {"answer", 3, stock, ACTS({answer_checks, "PENDING"})},
    {"void", 3, stock, ACTS({void_attempt, "PASSED"})},
    {"close-lot", 3, stock, ACTS({close_lot, SMALL_LOT})},
    {"line", 6, stock, ACTS({test_on_line, "1"})},
    /* The second takes the first one's place, and has a record that is only in the log. */
    {"backup", 7, stock, ACTS({back_up}, {void_attempt, "PASSED"}, {back_up})},
    /* The first program's log is deleted, but may come back. */
    {"next-program", 7, stock,
     ACTS({void_attempt, "PASSED"}, {end_program}, {test_unit, "1", .fault = FAULT})},
    {"watched", 4, stock, ACTS({watch}, {test_unit, "1", .fault = FAULT})},
    /* The closing checkpoint finds another program's commit after its own. */
    {"late-writer", 4, stock,
     ACTS({void_attempt, "PASSED"}, {start_run, "1", .who = 1}, {end_program, .who = 1})},
    {"truncated-log", 10, stock,
     ACTS({void_attempt, "PASSED"}, {open_lot, "NEW"},
          {run_foreign_sql, "PRAGMA user_version; PRAGMA wal_checkpoint(TRUNCATE)"},
          {test_unit, "1", .fault = FAULT})},
    /* Recovery, a checkpoint that a reader holds back, a whole one, and the log starting over. */
    {"checkpoint", 12, ACTS({open_lot, OPEN_LOT}, {nearly_fill_log}),
     ACTS({begin_reading}, {test_unit, "1"}, {end_reading},
          {test_unit, "2", .who = 1, .fault = FAULT}, {test_unit, "3", .fault = FAULT})},
    {NULL},
};
