#include "station/care/hold.h"

#include "station/sequence.h"

gboolean
qc_care_hold(QcStation *station, const QcCareHold *hold, GCancellable *cancellable, GError **error)
{
    QcSequenceSetup setup = {
        .part = hold->part,
        .visual = QC_VISUAL_SKIP,
        .client = &(QcClient){NULL},
        .cancellable = cancellable,
    };
    g_autoptr(GError) trouble = NULL;
    gboolean held, safe;

    if (!qc_sequence_check_part(hold->part, error))
        return FALSE;
    setup.bench = qc_station_get_bench(station, error);
    if (setup.bench == NULL ||
        !qc_sequence_check_bench(setup.bench, hold->part, hold->sim_faults, error) ||
        !qc_station_hold_bench(station, error) ||
        !qc_bench_mount(setup.bench, hold->part, hold->sim_faults, 0, error))
        return FALSE;
    held = qc_sequence_hold_pattern(&setup, hold->pattern, &trouble) &&
           hold->meanwhile(setup.bench, hold->data, cancellable, &trouble);
    safe = qc_sequence_power_down(setup.bench, error);
    qc_bench_unmount(setup.bench);
    /* Neither a stop nor another fault may hide a supply that stays on. */
    if (safe && !held)
        g_propagate_error(error, g_steal_pointer(&trouble));
    return held && safe;
}
