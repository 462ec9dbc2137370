#include "station/care/check.h"
#include "station/care/readings.h"
#include "station/cli/command.h"
#include "station/cli/interrupt.h"
#include "station/cli/pin-prompt.h"
#include "station/cli/table.h"
#include "station/waivers.h"

/* Leaves *@part NULL without --part. */
static QcBench *
load(QcCall *call, QcPart **part, GError **error)
{
    QcBench *bench = qc_station_get_bench(call->station, error);

    if (bench == NULL)
        return NULL;
    if (qc_call_has(call, "part")) {
        *part = qc_station_load_part(qc_call_get(call, "part"), error);
        if (*part == NULL)
            return NULL;
    }
    if (call->json != NULL) {
        qc_emit_text(call->json, "bench", qc_bench_get_name(bench));
        qc_emit_bool(call->json, "simulated", qc_bench_is_simulated(bench));
    }
    return bench;
}

static void
add_findings(QcEmitter *json, const GPtrArray *findings)
{
    qc_emit_int(json, "faults", qc_care_count(findings, QC_CARE_FAULT));
    qc_emit_int(json, "warnings", qc_care_count(findings, QC_CARE_WARNING));
    qc_emit_array(json, "findings");
    for (guint i = 0; i < findings->len; i++) {
        const QcCareFinding *finding = findings->pdata[i];

        qc_emit_object(json, NULL);
        qc_emit_text(json, "level", qc_care_level_names[finding->level]);
        qc_emit_text(json, "topic", finding->topic);
        qc_emit_text(json, "subject", finding->subject);
        qc_emit_text(json, "text", finding->text);
        qc_emit_end_object(json);
    }
    qc_emit_end_array(json);
}

static void
print_findings(const QcBench *bench, const GPtrArray *findings)
{
    g_autoptr(QcTable) table = qc_table_new();
    guint n_faults = qc_care_count(findings, QC_CARE_FAULT);
    guint n_warnings = qc_care_count(findings, QC_CARE_WARNING);

    for (guint i = 0; i < findings->len; i++) {
        const QcCareFinding *finding = findings->pdata[i];

        qc_table_add(table, "%s\t%s\t%s\t%s", qc_care_level_names[finding->level], finding->topic,
                     finding->subject, finding->text);
    }
    qc_table_print(table);
    printf("%s: %u fault%s, %u warning%s.\n", qc_bench_get_name(bench), n_faults,
           n_faults == 1 ? "" : "s", n_warnings, n_warnings == 1 ? "" : "s");
}

static QcExit
check(QcCall *call, GError **error)
{
    g_autoptr(QcInterrupt) interrupt = qc_interrupt_new();
    g_autoptr(GPtrArray) findings = NULL;
    g_autoptr(QcPart) part = NULL;
    QcBench *bench = load(call, &part, error);

    if (bench != NULL)
        findings = qc_care_check(bench, part, qc_interrupt_get_cancellable(interrupt), error);
    if (findings == NULL)
        return QC_EXIT_ERROR;
    if (call->json != NULL)
        add_findings(call->json, findings);
    else
        print_findings(bench, findings);
    return qc_care_count(findings, QC_CARE_FAULT) > 0 ? QC_EXIT_STATION : QC_EXIT_DONE;
}

static void
add_readings(QcEmitter *json, const GPtrArray *readings)
{
    qc_emit_array(json, "readings");
    for (guint i = 0; i < readings->len; i++) {
        const QcCareReading *reading = readings->pdata[i];

        qc_emit_object(json, NULL);
        qc_emit_text(json, "role", qc_role_names[reading->role]);
        qc_emit_text(json, "instrument", reading->device);
        qc_emit_number(json, "value", reading->value);
        qc_emit_number(json, "raw", reading->raw);
        qc_emit_text(json, "unit", qc_role_get_unit(reading->role));
        qc_emit_text(json, "problem", reading->problem);
        qc_emit_end_object(json);
    }
    qc_emit_end_array(json);
}

static void
print_readings(const QcBench *bench, const GPtrArray *readings)
{
    g_autoptr(QcTable) table = qc_table_new();

    for (guint i = 0; i < readings->len; i++) {
        const QcCareReading *reading = readings->pdata[i];
        const char *role = qc_role_names[reading->role];
        const char *unit = qc_role_get_unit(reading->role);

        if (isnan(reading->value))
            qc_table_add(table, "%s\t-\t%s", role,
                         reading->problem != NULL ? reading->problem : "is read by hand");
        else if (reading->value != reading->raw)
            qc_table_add(table, "%s\t%s %s\t%s %s before gain and offset", role,
                         QC_NUMBER(reading->value), unit, QC_NUMBER(reading->raw), unit);
        else
            qc_table_add(table, "%s\t%s %s", role, QC_NUMBER(reading->value), unit);
    }
    qc_table_print(table);
    if (qc_bench_is_simulated(bench))
        puts("These readings are simulated.");
}

static QcExit
read_meters(QcCall *call, GError **error)
{
    g_autoptr(QcInterrupt) interrupt = qc_interrupt_new();
    g_autoptr(GPtrArray) readings = NULL;
    g_autoptr(QcPart) part = NULL;
    QcBench *bench = load(call, &part, error);

    if (bench != NULL)
        readings = qc_care_read(bench, call->operands[0], part,
                                qc_interrupt_get_cancellable(interrupt), error);
    if (readings == NULL)
        return QC_EXIT_ERROR;
    if (call->json != NULL)
        add_readings(call->json, readings);
    else
        print_readings(bench, readings);
    for (guint i = 0; i < readings->len; i++) {
        if (((const QcCareReading *)readings->pdata[i])->problem != NULL)
            return QC_EXIT_STATION;
    }
    return QC_EXIT_DONE;
}

static QcExit
approve_waivers(QcCall *call, GError **error)
{
    g_autofree char *waivers = qc_waivers_describe(call->station, error);
    g_auto(QcTypedCredentials) typed = {0};
    g_autofree char *approver = NULL;

    /* The supervisor must see what the PIN is asked for. */
    if (waivers != NULL && call->json == NULL)
        puts(waivers);
    if (waivers != NULL && qc_call_get_credentials(call, &typed, error))
        approver = qc_waivers_approve(call->station, &typed.credentials, error);
    if (approver == NULL)
        return QC_EXIT_ERROR;
    if (call->json != NULL) {
        g_auto(GStrv) lines = g_strsplit(waivers, "\n", -1);

        qc_emit_strv(call->json, "waivers", (const char *const *)lines);
        qc_emit_text(call->json, "approved_by", approver);
    } else {
        printf("%s has approved these waivers and gains.\n", approver);
    }
    return QC_EXIT_DONE;
}

static const QcOption approve_options[] = {
    QC_SUPERVISOR_OPTION,
    {NULL},
};

static const QcOption check_options[] = {
    {"part", "PART", "also check that the bench can test this part"},
    {NULL},
};

static const QcOption read_options[] = {
    {"part", "PART", "power the seated module and show its brightest pattern meanwhile"},
    {NULL},
};

const QcCommand qc_bench_commands[] = {
    {"bench check", "", "Check the bench file, the instruments and the empty socket",
     "lcdqc bench check --bench bench.yaml --part PC2004LRU-AWT-H-Q", check_options, check},
    {"bench read", "[ROLE]", "Print what the bench's meters read",
     "lcdqc bench read current-meter --bench sim --part PC2004LRU-AWT-H-Q", read_options,
     read_meters},
    {"bench approve", "", "Record a supervisor's approval of the bench file's waivers and gains",
     "lcdqc bench approve --bench bench.yaml", approve_options, approve_waivers},
    {NULL},
};
