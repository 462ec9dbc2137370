#include "criteria/approved.h"

static void
clear_reading(gpointer data)
{
    QcApprovedReading *reading = data;

    g_free(reading->name);
    g_free(reading->point);
}

QcApprovedSample *
qc_approved_sample_new(const char *serial, double tolerance_percent)
{
    QcApprovedSample *sample = g_new(QcApprovedSample, 1);

    sample->serial = g_strdup(serial);
    sample->tolerance_percent = tolerance_percent;
    sample->readings = g_array_new(FALSE, FALSE, sizeof(QcApprovedReading));
    g_array_set_clear_func(sample->readings, clear_reading);
    return sample;
}

void
qc_approved_sample_free(QcApprovedSample *sample)
{
    if (sample == NULL)
        return;
    g_free(sample->serial);
    g_array_unref(sample->readings);
    g_free(sample);
}

void
qc_approved_sample_add(QcApprovedSample *sample, const char *name, const char *point, double value)
{
    QcApprovedReading reading = {g_strdup(name), g_strdup(point), value};

    g_array_append_val(sample->readings, reading);
}

static double
find_value(const QcApprovedSample *sample, const char *name, const char *point)
{
    for (guint i = 0; sample != NULL && i < sample->readings->len; i++) {
        const QcApprovedReading *reading = &g_array_index(sample->readings, QcApprovedReading, i);

        if (g_str_equal(reading->name, name) && g_strcmp0(reading->point, point) == 0)
            return reading->value;
    }
    return NAN;
}

char *
qc_approved_sample_narrow(const QcApprovedSample *sample, const QcLimit *limit, const char *point,
                          QcRange *range)
{
    double value = find_value(sample, limit->name, point);
    double percent = limit->approved_within_percent;
    double low, high;

    if (percent == 0 || !isfinite(value))
        return NULL;
    if (!isnan(sample->tolerance_percent))
        percent = sample->tolerance_percent;
    /* Rounded as readings are, so that a reading exactly on the tolerance is inside it. */
    low = qc_number_round(value - fabs(value) * percent / 100);
    high = qc_number_round(value + fabs(value) * percent / 100);
    if (isnan(range->min) || low > range->min) {
        range->min = low;
        range->min_exclusive = FALSE;
    }
    if (isnan(range->max) || high < range->max) {
        range->max = high;
        range->max_exclusive = FALSE;
    }
    return g_strdup_printf("%s; within %s %% of approved sample %s (%s%s%s)", limit->clause,
                           QC_NUMBER(percent), sample->serial, QC_NUMBER(value),
                           limit->unit[0] != '\0' ? " " : "", limit->unit);
}
