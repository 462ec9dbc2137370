#include "reports/series.h"

static void
series_free(gpointer data)
{
    QcSeries *series = data;

    g_free(series->name);
    g_free(series->point);
    g_free(series->title);
    g_free(series->unit);
    g_free(series->clause);
    g_clear_pointer(&series->values, g_array_unref);
    g_free(series);
}

GPtrArray *
qc_series_list_new(void)
{
    return g_ptr_array_new_with_free_func(series_free);
}

static gboolean
is_same_end(double a, double b)
{
    return a == b || (isnan(a) && isnan(b));
}

static gboolean
takes(gconstpointer item, gconstpointer wanted)
{
    const QcSeries *series = item;
    const QcMeasurement *reading = wanted;

    return is_same_end(series->range.min, reading->range.min) &&
           is_same_end(series->range.max, reading->range.max) &&
           g_str_equal(series->name, reading->name) &&
           g_strcmp0(series->point, reading->point) == 0;
}

static QcSeries *
series_new(const QcMeasurement *reading, const QcPart *part)
{
    const QcLimit *limit = qc_part_get_limit(part, reading->name);
    QcSeries *series = g_new0(QcSeries, 1);

    series->name = g_strdup(reading->name);
    series->point = g_strdup(reading->point);
    series->title =
        g_strjoin(", ", limit != NULL ? limit->title : reading->name, reading->point, NULL);
    series->unit = g_strdup(reading->unit);
    series->clause = g_strdup(reading->clause);
    series->range = reading->range;
    series->values = g_array_new(FALSE, FALSE, sizeof(double));
    return series;
}

void
qc_series_list_add(GPtrArray *list, const QcMeasurement *reading, const QcPart *part)
{
    guint index;

    if (!g_ptr_array_find_with_equal_func(list, reading, takes, &index)) {
        index = list->len;
        g_ptr_array_add(list, series_new(reading, part));
    }

    QcSeries *series = list->pdata[index];

    g_array_append_val(series->values, reading->value);
    series->out_of_limits += !reading->passed;
    series->marginal += reading->marginal;
}

/* From the worst reading to its limit, and negative beyond it. */
static double
measure_margin(const QcSeries *series)
{
    double margin =
        fmin(series->range.max - series->summary.max, series->summary.min - series->range.min);

    return isnan(margin) ? INFINITY : margin;
}

static gboolean
is_nearest_to_a_limit(const GPtrArray *list, guint index)
{
    const QcSeries *series = list->pdata[index];
    double margin = measure_margin(series);

    for (guint i = 0; i < list->len; i++) {
        const QcSeries *other = list->pdata[i];

        if (g_str_equal(other->name, series->name) &&
            (i < index ? measure_margin(other) <= margin : measure_margin(other) < margin))
            return FALSE;
    }
    return TRUE;
}

void
qc_series_list_finish(GPtrArray *list)
{
    for (guint i = 0; i < list->len; i++) {
        QcSeries *series = list->pdata[i];
        g_autoptr(GArray) values = g_steal_pointer(&series->values);
        const double *numbers = &g_array_index(values, double, 0);

        series->summary = qc_summarise(numbers, values->len);
        series->ppk = qc_summary_get_ppk(&series->summary, &series->range);
        series->histogram = qc_histogram_count(numbers, values->len, &series->range);
    }
    for (guint i = 0; i < list->len; i++)
        ((QcSeries *)list->pdata[i])->charted = is_nearest_to_a_limit(list, i);
}
