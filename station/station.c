#include "station/station.h"

#include "db/audit.h"
#include "station/history.h"
#include "station/sequence.h"

struct QcStation {
    char *db_path;
    char *bench_choice; /* a file, "sim" or NULL */
    char *operator_name;
    gboolean confirmed;
    QcDb *db;
    QcBench *bench;
    QcPart *lot_part;
    char *lot_part_sha256;
};

static const char *
choose(const char *given, const char *variable)
{
    const char *value = g_getenv(variable);

    if (given != NULL)
        return given;
    return value != NULL && *value != '\0' ? value : NULL;
}

static char *
configured_bench_path(void)
{
    return g_build_filename(g_get_user_config_dir(), "lcdqc", "bench.yaml", NULL);
}

QcStation *
qc_station_new(const char *db_path, const char *bench, const char *operator_name)
{
    QcStation *station = g_new0(QcStation, 1);
    g_autofree char *configured = configured_bench_path();

    station->db_path = g_strdup(choose(db_path, "LCDQC_DB"));
    if (station->db_path == NULL)
        station->db_path = g_build_filename(g_get_user_data_dir(), "lcdqc", "lcdqc.db", NULL);
    station->bench_choice = g_strdup(choose(bench, "LCDQC_BENCH"));
    if (station->bench_choice == NULL && g_file_test(configured, G_FILE_TEST_EXISTS))
        station->bench_choice = g_steal_pointer(&configured);
    station->operator_name = g_strdup(operator_name != NULL ? operator_name : g_get_user_name());
    return station;
}

void
qc_station_free(QcStation *station)
{
    g_clear_pointer(&station->bench, qc_bench_free);
    g_clear_pointer(&station->db, qc_db_free);
    g_clear_pointer(&station->lot_part, qc_part_free);
    g_free(station->lot_part_sha256);
    g_free(station->db_path);
    g_free(station->bench_choice);
    g_free(station->operator_name);
    g_free(station);
}

const char *
qc_station_get_name(const QcStation *station)
{
    const char *name = choose(NULL, "LCDQC_STATION");

    return name != NULL && g_utf8_validate(name, -1, NULL) ? name : g_get_host_name();
}

const char *
qc_station_get_db_path(const QcStation *station)
{
    return station->db_path;
}

const char *
qc_station_get_operator(const QcStation *station)
{
    return station->operator_name;
}

void
qc_station_set_operator(QcStation *station, const char *name, gboolean confirmed)
{
    /* Callers hold the name while the database is opened or a PIN confirms it. */
    if (g_strcmp0(name, station->operator_name) != 0) {
        g_free(station->operator_name);
        station->operator_name = g_strdup(name);
    }
    station->confirmed = confirmed;
    if (station->db != NULL)
        qc_db_set_author(station->db, station->operator_name, confirmed,
                         qc_station_get_name(station));
}

void
qc_station_catch_up(QcStation *station)
{
    if (station->db != NULL)
        qc_history_review(station->db, station->operator_name, NULL);
}

QcDb *
qc_station_get_db(QcStation *station, GError **error)
{
    if (station->db != NULL)
        return station->db;
    station->db = qc_db_open(station->db_path, error);
    qc_station_set_operator(station, station->operator_name, station->confirmed);
    qc_station_catch_up(station);
    return station->db;
}

QcBench *
qc_station_get_bench(QcStation *station, GError **error)
{
    if (station->bench_choice == NULL) {
        g_autofree char *configured = configured_bench_path();

        qc_fail(error, QC_ERROR_INPUT,
                "no bench is set up; give --bench FILE, write %s, or try --bench sim", configured);
        return NULL;
    }
    if (station->bench == NULL)
        station->bench = qc_bench_load(station->bench_choice, error);
    return station->bench;
}

gboolean
qc_station_is_simulated(QcStation *station, gboolean *simulated, GError **error)
{
    *simulated = FALSE;
    if (station->bench_choice == NULL)
        return TRUE;
    if (qc_station_get_bench(station, error) == NULL)
        return FALSE;
    *simulated = qc_bench_is_simulated(station->bench);
    return TRUE;
}

gboolean
qc_station_probe_bench(QcStation *station, gboolean *held, GError **error)
{
    if (qc_station_get_bench(station, error) == NULL)
        return FALSE;
    if (qc_bench_is_simulated(station->bench))
        return qc_station_get_db(station, error) != NULL &&
               qc_db_probe_simulated_bench(station->db, held, error);
    *held = qc_bench_is_taken(station->bench);
    return TRUE;
}

gboolean
qc_station_hold_bench(QcStation *station, GError **error)
{
    if (qc_station_get_bench(station, error) == NULL)
        return FALSE;
    if (qc_bench_is_simulated(station->bench) && (qc_station_get_db(station, error) == NULL ||
                                                  !qc_db_hold_simulated_bench(station->db, error)))
        return FALSE;
    return qc_bench_open(station->bench, error);
}

void
qc_station_release_bench(QcStation *station)
{
    g_clear_pointer(&station->bench, qc_bench_free);
    if (station->db != NULL)
        qc_db_release_simulated_bench(station->db);
}

const QcPart *
qc_station_get_lot_part(QcStation *station, const QcLot *lot, GError **error)
{
    g_autoptr(QcPart) part = NULL;
    QcDb *db;

    if (g_strcmp0(station->lot_part_sha256, lot->criteria_sha256) == 0 &&
        station->lot_part->each_defect_counts == (lot->plan.scheme.counting == QC_COUNTING_DEFECTS))
        return station->lot_part;
    db = qc_station_get_db(station, error);
    part = db != NULL ? qc_db_get_lot_part(db, lot, error) : NULL;
    if (part == NULL || !qc_sequence_check_part(part, error))
        return NULL;
    g_clear_pointer(&station->lot_part, qc_part_free);
    g_free(station->lot_part_sha256);
    station->lot_part = g_steal_pointer(&part);
    station->lot_part_sha256 = g_strdup(lot->criteria_sha256);
    return station->lot_part;
}

QcPart *
qc_station_load_part(const char *number_or_path, GError **error)
{
    g_autoptr(QcPart) part = qc_part_load(number_or_path, error);

    return part != NULL && qc_sequence_check_part(part, error) ? g_steal_pointer(&part) : NULL;
}
