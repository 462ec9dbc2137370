#include "station/attempt.h"

#include "station/field.h"
#include "station/outcome.h"

QcRun *
qc_attempt_new(QcStation *station, const QcSequenceSetup *setup, const char *serial,
               const char *const *sim_faults, GError **error)
{
    char *clean = qc_field_clean_serial(serial, error);
    QcRun *run = clean != NULL ? qc_run_new() : NULL;

    if (run == NULL)
        return NULL;
    run->serial = clean;
    run->operator_name = g_strdup(qc_station_get_operator(station));
    run->station = g_strdup(qc_station_get_name(station));
    run->bench = g_strdup(qc_bench_get_name(setup->bench));
    run->visual = g_strdup(qc_visual_names[setup->visual]);
    if (sim_faults != NULL && sim_faults[0] != NULL)
        run->sim_faults = g_strjoinv(" ", (char **)sim_faults);
    return run;
}

void
qc_attempt_tell(const QcSequenceSetup *setup, QcEventKind kind, const QcRun *run)
{
    const QcEvent event = {.kind = kind, .run = run, .part = setup->part};

    if (setup->client->event != NULL)
        setup->client->event(&event, setup->client->data);
}

void
qc_attempt_run_outside_sample(const QcSequenceSetup *setup, const char *const *sim_faults,
                              QcRun *run)
{
    g_autoptr(GError) trouble = NULL;

    if (!qc_bench_mount(setup->bench, setup->part, sim_faults, g_str_hash(run->serial), &trouble)) {
        qc_outcome_break_off(run, trouble);
        return;
    }
    qc_sequence_describe_bench(setup->bench, setup->part, run);
    qc_attempt_tell(setup, QC_EVENT_RUN_STARTED, run);
    qc_sequence_run(setup, run);
    qc_bench_unmount(setup->bench);
}
