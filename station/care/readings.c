#include "station/care/readings.h"

#include "station/sequence.h"

static void
reading_free(gpointer data)
{
    QcCareReading *reading = data;

    g_free(reading->device);
    g_free(reading->problem);
    g_free(reading);
}

static gboolean
is_wanted(QcBench *bench, QcRole role, const char *role_name)
{
    return qc_role_get_unit(role) != NULL && qc_bench_get_instrument(bench, role) != NULL &&
           (role_name == NULL || g_str_equal(role_name, qc_role_names[role]));
}

static gboolean
check_has_meter(QcBench *bench, const char *role_name, GError **error)
{
    g_autoptr(GString) meters = g_string_new(NULL);

    for (QcRole role = 0; role < QC_N_ROLES; role++) {
        if (is_wanted(bench, role, role_name))
            return TRUE;
        if (is_wanted(bench, role, NULL))
            g_string_append_printf(meters, "%s%s", meters->len > 0 ? ", " : "",
                                   qc_role_names[role]);
    }
    if (meters->len == 0)
        return qc_fail(error, QC_ERROR_INPUT, "the bench %s has no meter; add one under roles",
                       qc_bench_get_name(bench));
    return qc_fail(error, QC_ERROR_INPUT, "the bench %s has no meter in the role '%s'; it has %s",
                   qc_bench_get_name(bench), role_name, meters->str);
}

static QcCareReading *
read_meter(QcInstrument *meter, GCancellable *cancellable)
{
    QcCareReading *reading = g_new0(QcCareReading, 1);
    g_autoptr(GError) error = NULL;
    double raw = NAN;

    if (meter->class->read != NULL && !meter->class->read(meter, &raw, cancellable, &error)) {
        reading->problem = g_utf8_make_valid(error->message, -1);
        raw = NAN;
    }
    reading->role = meter->role;
    reading->device = g_strdup(meter->device);
    reading->raw = isnan(raw) ? NAN : qc_number_round(raw);
    reading->value = isnan(raw) ? NAN : qc_number_round(qc_instrument_correct(meter, raw));
    return reading;
}

GPtrArray *
qc_care_read_meters(QcBench *bench, const char *role_name, GCancellable *cancellable,
                    GError **error)
{
    g_autoptr(GPtrArray) readings = g_ptr_array_new_with_free_func(reading_free);

    for (QcRole role = 0; role < QC_N_ROLES; role++) {
        if (is_wanted(bench, role, role_name))
            g_ptr_array_add(readings,
                            read_meter(qc_bench_get_instrument(bench, role), cancellable));
        if (g_cancellable_set_error_if_cancelled(cancellable, error))
            return NULL;
    }
    return g_steal_pointer(&readings);
}

static GPtrArray *
read_powered(QcBench *bench, const char *role_name, const QcPart *part, GCancellable *cancellable,
             GError **error)
{
    static const QcClient silent;
    const QcSequenceSetup setup = {
        .bench = bench, .part = part, .client = &silent, .cancellable = cancellable};
    g_autoptr(QcPattern) pattern = qc_pattern_new(part, qc_pattern_brightest(part), 0);
    g_autoptr(GPtrArray) readings = NULL;

    if (!qc_sequence_check_bench(bench, part, NULL, error) || !qc_bench_open(bench, error) ||
        !qc_bench_mount(bench, part, NULL, 0, error))
        return NULL;
    if (qc_sequence_hold_pattern(&setup, pattern, error))
        readings = qc_care_read_meters(bench, role_name, cancellable, error);
    if (!qc_sequence_power_down(bench, readings != NULL ? error : NULL))
        return NULL;
    return g_steal_pointer(&readings);
}

GPtrArray *
qc_care_read(QcBench *bench, const char *role_name, const QcPart *part, GCancellable *cancellable,
             GError **error)
{
    g_autoptr(QcPart) socket_for = NULL;
    GPtrArray *readings = NULL;

    if (!check_has_meter(bench, role_name, error))
        return NULL;
    if (part != NULL)
        readings = read_powered(bench, role_name, part, cancellable, error);
    else if (qc_care_open_idle(bench, &socket_for, error))
        readings = qc_care_read_meters(bench, role_name, cancellable, error);
    qc_bench_unmount(bench);
    return readings;
}
