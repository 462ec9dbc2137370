#include "station/care/self-test.h"

#define TOPIC "lines"

static gboolean
has_signal(const QcWiring *wiring, QcSignal signal)
{
    return wiring->signals[signal].line.name != NULL;
}

/* With its resistor, a line should be held; some are too weak to outpull the chip's own bias. */
static void
judge_held(const QcWiring *wiring, QcLineMask unexplained, gboolean high, GPtrArray *findings)
{
    for (int i = 0; i < wiring->n_pins; i++) {
        const QcGpioLine *line = &wiring->pins[i];

        if (unexplained & (1U << i))
            qc_care_add(findings, QC_CARE_FAULT, TOPIC, line->name,
                        "GPIO line %u is stuck %s; look for a short to %s, or list its resistor "
                        "under gpio.resistors",
                        line->offset, high ? "high" : "low", high ? "a supply" : "ground");
    }
}

static void
report_short(const QcWiring *wiring, QcLineMask lines, GPtrArray *findings)
{
    g_autoptr(GString) names = g_string_new(NULL);
    g_autoptr(GString) offsets = g_string_new(NULL);
    gboolean several = (lines & (lines - 1)) != 0;

    for (int i = 0; i < wiring->n_pins; i++) {
        const char *comma = names->len > 0 ? ", " : "";

        if ((lines & (1U << i)) == 0)
            continue;
        g_string_append_printf(names, "%s%s", comma, wiring->pins[i].name);
        g_string_append_printf(offsets, "%s%u", comma, wiring->pins[i].offset);
    }
    qc_care_add(findings, QC_CARE_FAULT, TOPIC, names->str,
                "GPIO %s %s %s; check the cable and the socket", several ? "lines" : "line",
                offsets->str, several ? "are shorted together" : "is shorted to other lines");
}

void
qc_care_judge_lines(const QcWiring *wiring, const QcLineProbe *probe, GPtrArray *findings)
{
    QcLineMask reported = 0;

    judge_held(wiring, probe->held_low & ~wiring->pulled_down, FALSE, findings);
    judge_held(wiring, probe->held_high & ~wiring->pulled_up, TRUE, findings);
    for (int i = 0; i < wiring->n_pins; i++) {
        QcLineMask net = probe->joined[i] | (1U << i);

        if (probe->joined[i] != 0 && (net & ~reported) != 0) {
            report_short(wiring, net, findings);
            reported |= net;
        }
    }
    /* Among three or more shorted lines the majority wins, so none shows its partners. */
    for (int i = 0; i < wiring->n_pins; i++) {
        if (probe->dragged & ~reported & (1U << i))
            report_short(wiring, 1U << i, findings);
    }
}

static const char *
find_obstacle(const QcBenchFile *file, QcPresence presence)
{
    if (file->simulated)
        return "a simulated bench has no wires to test";
    if (presence == QC_PRESENCE_SEATED)
        return "a module is seated; take it out and check again";
    if (has_signal(&file->wiring, QC_SIGNAL_DATA_DIRECTION) &&
        !has_signal(&file->wiring, QC_SIGNAL_OUTPUT_ENABLE))
        return "the level translator drives the data lines; wire its output-enable to test them";
    return NULL;
}

void
qc_care_test_lines(QcBench *bench, GPtrArray *findings)
{
    const QcBenchFile *file = qc_bench_get_file(bench);
    guint n_before = findings->len;
    g_autoptr(GError) error = NULL;
    const char *obstacle = NULL;
    QcPresence presence;
    QcLineProbe probe = {0};

    if (qc_bench_sense_presence(bench, &presence, &error))
        obstacle = find_obstacle(file, presence);
    if (obstacle != NULL) {
        qc_care_add(findings, QC_CARE_SKIPPED, TOPIC, "", "%s", obstacle);
        return;
    }
    if (error != NULL || !qc_bench_probe_lines(bench, &probe, &error)) {
        qc_care_add(findings, QC_CARE_FAULT, TOPIC, "", "%s", error->message);
        return;
    }
    qc_care_judge_lines(&file->wiring, &probe, findings);
    if (findings->len == n_before)
        qc_care_add(findings, QC_CARE_OK, TOPIC, "", "none of the %d lines is stuck or shorted",
                    file->wiring.n_pins);
    else if (presence == QC_PRESENCE_UNKNOWN)
        qc_care_add(findings, QC_CARE_SKIPPED, TOPIC, "presence",
                    "a seated module looks like such faults, and the bench has no presence input; "
                    "make sure that the socket is empty");
    if (has_signal(&file->wiring, QC_SIGNAL_OUTPUT_ENABLE))
        qc_care_add(findings, QC_CARE_SKIPPED, TOPIC, "translator",
                    "the wires beyond the level translator are out of reach; test a good module");
}
