/* Times `lcdqc report` in every format, and takes its peak memory, on lots of growing size.
 *
 *     benchmark-export LCDQC FOLDER PART UNITS...
 *
 * The units are copies of a few that the simulated bench has tested, with scattered readings. One
 * in twenty fails. It exits with 1 if a report misses its target. */
#include "db/connection.h"
#include "db/runs.h"
#include "reports/export.h"

#include <glib/gstdio.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#define TARGET_S_PER_UNIT (2.0 / 2000)
#define TARGET_MB 64
#define UNITS_PER_FAILURE 20
#define SCATTER 0.01
#define REPEATS 3

/* Of the units that are copied, after a good one. */
static const char *const faults[] = {"dead-column:3", "idd:40", "backlight-open"};

typedef struct {
    const char *program;
    const char *folder;
    const char *part;
    char *db_path;
} Setup;

typedef struct {
    double wall_s;
    double cpu_s;
    double peak_mb;
} Cost;

static void
check(gboolean done, GError *const *error)
{
    if (!done)
        g_error("%s", (*error)->message);
}

static double
to_seconds(struct timeval time)
{
    return (double)time.tv_sec + (double)time.tv_usec / G_USEC_PER_SEC;
}

static Cost
run_lcdqc(const Setup *setup, const char *const *words)
{
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    g_autoptr(GError) error = NULL;
    g_auto(GStrv) argv = NULL;
    gint64 start = g_get_monotonic_time();
    struct rusage usage;
    GPid child;
    int status;

    g_strv_builder_add(builder, setup->program);
    g_strv_builder_addv(builder, (const char **)words);
    g_strv_builder_add_many(builder, "--db", setup->db_path, "--bench", "sim", NULL);
    argv = g_strv_builder_end(builder);
    check(g_spawn_async(NULL, argv, NULL, G_SPAWN_DO_NOT_REAP_CHILD | G_SPAWN_STDOUT_TO_DEV_NULL,
                        NULL, NULL, &child, &error),
          &error);
    /* A failed unit exits with 1. */
    if (wait4(child, &status, 0, &usage) != child || !WIFEXITED(status) || WEXITSTATUS(status) > 1)
        g_error("lcdqc %s failed", words[0]);
    return (Cost){(double)(g_get_monotonic_time() - start) / G_USEC_PER_SEC,
                  to_seconds(usage.ru_utime) + to_seconds(usage.ru_stime),
                  (double)usage.ru_maxrss * 1024 / 1e6};
}

#define LCDQC(setup, ...) run_lcdqc(setup, (const char *const[]){__VA_ARGS__, NULL})

static void
open_lot(const Setup *setup, const char *name, const char *size)
{
    LCDQC(setup, "lot", "open", name, "--part", setup->part, "--size", size, "--supplier",
          "Supplier A", "--sampling", "full");
}

static void
scatter_readings(QcStep *step)
{
    for (guint i = 0; i < step->measurements->len; i++) {
        QcMeasurement *reading = step->measurements->pdata[i];
        double value =
            qc_number_round(reading->value * (1 + g_random_double_range(-1, 1) * SCATTER));

        if (qc_range_contains(&reading->range, value) == reading->passed)
            reading->value = value;
    }
}

static gboolean
copy_run(QcDb *db, gint64 original_id, const QcLot *lot, int number, GError **error)
{
    g_autoptr(QcRun) run = qc_db_get_run(db, original_id, error);

    if (run == NULL)
        return FALSE;
    g_free(run->uuid);
    g_free(run->serial);
    run->uuid = g_uuid_string_random();
    run->serial = g_strdup_printf("SN%08d", number);
    run->lot_id = lot->id;
    if (!qc_db_start_run(db, run, error))
        return FALSE;
    for (guint i = 0; i < run->steps->len; i++) {
        scatter_readings(run->steps->pdata[i]);
        if (!qc_db_add_step(db, run, run->steps->pdata[i], error))
            return FALSE;
    }
    return qc_db_finish_run(db, run, error);
}

static gboolean
copy_units(const Setup *setup, GError **error)
{
    g_autoptr(QcDb) db = qc_db_open(setup->db_path, error);
    g_autoptr(QcLot) lot = db != NULL ? qc_db_get_lot(db, "L", error) : NULL;

    if (lot == NULL)
        return FALSE;
    sqlite3_exec(db->sqlite, "PRAGMA synchronous = OFF", NULL, NULL, NULL);
    for (int number = 1; number <= lot->plan.lot_size; number++) {
        gint64 original_id = number % UNITS_PER_FAILURE != 0
                                 ? 1
                                 : 2 + number / UNITS_PER_FAILURE % (int)G_N_ELEMENTS(faults);
        g_autoptr(QcTransaction) transaction = qc_db_begin(db, QC_TRANSACTION_WRITE, error);

        if (transaction == NULL || !copy_run(db, original_id, lot, number, error) ||
            !qc_transaction_commit(transaction, error))
            return FALSE;
    }
    return TRUE;
}

static void
make_lot(const Setup *setup, const char *units)
{
    g_autoptr(GError) error = NULL;

    g_unlink(setup->db_path);
    open_lot(setup, "originals", "100");
    LCDQC(setup, "test", "--lot", "originals", "--serial", "good");
    for (gsize i = 0; i < G_N_ELEMENTS(faults); i++)
        LCDQC(setup, "test", "--lot", "originals", "--serial", faults[i], "--sim-fault", faults[i]);
    open_lot(setup, "L", units);
    g_random_set_seed(1);
    check(copy_units(setup, &error), &error);
    LCDQC(setup, "lot", "close", "L");
}

/* Prints the fastest of a few, and returns whether it is on target. */
static gboolean
time_format(const Setup *setup, const char *units, const char *extension)
{
    g_autofree char *path = g_strconcat(setup->folder, "/lot-", units, extension, NULL);
    Cost best = {.wall_s = INFINITY};
    GStatBuf file = {0};

    for (int i = 0; i < REPEATS; i++) {
        Cost cost = LCDQC(setup, "report", "L", "-o", path);

        if (cost.wall_s < best.wall_s)
            best = cost;
    }

    gboolean met = best.wall_s < MAX(2, TARGET_S_PER_UNIT * g_ascii_strtod(units, NULL)) &&
                   best.peak_mb < TARGET_MB;

    g_stat(path, &file);
    printf("%6s units %-8s %6.2f s (%6.2f s of processor) %6.1f MB of memory %7.1f MB file%s\n",
           units, extension, best.wall_s, best.cpu_s, best.peak_mb, (double)file.st_size / 1e6,
           met ? "" : "  MISSED");
    fflush(stdout);
    return met;
}

int
main(int argc, char **argv)
{
    gboolean met = TRUE;

    if (argc < 5 || g_mkdir_with_parents(argv[2], 0777) != 0) {
        fputs("usage: benchmark-export LCDQC FOLDER PART UNITS...\n", stderr);
        return 2;
    }
    for (int i = 4; i < argc; i++) {
        g_autofree char *db_path = g_strconcat(argv[2], "/lot-", argv[i], ".db", NULL);
        const Setup setup = {argv[1], argv[2], argv[3], db_path};

        make_lot(&setup, argv[i]);
        for (guint format = 0; qc_report_get_extension(format) != NULL; format++)
            met &= time_format(&setup, argv[i], qc_report_get_extension(format));
    }
    return !met;
}
