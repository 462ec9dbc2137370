/* How a bench fits a part: what it must refuse, and what a run should say about it. */
#include "station/steps/kinds.h"

const QcRole *
qc_sequence_get_roles(QcStepKind kind)
{
    return qc_step_kinds[kind].roles;
}

static gboolean
check_supply(QcBench *bench, const QcPart *part, QcRole role, GError **error)
{
    const QcInstrument *supply = qc_bench_get_instrument(bench, role);
    double volts, limit_ma;

    if (supply == NULL || supply->class->check_setting == NULL ||
        !qc_step_get_setting(part, role, &volts, &limit_ma) ||
        supply->class->check_setting(supply, volts, limit_ma, error))
        return TRUE;
    g_prefix_error(error, "the %s cannot serve %s: ", qc_role_names[role], part->number);
    return FALSE;
}

static gboolean
check_step(QcBench *bench, const QcPart *part, const QcStepSpec *spec, GError **error)
{
    const QcStepKindInfo *kind = &qc_step_kinds[spec->kind];

    if (qc_bench_get_waiver(bench, spec) != NULL)
        return TRUE;
    for (int i = 0; kind->roles[i] != QC_N_ROLES; i++) {
        const QcInstrument *meter = qc_bench_get_instrument(bench, kind->roles[i]);

        if (!check_supply(bench, part, kind->roles[i], error) ||
            (meter != NULL && kind->limits[i] != NULL &&
             !qc_step_check_meter(meter, qc_part_get_limit(part, kind->limits[i]), error)))
            return FALSE;
    }
    return TRUE;
}

gboolean
qc_sequence_check_bench(QcBench *bench, const QcPart *part, const char *const *sim_faults,
                        GError **error)
{
    g_autoptr(GError) misfit = NULL;

    if (!qc_bench_check_part(bench, part, sim_faults, error))
        return FALSE;
    for (QcRole role = QC_ROLE_LOGIC_SUPPLY; misfit == NULL && role <= QC_ROLE_CONTRAST_SUPPLY;
         role++)
        check_supply(bench, part, role, &misfit);
    for (guint i = 0; misfit == NULL && i < part->steps->len; i++)
        check_step(bench, part, g_ptr_array_index(part->steps, i), &misfit);
    return misfit == NULL || qc_fail(error, QC_ERROR_INPUT, "%s", misfit->message);
}

static gboolean
uses_role(const QcPart *part, QcRole role)
{
    gboolean corner = role > QC_ROLE_PHOTOMETER && role <= QC_ROLE_PHOTOMETER_BOTTOM_RIGHT;
    double volts, limit_ma;

    if (role <= QC_ROLE_CONTRAST_SUPPLY)
        return qc_step_get_setting(part, role, &volts, &limit_ma);
    for (guint i = 0; i < part->steps->len; i++) {
        const QcStepSpec *spec = g_ptr_array_index(part->steps, i);

        if (corner && spec->kind == QC_STEP_KIND_UNIFORMITY)
            return TRUE;
        for (const QcRole *used = qc_sequence_get_roles(spec->kind); *used != QC_N_ROLES; used++) {
            if (*used == role)
                return TRUE;
        }
    }
    return FALSE;
}

static QcUsedInstrument *
describe_instrument(const QcInstrument *instrument)
{
    QcUsedInstrument *used = g_new0(QcUsedInstrument, 1);

    used->role = g_strdup(qc_role_names[instrument->role]);
    used->device = g_strdup(instrument->device);
    used->identity = g_strdup(instrument->identity);
    used->gain = instrument->gain;
    used->offset = instrument->offset;
    used->calibration_due = g_strdup(instrument->calibration_due);
    used->overdue = qc_instrument_is_overdue(instrument);
    return used;
}

void
qc_sequence_describe_bench(QcBench *bench, const QcPart *part, QcRun *run)
{
    double warm_up_s = qc_bench_get_warm_up_s(bench);

    for (QcRole role = 0; role < QC_N_ROLES; role++) {
        const QcInstrument *instrument = qc_bench_get_instrument(bench, role);

        if (instrument != NULL && uses_role(part, role))
            g_ptr_array_add(run->instruments, describe_instrument(instrument));
    }
    if (warm_up_s < part->conditions.warm_up_s && uses_role(part, QC_ROLE_PHOTOMETER))
        g_ptr_array_add(run->warnings,
                        g_strdup_printf("light is measured after a warm-up of %s s; the datasheet "
                                        "asks for %s s",
                                        QC_NUMBER(warm_up_s),
                                        QC_NUMBER(part->conditions.warm_up_s)));
}
