/* The engine tests a few units of each part. Every attempt in the archive repeats one of those. */
#include "tests/benchmarks/archive.h"

#include "db/connection.h"
#include "station/engine.h"
#include "station/history.h"
#include "station/lot.h"
#include "tests/benchmarks/archive-stencil.h"

#include <errno.h>
#include <glib/gstdio.h>

#define SPAN_US (G_TIME_SPAN_DAY * 3652)
#define N_YEARS 10
/* Each year ends with a lot that a line tests in full. */
#define UNITS_PER_LINE_UNIT 5
#define N_OPEN_LOTS 5
/* So seldom that no history leaves normal inspection. */
#define LOTS_PER_REJECTION 23
#define UNITS_PER_FAILURE 150
#define UNITS_PER_FAILURE_IN_BAD_LOT 10
#define UNITS_PER_VOID 1500
#define UNITS_PER_EMPTY_SOCKET 199
#define STATION "station-1"
#define OPERATOR "inspector-1"

enum {
    N_GOOD = 4,
    MAJOR = N_GOOD,
    MINOR,
    EMPTY_SOCKET,
    N_OUTCOMES
};

static const char *const part_numbers[] = {
    "PC2004LRU-AWT-H-Q", "PG9732LRS", "PT0322432T-A601", "C162EXBSYLY6WT", "PYC2002D2W-SYL",
};
static const char *const suppliers[] = {
    "Supplier A",
    "Supplier B",
    "Supplier C",
    "Supplier D",
    "供应商戊",
    "Fournisseur É",
    "Supplier G, Optoelectronics and Display Modules Division",
};
/* It starts its serials anew each year. */
#define REPEATING_SUPPLIER 1
static const int lot_sizes[] = {600, 1000, 2400};

typedef struct {
    QcPart *part;
    QcRun *runs[N_OUTCOMES];
    Stencil *stencils[N_GOOD]; /* each made when its run is first stored */
} Model;

typedef struct {
    QcDb *db;
    Model models[G_N_ELEMENTS(part_numbers)];
    gint64 unit_period_us;
    int n_lots;
    int n_units;
    int n_repeating; /* of this year's units */
} Archive;

static gint64 now_us; /* 0 for the real clock */

// NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp)
gint64 __real_g_get_real_time(void);
gint64 __wrap_g_get_real_time(void);

gint64
__wrap_g_get_real_time(void)
{
    return now_us != 0 ? now_us : __real_g_get_real_time();
}
// NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp)

static gboolean
make_model(Model *model, QcStation *station, const char *number, GError **error)
{
    static const char *const faults[N_OUTCOMES][2] = {
        [MAJOR] = {"dead-column:3"}, [EMPTY_SOCKET] = {"absent"}};
    const QcLotRequest lot = {.name = number, .part = number, .supplier = "-", .size = 1000};
    g_autoptr(QcLotStatus) status = qc_lot_open(station, &lot, error);
    g_autoptr(GPtrArray) findings = qc_findings_new();
    QcFinding *scratch = qc_finding_new("scratch");

    scratch->zone = 'A';
    scratch->length_mm = 12;
    scratch->width_mm = 0.3;
    g_ptr_array_add(findings, scratch);
    model->part = status != NULL ? qc_part_load(number, error) : NULL;
    for (int i = 0; model->part != NULL && i < N_OUTCOMES; i++) {
        const QcRunRequest request = {
            .lot = number, .sim_faults = faults[i], .findings = i == MINOR ? findings : NULL};

        model->runs[i] = qc_engine_run(station, &request, &(QcClient){0}, NULL, error);
        if (model->runs[i] == NULL)
            return FALSE;
    }
    return model->part != NULL;
}

static gboolean
make_models(Archive *archive, const char *path, GError **error)
{
    g_autoptr(QcStation) station = qc_station_new(path, "sim", OPERATOR);

    for (size_t i = 0; i < G_N_ELEMENTS(part_numbers); i++) {
        if (!make_model(&archive->models[i], station, part_numbers[i], error))
            return FALSE;
    }
    return TRUE;
}

static void
archive_clear(Archive *archive)
{
    for (size_t i = 0; i < G_N_ELEMENTS(part_numbers); i++) {
        Model *model = &archive->models[i];

        g_clear_pointer(&model->part, qc_part_free);
        for (int j = 0; j < N_OUTCOMES; j++)
            qc_run_free(model->runs[j]);
        for (int j = 0; j < N_GOOD; j++)
            stencil_free(model->stencils[j]);
    }
    qc_db_free(archive->db);
    now_us = 0;
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Archive, archive_clear)

/* Adds the audit entry that a commit would, while the archive's one transaction goes on. */
static gboolean
seal(QcDb *db, GError **error)
{
    gboolean sealed = qc_trail_seal(db, error);

    qc_trail_reset(&db->trail);
    return sealed;
}

static gboolean
add_steps(QcDb *db, Model *model, int outcome, const QcRun *run, GError **error)
{
    if (outcome < N_GOOD && model->stencils[outcome] != NULL)
        return stencil_copy(model->stencils[outcome], run, error);
    for (guint i = 0; i < run->steps->len; i++) {
        QcStep *step = run->steps->pdata[i];

        step->started_at = run->started_at + i * G_TIME_SPAN_SECOND;
        step->ended_at = step->started_at + G_TIME_SPAN_SECOND;
        if (!qc_db_add_step(db, run, step, error) || !seal(db, error))
            return FALSE;
    }
    return outcome >= N_GOOD || (model->stencils[outcome] = stencil_new(db, run, error)) != NULL;
}

/* Returns the run's id, or 0. */
static gint64
add_attempt(QcDb *db, const QcLot *lot, Model *model, int outcome, char *serial,
            const char *retest_reason, GError **error)
{
    gboolean on_line = lot->plan.scheme.sampling == QC_SAMPLING_FULL;
    g_autofree char *uuid = g_uuid_string_random();
    QcLineRun line_run = {.key = uuid, .simulated = TRUE, .held = TRUE};
    QcRun run = *model->runs[outcome];

    run.uuid = uuid;
    run.lot_id = lot->id;
    run.serial = serial;
    run.new_serial = FALSE;
    run.station = lot->station;
    run.retest_reason = (char *)retest_reason;
    run.line_run = on_line ? &line_run : NULL;
    run.started_at = now_us;
    run.ended_at = now_us + run.steps->len * G_TIME_SPAN_SECOND;
    if (!qc_db_start_run(db, &run, error) || !seal(db, error) ||
        !add_steps(db, model, outcome, &run, error) || !qc_db_finish_run(db, &run, error) ||
        !seal(db, error))
        return 0;
    if (on_line && (!qc_db_acknowledge_run(db, run.id, "plc-1", error) || !seal(db, error)))
        return 0;
    return run.id;
}

static gboolean
add_unit(Archive *archive, const QcLot *lot, Model *model, char *serial, int units_per_failure,
         GError **error)
{
    QcDb *db = archive->db;
    int number = ++archive->n_units;
    int good = number % N_GOOD;
    int failure = number / units_per_failure % 2 == 0 ? MAJOR : MINOR;

    now_us += archive->unit_period_us;
    if (number % UNITS_PER_EMPTY_SOCKET == 0 &&
        add_attempt(db, lot, model, EMPTY_SOCKET, serial, NULL, error) == 0)
        return FALSE;
    if (number % units_per_failure != 0)
        return add_attempt(db, lot, model, good, serial, NULL, error) != 0;

    const QcVoid voided = {(char *)"the module was not seated", lot->opened_by,
                           (char *)"supervisor-1", now_us};
    gint64 failed = add_attempt(db, lot, model, failure, serial, NULL, error);

    if (failed == 0)
        return FALSE;
    if (number % UNITS_PER_VOID != 0)
        return add_attempt(db, lot, model, failure, serial, "to confirm", error) != 0;
    return qc_db_add_void(db, lot->id, failed, &voided, error) && seal(db, error) &&
           add_attempt(db, lot, model, good, serial, "seated again", error) != 0;
}

static QcLot *
open_lot(Archive *archive, const QcPart *part, int supplier, QcSampling sampling, int size,
         GError **error)
{
    const QcSeverity normal[QC_N_CLASSES] = {0};
    g_autoptr(QcLot) lot = qc_lot_new();
    QcScheme scheme = part->scheme;

    scheme.sampling = sampling;
    lot->code = g_strdup_printf("L-%07d", ++archive->n_lots);
    lot->supplier = g_strdup(suppliers[supplier]);
    lot->station = g_strdup(STATION);
    lot->opened_by = g_strdup(OPERATOR);
    lot->simulated = TRUE;
    if (!qc_plan_look_up(&lot->plan, &scheme, size, normal, error) ||
        !qc_db_add_lot(archive->db, lot, part, error) || !seal(archive->db, error))
        return NULL;
    return g_steal_pointer(&lot);
}

static gboolean
close_if_decided(QcDb *db, QcLot *lot, GError **error)
{
    g_autoptr(QcLotProgress) progress = qc_db_get_progress(db, lot, error);

    if (progress == NULL)
        return FALSE;
    return progress->sample->decision == QC_DECISION_PENDING ||
           (qc_db_close_lot(db, lot, progress->sample->decision, OPERATOR, error) &&
            qc_history_review(db, OPERATOR, error) && seal(db, error));
}

/* Every other lot is of the first part, from the first supplier. */
static gboolean
add_sampled_lot(Archive *archive, int max_units, gboolean stays_open, GError **error)
{
    int number = archive->n_lots + 1;
    int turn = number % 2 == 0 ? 0 : number / 2;
    int supplier = turn % (int)G_N_ELEMENTS(suppliers);
    Model *model = &archive->models[turn % G_N_ELEMENTS(part_numbers)];
    gboolean bad = number % LOTS_PER_REJECTION == 0;
    g_autoptr(QcLot) lot = open_lot(archive, model->part, supplier, QC_SAMPLING_SINGLE,
                                    lot_sizes[number % G_N_ELEMENTS(lot_sizes)], error);

    if (lot == NULL)
        return FALSE;

    int sample = MAX(qc_plan_get_inspect(&lot->plan, QC_CLASS_MAJOR, 0),
                     qc_plan_get_inspect(&lot->plan, QC_CLASS_MINOR, 0));

    for (int i = 0; i < MIN(sample, max_units); i++) {
        g_autofree char *serial = supplier == REPEATING_SUPPLIER
                                      ? g_strdup_printf("B%05d", ++archive->n_repeating)
                                      : g_strdup_printf("SN%08d", archive->n_units + 1);

        if (!add_unit(archive, lot, model, serial,
                      bad ? UNITS_PER_FAILURE_IN_BAD_LOT : UNITS_PER_FAILURE, error))
            return FALSE;
    }
    return stays_open || close_if_decided(archive->db, lot, error);
}

/* Its modules come without serials. */
static gboolean
add_line_lot(Archive *archive, int n_units, gboolean stays_open, GError **error)
{
    Model *model = &archive->models[0];
    g_autoptr(QcLot) lot = open_lot(archive, model->part, 0, QC_SAMPLING_FULL,
                                    stays_open ? 2 * n_units : n_units, error);

    for (int i = 1; lot != NULL && i <= n_units; i++) {
        g_autofree char *serial = g_strdup_printf("%s-U%04d", lot->name, i);

        if (!add_unit(archive, lot, model, serial, UNITS_PER_FAILURE, error))
            return FALSE;
    }
    return lot != NULL && (stays_open || close_if_decided(archive->db, lot, error));
}

static gboolean
add_years(Archive *archive, int n_units, GError **error)
{
    const int n_line_units = n_units / N_YEARS / UNITS_PER_LINE_UNIT;
    const int units_in_open_lot = 10;
    const int n_before_open_lots = n_units - N_OPEN_LOTS * units_in_open_lot;

    archive->unit_period_us = SPAN_US / n_units;
    now_us = g_get_real_time() - SPAN_US - G_TIME_SPAN_HOUR;
    for (int year = 1; year <= N_YEARS; year++) {
        int end = (int)((gint64)n_before_open_lots * year / N_YEARS) - n_line_units;

        archive->n_repeating = 0;
        while (archive->n_units < end) {
            int limit = year == N_YEARS ? end - archive->n_units : G_MAXINT;

            if (!add_sampled_lot(archive, limit, FALSE, error))
                return FALSE;
        }
        if (!add_line_lot(archive, n_line_units, year == N_YEARS, error))
            return FALSE;
    }
    for (int i = 0; i < N_OPEN_LOTS; i++) {
        if (!add_sampled_lot(archive, units_in_open_lot, TRUE, error))
            return FALSE;
    }
    return TRUE;
}

static gboolean
execute(QcDb *db, const char *sql, GError **error)
{
    int code = sqlite3_exec(db->sqlite, sql, NULL, NULL, NULL);

    return code == SQLITE_OK || qc_db_fail(db, code, error);
}

/* Takes the trigger away, and adds to @restoration the SQL that brings it back. */
static gboolean
lift_trigger(QcDb *db, const char *name, GString *restoration, GError **error)
{
    g_autofree char *entry = g_strconcat("trigger ", name, NULL);
    g_autofree char *drop = g_strconcat("DROP ", entry, NULL);
    QcQuery query = qc_query_start(db, "get-schema-entry", QC_VALUES(QC_TEXT(entry)));
    gboolean found = qc_query_expect_row(&query, error);

    if (found)
        g_string_append_printf(restoration, "%s;", qc_query_text(&query));
    qc_query_clear(&query);
    return found && execute(db, drop, error);
}

/* Without the checks, which 'db verify' can make up for, and without a journal. */
static gboolean
fill(const char *path, const char *models_path, int n_units, GError **error)
{
    g_auto(Archive) archive = {0};
    g_autoptr(GString) restoration = g_string_new(NULL);
    g_autoptr(QcTransaction) transaction = NULL;
    QcDb *db;

    archive.db = db = make_models(&archive, models_path, error) ? qc_db_open(path, error) : NULL;
    if (db == NULL || !execute(db,
                               "PRAGMA journal_mode = OFF; PRAGMA foreign_keys = OFF;"
                               "PRAGMA ignore_check_constraints = ON; PRAGMA temp_store = MEMORY;"
                               "PRAGMA cache_size = -300000",
                               error))
        return FALSE;
    qc_db_set_author(db, OPERATOR, FALSE, STATION);
    transaction = qc_db_begin(db, QC_TRANSACTION_DURABLE, error);
    return transaction != NULL && lift_trigger(db, "steps_need_open_lot", restoration, error) &&
           lift_trigger(db, "measurements_need_open_lot", restoration, error) &&
           add_years(&archive, n_units, error) && execute(db, restoration->str, error) &&
           qc_transaction_commit(transaction, error) &&
           execute(db, "PRAGMA journal_mode = WAL", error);
}

static void
remove_database(const char *path)
{
    static const char *const suffixes[] = {"", "-wal", "-shm", "-lock"};

    for (size_t i = 0; i < G_N_ELEMENTS(suffixes); i++) {
        g_autofree char *file = g_strconcat(path, suffixes[i], NULL);

        g_remove(file);
    }
}

gboolean
archive_make(const char *path, int n_units, GError **error)
{
    g_autofree char *partial = g_strconcat(path, ".partial", NULL);
    g_autofree char *models = g_strconcat(path, ".models", NULL);
    gboolean made;

    remove_database(partial);
    remove_database(models);
    made = fill(partial, models, n_units, error) &&
           (g_rename(partial, path) == 0 ||
            qc_fail(error, QC_ERROR_STORAGE, "%s: %s", path, g_strerror(errno)));
    remove_database(partial);
    remove_database(models);
    return made;
}
