#include "station/care/calibration.h"

#include "fixtures/bench-care.h"

static int
count_days_until(const char *date)
{
    g_autofree char *midnight = g_strconcat(date, "T00:00:00Z", NULL);
    g_autoptr(GDateTime) due = g_date_time_new_from_iso8601(midnight, NULL);
    const gint64 day_s = G_TIME_SPAN_DAY / G_TIME_SPAN_SECOND;

    return (int)(g_date_time_to_unix(due) / day_s - g_get_real_time() / G_TIME_SPAN_DAY);
}

static void
calibration_free(gpointer data)
{
    QcCalibration *calibration = data;

    g_free(calibration->name);
    g_free(calibration->due);
    g_free(calibration);
}

static void
add(GPtrArray *calibrations, const char *name, const char *due)
{
    QcCalibration calibration = {g_strdup(name), g_strdup(due), 0, QC_CALIBRATION_UNDATED};

    if (due != NULL) {
        calibration.days_left = count_days_until(due);
        if (qc_instrument_is_overdue(&(QcInstrument){.calibration_due = due}))
            calibration.state = QC_CALIBRATION_OVERDUE;
        else if (calibration.days_left <= QC_CALIBRATION_NOTICE_DAYS)
            calibration.state = QC_CALIBRATION_DUE_SOON;
        else
            calibration.state = QC_CALIBRATION_VALID;
    }
    g_ptr_array_add(calibrations, g_memdup2(&calibration, sizeof calibration));
}

GPtrArray *
qc_care_list_calibrations(const QcBench *bench)
{
    const QcRack *rack = qc_bench_get_file(bench)->rack;
    GPtrArray *calibrations = g_ptr_array_new_with_free_func(calibration_free);

    for (guint i = 0; i < rack->devices->len; i++) {
        const QcRackDevice *device = rack->devices->pdata[i];

        add(calibrations, device->name, device->calibration_due);
    }
    for (QcRole role = 0; role < QC_N_ROLES; role++) {
        if (rack->slots[role].calibration_due != NULL)
            add(calibrations, qc_role_names[role], rack->slots[role].calibration_due);
    }
    return calibrations;
}
