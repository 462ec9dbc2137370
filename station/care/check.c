#include "station/care/check.h"

#include "station/care/self-test.h"
#include "station/sequence.h"

static void
check_file(const QcBenchFile *file, GPtrArray *findings)
{
    qc_care_add(findings, QC_CARE_OK, "file", "", "%s is valid",
                file->path != NULL ? file->path : "the built-in simulated bench");
    if (!file->simulated && qc_yaml_find(file->root, "logic-level") == NULL)
        qc_care_add(findings, QC_CARE_WARNING, "file", "logic-level",
                    "not stated, so no part is guarded against the bench's voltage; add it");
}

static void
check_step(QcBench *bench, const QcStepSpec *step, GPtrArray *findings)
{
    const char *waiver = qc_bench_get_waiver(bench, step);
    g_autoptr(GString) missing = g_string_new(NULL);

    for (const QcRole *role = qc_sequence_get_roles(step->kind); *role != QC_N_ROLES; role++) {
        if (qc_bench_get_instrument(bench, *role) == NULL)
            g_string_append_printf(missing, "%s%s", missing->len > 0 ? " and " : "",
                                   qc_role_names[*role]);
    }
    if (waiver != NULL)
        qc_care_add(findings, QC_CARE_SKIPPED, "part", step->name, "waived: %s", waiver);
    else if (missing->len > 0)
        qc_care_add(findings, QC_CARE_WARNING, "part", step->name,
                    "no unit can pass without %s; fill the role, or waive the step", missing->str);
    else if (qc_bench_needs_readback(step) && !qc_display_can_read(qc_bench_get_display(bench)))
        qc_care_add(findings, QC_CARE_WARNING, "part", step->name,
                    "no unit can pass without readback; wire it, or waive the step");
}

static void
check_supplies(QcBench *bench, const QcPart *part, GPtrArray *findings)
{
    const gboolean needed[] = {
        [QC_ROLE_LOGIC_SUPPLY] = TRUE,
        [QC_ROLE_BACKLIGHT_SOURCE] = part->conditions.backlight_ma > 0,
        [QC_ROLE_CONTRAST_SUPPLY] = !isnan(part->conditions.vop_v),
    };

    for (QcRole role = 0; role < G_N_ELEMENTS(needed); role++) {
        if (needed[role] && qc_bench_get_instrument(bench, role) == NULL)
            qc_care_add(findings, QC_CARE_WARNING, "part", qc_role_names[role],
                        "the bench has none; supply the module from outside, or fill the role");
    }
}

/* Names that another part may have, so they are no error; but most are misspelt. */
static void
check_guard_bands(const QcBenchFile *file, const QcPart *part, GPtrArray *findings)
{
    const QcYaml *bands = qc_yaml_find(file->root, "guard-bands");

    for (guint i = 0; bands != NULL && i < bands->n_items; i++) {
        const char *limit = bands->items[i]->key;

        if (!g_str_equal(limit, "default") && qc_part_get_limit(part, limit) == NULL)
            qc_care_add(findings, QC_CARE_WARNING, "part", limit,
                        "has a guard band but is no limit of %s; check its spelling", part->number);
    }
}

/* Once mounted, every meter knows its resolution. */
static gboolean
check_part(QcBench *bench, const QcPart *part, GPtrArray *findings, GError **error)
{
    g_autoptr(GError) trouble = NULL;
    gboolean fits;

    if (!qc_bench_mount(bench, part, NULL, 0, &trouble)) {
        qc_care_add(findings, QC_CARE_FAULT, "part", part->number, "%s", trouble->message);
        return TRUE;
    }
    fits = qc_sequence_check_bench(bench, part, NULL, error);
    qc_care_add(findings, QC_CARE_OK, "part", part->number, "is wired, and suits the instruments");
    check_supplies(bench, part, findings);
    for (guint i = 0; i < part->steps->len; i++)
        check_step(bench, part->steps->pdata[i], findings);
    check_guard_bands(qc_bench_get_file(bench), part, findings);
    qc_bench_unmount(bench);
    return fits;
}

static void
check_calibration(const char *name, const char *due, GPtrArray *findings)
{
    if (due == NULL)
        return;
    if (qc_instrument_is_overdue(&(QcInstrument){.calibration_due = due}))
        qc_care_add(findings, QC_CARE_WARNING, "calibration", name,
                    "overdue since %s; have it calibrated, then change calibration-due", due);
    else
        qc_care_add(findings, QC_CARE_OK, "calibration", name, "due on %s", due);
}

static gboolean
check_device(QcRack *rack, QcRackDevice *device, GCancellable *cancellable, GPtrArray *findings)
{
    g_autoptr(GString) roles = g_string_new(NULL);
    g_autoptr(GError) error = NULL;

    for (QcRole role = 0; role < QC_N_ROLES; role++) {
        if (rack->slots[role].device == device)
            g_string_append_printf(roles, "%s%s", roles->len > 0 ? ", " : "", qc_role_names[role]);
    }
    if (qc_rack_identify(rack, device, cancellable, &error))
        qc_care_add(findings, roles->len > 0 ? QC_CARE_OK : QC_CARE_WARNING, "instrument",
                    device->name, "%s (%s)", device->identity,
                    roles->len > 0 ? roles->str : "in no role; give it one, or remove it");
    else
        qc_care_add(findings, QC_CARE_FAULT, "instrument", device->name, "%s", error->message);
    check_calibration(device->name, device->calibration_due, findings);
    return error == NULL;
}

/* Whether every one of them answered. */
static gboolean
check_instruments(QcBench *bench, GCancellable *cancellable, GPtrArray *findings)
{
    QcRack *rack = qc_bench_get_file(bench)->rack;
    g_autoptr(GError) error = NULL;
    gboolean sound = TRUE;

    for (guint i = 0; i < rack->devices->len; i++)
        sound &= check_device(rack, rack->devices->pdata[i], cancellable, findings);
    for (QcRole role = 0; role < QC_N_ROLES; role++)
        check_calibration(qc_role_names[role], rack->slots[role].calibration_due, findings);
    if (!qc_bench_make_safe(bench, &error))
        qc_care_add(findings, QC_CARE_FAULT, "supplies", "", "%s", error->message);
    return sound && error == NULL;
}

GPtrArray *
qc_care_check(QcBench *bench, const QcPart *part, GCancellable *cancellable, GError **error)
{
    g_autoptr(GPtrArray) findings = qc_care_findings_new();
    gboolean sound;

    if ((part != NULL && !qc_sequence_check_bench(bench, part, NULL, error)) ||
        !qc_bench_take(bench, error))
        return NULL;
    check_file(qc_bench_get_file(bench), findings);
    sound = check_instruments(bench, cancellable, findings);
    if (g_cancellable_set_error_if_cancelled(cancellable, error))
        return NULL;
    qc_care_test_lines(bench, findings);
    if (part != NULL && !sound)
        qc_care_add(findings, QC_CARE_SKIPPED, "part", part->number,
                    "its steps are checked once every instrument answers");
    else if (part != NULL && !check_part(bench, part, findings, error))
        return NULL;
    return g_steal_pointer(&findings);
}
