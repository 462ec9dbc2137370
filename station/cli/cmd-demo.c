/* Inspects a whole simulated lot through the same calls that `lot open`, `test`, `lot close` and
 * `report` make. Only the faults are scripted; the station has to find them. */
#include <unistd.h>

#include "reports/export.h"
#include "station/cli/command.h"
#include "station/cli/interrupt.h"
#include "station/cli/lot-text.h"
#include "station/engine.h"
#include "station/json/lot-json.h"

#define DEMO_PART "PC2004LRU-AWT-H-Q"
#define DEMO_LOT_SIZE 1000
#define BAR_WIDTH 40
#define UNITS_PER_LOG_LINE 25

static const struct {
    int unit;
    const char *faults[2];
} faulty_units[] = {
    {17, {"dead-column:42"}},
    {58, {"idd:3.4"}},
    {101, {"stuck-low:DB3"}},
};

static const char *const *
faults_of(int unit)
{
    for (gsize i = 0; i < G_N_ELEMENTS(faulty_units); i++) {
        if (faulty_units[i].unit == unit)
            return faulty_units[i].faults;
    }
    return NULL;
}

/* A terminal gets one bar that is redrawn, and a log gets a line now and then. */
static void
show_progress(const QcRun *run, int done, int total)
{
    gboolean redraw = isatty(STDOUT_FILENO);
    g_autofree char *bar = g_strnfill(done * BAR_WIDTH / total, '#');

    if (redraw)
        fputs("\r\033[K", stdout);
    if (run->verdict != QC_VERDICT_PASS)
        printf("%s %s - %s\n", run->serial, qc_verdict_names[run->verdict], run->detail);
    if (redraw || done % UNITS_PER_LOG_LINE == 0 || done == total)
        printf("[%-*s] %d of %d%s", BAR_WIDTH, bar, done, total,
               redraw && done < total ? "" : "\n");
    fflush(stdout);
}

static gboolean
inspect_sample(QcStation *station, const QcLotStatus *opened, gboolean quiet, GError **error)
{
    g_autoptr(QcInterrupt) interrupt = qc_interrupt_new();
    GCancellable *cancellable = qc_interrupt_get_cancellable(interrupt);
    int total = opened->progress->sample->tally.remaining;

    if (!quiet)
        printf("Inspecting %d of %d simulated %s modules\n", total, DEMO_LOT_SIZE, DEMO_PART);
    for (int unit = 1; unit <= total; unit++) {
        g_autofree char *serial = g_strdup_printf("SN%05d", unit);
        const QcRunRequest request = {
            .lot = opened->lot->name, .serial = serial, .sim_faults = faults_of(unit)};
        g_autoptr(QcRun) run =
            qc_engine_run(station, &request, &(QcClient){NULL}, cancellable, error);

        if (run == NULL || g_cancellable_set_error_if_cancelled(cancellable, error))
            return FALSE;
        if (!quiet)
            show_progress(run, unit, total);
    }
    return TRUE;
}

static QcExit
demonstrate(QcCall *call, GError **error)
{
    const char *path = qc_call_get(call, "output");
    g_autoptr(QcStation) station =
        qc_station_new(qc_call_get(call, "db"), "sim", qc_station_get_operator(call->station));
    g_autoptr(GDateTime) now = g_date_time_new_now_utc();
    g_autofree char *name = g_date_time_format(now, "DEMO-%Y%m%d-%H%M%S");
    /* A supplier of its own, or one rejected demonstration would tighten the next. */
    const QcLotRequest request = {
        .name = name, .part = DEMO_PART, .supplier = name, .size = DEMO_LOT_SIZE};
    g_autoptr(QcLotStatus) opened = NULL;
    g_autoptr(QcLotStatus) closed = NULL;

    if (qc_report_check_path(path, error))
        opened = qc_lot_open(station, &request, error);
    if (opened != NULL && inspect_sample(station, opened, call->json != NULL, error))
        closed = qc_lot_close(station, name, error);
    if (closed == NULL || !qc_report_export(qc_station_get_db(station, NULL), name, path, error))
        return QC_EXIT_ERROR;

    if (call->json != NULL) {
        qc_json_add_lot(call->json, closed);
    } else {
        putchar('\n');
        qc_print_lot(closed, FALSE);
        printf("\nReport: %s\n", path);
    }
    return QC_EXIT_DONE;
}

static const QcOption options[] = {
    {"output", "FILE", "where to write the report", .required = TRUE, .letter = 'o'},
    {NULL},
};

const QcCommand qc_demo_commands[] = {
    {"demo", "", "Inspect a lot on the simulated bench and export its report",
     "lcdqc demo --db demo.db -o demo.xlsx", options, demonstrate},
    {NULL},
};
