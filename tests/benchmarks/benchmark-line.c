/* Times the line server as a controller on loopback sees it, on the simulated bench. The linker
 * puts the stopwatches below around the product's own functions. */
#include <modbus.h>
#include <stdio.h>

#include "station/engine.h"
#include "station/line/modbus/map.h"
#include "station/line/server.h"
#include "station/lot.h"
#include "station/sequence.h"

#define PART "PC2004LRU-AWT-H-Q"
#define BUDGET_MS 5.0
#define POLL_US 100
#define REPLY_TIMEOUT_S 60

typedef struct {
    const char *name;
    GArray *to_bus_ms;
    GArray *to_valid_ms;
} Times;

typedef struct {
    const GArray *served;
    int n_units;
    Times alone, json, modbus;
} Benchmark;

static _Atomic gint64 first_cycle_us, stored_us;
static const QcLinesClass *simulated_lines;

static gboolean
note_first_cycle(QcLines *lines, QcLineMask mask, QcLineMask levels, GError **error)
{
    if (first_cycle_us == 0)
        first_cycle_us = g_get_monotonic_time();
    return simulated_lines->set(lines, mask, levels, error);
}

/* NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp): the linker's names */
__typeof__(qc_sim_connect) __real_qc_sim_connect, __wrap_qc_sim_connect;
__typeof__(qc_sequence_run) __real_qc_sequence_run, __wrap_qc_sequence_run;
__typeof__(qc_db_finish_run) __real_qc_db_finish_run, __wrap_qc_db_finish_run;

QcLines *
__wrap_qc_sim_connect(QcSim *sim, const QcLineLayout *layout)
{
    static QcLinesClass watched;
    QcLines *lines = __real_qc_sim_connect(sim, layout);

    simulated_lines = lines->class;
    watched = *simulated_lines;
    watched.set = note_first_cycle;
    lines->class = &watched;
    return lines;
}

void
__wrap_qc_sequence_run(const QcSequenceSetup *setup, QcRun *run)
{
    first_cycle_us = 0;
    __real_qc_sequence_run(setup, run);
}

gboolean
__wrap_qc_db_finish_run(QcDb *db, const QcRun *run, GError **error)
{
    gboolean stored = __real_qc_db_finish_run(db, run, error);

    stored_us = g_get_monotonic_time();
    return stored;
}
/* NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */

static Times
times_new(const char *name)
{
    return (Times){name, g_array_new(FALSE, FALSE, sizeof(double)),
                   g_array_new(FALSE, FALSE, sizeof(double))};
}

/* As soon as the result is seen. */
static void
record(Times *times, gint64 start_us)
{
    double to_valid_ms = (double)(g_get_monotonic_time() - stored_us) / 1000;
    double to_bus_ms = (double)(first_cycle_us - start_us) / 1000;

    g_assert_true(start_us < first_cycle_us && first_cycle_us < stored_us);
    g_array_append_val(times->to_bus_ms, to_bus_ms);
    g_array_append_val(times->to_valid_ms, to_valid_ms);
}

static int
compare(gconstpointer a, gconstpointer b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static double
percentile(GArray *values, guint percent)
{
    g_array_sort(values, compare);
    return g_array_index(values, double, (values->len - 1) * percent / 100);
}

static void
time_engine_alone(Benchmark *benchmark, const char *db_path)
{
    static const char *const lots[] = {"alone", "json", "modbus"};
    g_autoptr(QcStation) station = qc_station_new(db_path, "sim", NULL);
    g_autoptr(GError) error = NULL;

    for (gsize i = 0; i < G_N_ELEMENTS(lots); i++) {
        QcLotRequest request = {.name = lots[i], .part = PART, .supplier = "S", .size = 100000};
        g_autoptr(QcLotStatus) lot = qc_lot_open(station, &request, &error);

        g_assert_true(lot != NULL);
    }
    for (int unit = 0; unit < benchmark->n_units; unit++) {
        g_autofree char *serial = g_strdup_printf("%d", unit);
        QcRunRequest request = {.lot = "alone", .serial = serial};
        gint64 start_us = g_get_monotonic_time();
        g_autoptr(QcRun) run = qc_engine_run(station, &request, &(QcClient){0}, NULL, &error);

        g_assert_true(run != NULL);
        record(&benchmark->alone, start_us);
    }
}

static const char *
find_address(const Benchmark *benchmark, const char *interface)
{
    for (guint i = 0; i < benchmark->served->len; i++) {
        if (g_str_equal(g_array_index(benchmark->served, QcServed, i).interface, interface))
            return g_array_index(benchmark->served, QcServed, i).address;
    }
    g_error("%s is not served", interface);
}

static void
time_json(Benchmark *benchmark)
{
    g_autoptr(GSocketClient) client =
        g_object_new(G_TYPE_SOCKET_CLIENT, "enable-proxy", FALSE, NULL);
    g_autoptr(GSocketConnection) connection =
        g_socket_client_connect_to_host(client, find_address(benchmark, "json"), 0, NULL, NULL);
    GIOStream *stream = G_IO_STREAM(connection);
    g_autoptr(GDataInputStream) input =
        g_data_input_stream_new(g_io_stream_get_input_stream(stream));

    for (int unit = 0; unit < benchmark->n_units; unit++) {
        gint64 start_us = g_get_monotonic_time();
        gboolean ended = FALSE;

        g_output_stream_printf(g_io_stream_get_output_stream(stream), NULL, NULL, NULL,
                               "{\"id\":1,\"cmd\":\"test\",\"lot\":\"json\",\"serial\":\"%d\"}\n",
                               unit);
        while (!ended) {
            g_autofree char *line = g_data_input_stream_read_line(input, NULL, NULL, NULL);

            ended = line == NULL || strstr(line, "\"event\":\"result\"") != NULL;
        }
        record(&benchmark->json, start_us);
    }
}

static void
await_status(modbus_t *plc, guint16 mask, guint16 wanted)
{
    guint16 status = 0;

    do {
        g_usleep(POLL_US);
        g_assert_cmpint(modbus_read_input_registers(plc, QC_IR_STATUS, 1, &status), ==, 1);
    } while ((status & mask) != wanted);
}

static void
write_text(modbus_t *plc, int address, const char *text)
{
    guint16 registers[QC_WIDTH_NAME];

    qc_map_put_text(registers, QC_WIDTH_NAME, text);
    g_assert_cmpint(modbus_write_registers(plc, address, QC_WIDTH_NAME, registers), >, 0);
}

static void
time_modbus(Benchmark *benchmark)
{
    modbus_t *plc =
        modbus_new_tcp_pi("127.0.0.1", strrchr(find_address(benchmark, "modbus"), ':') + 1);

    modbus_set_response_timeout(plc, REPLY_TIMEOUT_S, 0);
    g_assert_cmpint(modbus_connect(plc), ==, 0);
    await_status(plc, QC_STATUS_LOCKED_OUT, 0);
    modbus_write_register(plc, QC_HR_CONTROL, 0);
    write_text(plc, QC_HR_LOT, "modbus");
    for (int unit = 0; unit < benchmark->n_units; unit++) {
        g_autofree char *serial = g_strdup_printf("%d", unit);
        gint64 start_us;

        write_text(plc, QC_HR_SERIAL, serial);
        await_status(plc, QC_STATUS_READY, QC_STATUS_READY);
        start_us = g_get_monotonic_time();
        modbus_write_register(plc, QC_HR_CONTROL, QC_CONTROL_START);
        await_status(plc, QC_STATUS_VALID, QC_STATUS_VALID);
        record(&benchmark->modbus, start_us);
        modbus_write_register(plc, QC_HR_CONTROL, QC_CONTROL_ACKNOWLEDGE);
    }
    modbus_close(plc);
    modbus_free(plc);
}

static gpointer
control(gpointer benchmark)
{
    time_json(benchmark);
    time_modbus(benchmark);
    kill(getpid(), SIGTERM);
    return NULL;
}

static void
time_server(Benchmark *benchmark, const char *db_path)
{
    static const char *const any_port[] = {"127.0.0.1:0", NULL};
    QcMachineConfig config = {.db_path = db_path, .bench = "sim", .answer_deadline_ms = 1000};
    g_autoptr(QcLineSettings) settings = qc_line_settings_new();
    g_autoptr(QcServer) server = NULL;
    g_autoptr(GError) error = NULL;
    GThread *controller;

    qc_line_settings_set(settings, "listen", any_port, NULL);
    qc_line_settings_set(settings, "modbus", any_port, NULL);
    server = qc_server_new(&config, settings, &error);
    g_assert_no_error(error);
    benchmark->served = qc_server_get_served(server);
    controller = g_thread_new("controller", control, benchmark);
    qc_server_run(server);
    g_thread_join(controller);
}

/* Prints a row, and returns whether its medians are within the budget. */
static gboolean
report(const Times *times, const Times *alone)
{
    double added_ms = percentile(times->to_bus_ms, 50) - percentile(alone->to_bus_ms, 50);

    printf("%-14s %7.2f %7.2f %7.2f %12.2f %7.2f\n", times->name, percentile(times->to_bus_ms, 50),
           percentile(times->to_bus_ms, 95), added_ms, percentile(times->to_valid_ms, 50),
           percentile(times->to_valid_ms, 95));
    return added_ms < BUDGET_MS && percentile(times->to_valid_ms, 50) < BUDGET_MS;
}

static void
remove_database(const char *path)
{
    static const char *const suffixes[] = {"", "-wal", "-shm", "-lock"};

    for (gsize i = 0; i < G_N_ELEMENTS(suffixes); i++) {
        g_autofree char *file = g_strconcat(path, suffixes[i], NULL);

        unlink(file);
    }
}

int
main(int argc, char **argv)
{
    Benchmark benchmark = {.alone = times_new("engine alone"),
                           .json = times_new("JSON lines"),
                           .modbus = times_new("Modbus TCP")};
    const Times *rows[] = {&benchmark.alone, &benchmark.json, &benchmark.modbus};
    gboolean is_within_budget = TRUE;
    gint64 n_units;

    if (argc != 3 || !g_ascii_string_to_signed(argv[2], 10, 1, 100000, &n_units, NULL) ||
        g_file_test(argv[1], G_FILE_TEST_EXISTS)) {
        fprintf(stderr, "Usage: benchmark-line NEW-DATABASE UNITS\n");
        return 2;
    }
    g_unsetenv("NOTIFY_SOCKET");
    benchmark.n_units = (int)n_units;
    time_engine_alone(&benchmark, argv[1]);
    time_server(&benchmark, argv[1]);
    remove_database(argv[1]);

    printf("%d units each, in ms\n%-14s %s\n%-14s %7s %7s %7s %12s %7s\n", benchmark.n_units, "",
           "Start to first bus cycle     stored to Valid", "", "median", "95 %", "added", "median",
           "95 %");
    for (gsize i = 0; i < G_N_ELEMENTS(rows); i++)
        is_within_budget &= report(rows[i], &benchmark.alone);
    return is_within_budget ? 0 : 1;
}
