#include "reports/scorecard/part-score.h"

#include "db/readings.h"

static const struct {
    const char *name;
    const char *title;
} drifting[] = {
    {"idd", "Supply current"},
    {"luminance", "Luminance"},
};

void
qc_score_add(QcScore *sum, const QcScore *score)
{
    sum->accepted += score->accepted;
    sum->rejected += score->rejected;
    sum->open += score->open;
    sum->cancelled += score->cancelled;
    sum->resubmitted += score->resubmitted;
    sum->delivered += score->delivered;
    sum->inspected += score->inspected;
    for (int i = 0; i < QC_N_CLASSES; i++)
        sum->defective[i] += score->defective[i];
}

static void
chart_free(gpointer data)
{
    QcLotChart *chart = data;

    g_array_unref(chart->points);
    g_array_unref(chart->lots);
    g_free(chart);
}

/* Finds or adds it. Lots whose part files give a quantity in different units get a chart each. */
static QcLotChart *
get_chart(QcPartScore *part, const char *title, const char *unit)
{
    QcLotChart *chart;

    for (guint i = 0; i < part->charts->len; i++) {
        chart = part->charts->pdata[i];
        if (g_str_equal(chart->title, title) && g_strcmp0(chart->unit, unit) == 0)
            return chart;
    }
    chart = g_new(QcLotChart, 1);
    *chart = (QcLotChart){title, unit, NAN, g_array_new(FALSE, FALSE, sizeof(QcControlPoint)),
                          g_array_new(FALSE, FALSE, sizeof(QcChartedLot))};
    g_ptr_array_add(part->charts, chart);
    return chart;
}

static void
plot(QcLotChart *chart, QcControlPoint point, QcChartedLot lot)
{
    g_array_append_val(chart->points, point);
    g_array_append_val(chart->lots, lot);
}

static int
compare_numbers(gconstpointer a, gconstpointer b)
{
    double x = *(const double *)a, y = *(const double *)b;

    return (x > y) - (x < y);
}

/* A rejected lot may have units that nobody settled. */
static gboolean
is_scored(const QcSample *sample, const QcUnit *unit)
{
    return qc_sample_counts_unit(sample, unit, QC_CLASS_NONE) && qc_verdict_is_valid(unit->verdict);
}

/* A lot stands on the chart by its median: one dead backlight is a defective, and no drift. */
static gboolean
add_drift(QcDb *db, QcPartScore *part, const QcScoredLot *lot, const QcSample *sample,
          gsize quantity, GError **error)
{
    g_autoptr(GArray) found = g_array_new(FALSE, FALSE, sizeof(double));
    QcStoredReading reading = {0};

    for (guint i = 0; i < sample->units->len; i++) {
        const QcUnit *unit = sample->units->pdata[i];

        if (!is_scored(sample, unit))
            continue;
        if (!qc_db_get_highest_reading(db, unit->run_id, drifting[quantity].name, &reading, error))
            return FALSE;
        if (!isnan(reading.value))
            g_array_append_val(found, reading.value);
    }
    if (found->len == 0)
        return TRUE;
    g_array_sort(found, compare_numbers);

    const double *values = &g_array_index(found, double, 0);
    int n = (int)found->len;

    plot(get_chart(part, drifting[quantity].title, reading.unit),
         (QcControlPoint){.value = (values[(n - 1) / 2] + values[n / 2]) / 2, .n = n},
         (QcChartedLot){lot, qc_summarise(values, n), reading.range});
    return TRUE;
}

static gboolean
add_defective(QcDb *db, QcPartScore *part, QcScore *score, const QcUnit *unit, GError **error)
{
    score->defective[QC_CLASS_NONE]++;
    score->defective[unit->defect_class]++;
    for (guint i = 0; i < unit->attempts->len; i++) {
        gint64 run_id = ((const QcAttemptRecord *)unit->attempts->pdata[i])->run_id;
        g_autoptr(QcRun) run = NULL;

        if (qc_unit_defects_count(unit->defects, (QcUnitDefect){.run_id = run_id}) == 0)
            continue;
        run = qc_db_get_run(db, run_id, error);
        if (run == NULL)
            return FALSE;
        qc_pareto_add_run(part->pareto, unit, run);
    }
    return TRUE;
}

static gboolean
add_sample(QcDb *db, QcPartScore *part, QcScoredLot *lot, const QcSample *sample, GError **error)
{
    QcScore *score = &lot->score;
    int n = 0;

    for (guint i = 0; i < sample->units->len; i++) {
        const QcUnit *unit = sample->units->pdata[i];

        if (!is_scored(sample, unit))
            continue;
        n++;
        if (unit->verdict == QC_VERDICT_FAIL && !add_defective(db, part, score, unit, error))
            return FALSE;
    }
    score->inspected = n;
    /* A finding can reject a lot before any unit is tested. */
    if (n > 0)
        plot(part->charts->pdata[0],
             (QcControlPoint){.value = (double)score->defective[QC_CLASS_NONE] / n, .n = n},
             (QcChartedLot){.lot = lot, .allowed = QC_RANGE_OPEN});
    for (gsize i = 0; i < G_N_ELEMENTS(drifting); i++) {
        if (!add_drift(db, part, lot, sample, i, error))
            return FALSE;
    }
    return TRUE;
}

static void
scored_lot_free(gpointer data)
{
    qc_lot_free(((QcScoredLot *)data)->lot);
    g_free(data);
}

/* Takes @lot. An open lot that has reached Re is a rejected one. */
static gboolean
add_lot(QcDb *db, QcPartScore *part, QcLot *lot, GError **error)
{
    g_autoptr(QcLotProgress) progress = qc_db_get_progress(db, lot, error);
    g_autoptr(GPtrArray) defectives =
        progress != NULL ? qc_sample_list_defectives(progress->sample) : NULL;
    QcScoredLot *scored;

    if (defectives == NULL ||
        (lot->cancelled && defectives->len == 0 && !progress->rejected_by_finding)) {
        qc_lot_free(lot);
        return defectives != NULL;
    }
    scored = g_new0(QcScoredLot, 1);
    scored->lot = lot;
    scored->rejected_by_finding = progress->rejected_by_finding;
    g_ptr_array_add(part->lots, scored);
    if (lot->cancelled) {
        scored->score.cancelled = 1;
        scored->cancelled_defectives = (int)defectives->len;
    } else if (lot->resubmits_id != 0) {
        scored->score.resubmitted = 1;
    } else if (lot->closed_at == 0 && progress->sample->decision != QC_DECISION_REJECT) {
        scored->score.open = 1;
    } else {
        scored->score.accepted = lot->decision == QC_DECISION_ACCEPT;
        scored->score.rejected = lot->decision != QC_DECISION_ACCEPT;
        scored->score.delivered = lot->plan.lot_size;
        if (!add_sample(db, part, scored, progress->sample, error))
            return FALSE;
    }
    qc_score_add(&part->score, &scored->score);
    return TRUE;
}

static gboolean
read_lots(QcDb *db, QcPartScore *part, const QcScorecardScope *scope, GError **error)
{
    const QcLotFilter filter = {
        .supplier = part->standing->supplier,
        .part_number = part->standing->part_number,
        .opened_from = scope->opened_from,
        .opened_before = scope->opened_before,
    };
    g_autoptr(GArray) ids = qc_db_find_lots(db, &filter, error);

    if (ids == NULL)
        return FALSE;
    for (guint i = ids->len; i > 0; i--) {
        g_autoptr(QcLot) lot = qc_db_get_lot_by_id(db, g_array_index(ids, gint64, i - 1), error);

        if (lot == NULL)
            return FALSE;
        if (lot->simulated == part->standing->simulated &&
            !add_lot(db, part, g_steal_pointer(&lot), error))
            return FALSE;
    }
    return TRUE;
}

/* A lot of the period may have been closed, and have caused a switch, after its end. */
static gboolean
belongs_to_period(const QcPartScore *part, const QcScorecardScope *scope,
                  const QcHistoryEntry *entry)
{
    for (guint i = 0; i < part->lots->len; i++) {
        if (g_strcmp0(((const QcScoredLot *)part->lots->pdata[i])->lot->name, entry->lot) == 0)
            return TRUE;
    }
    return entry->at >= scope->opened_from &&
           (scope->opened_before == 0 || entry->at < scope->opened_before);
}

static gboolean
read_switches(QcDb *db, QcPartScore *part, const QcScorecardScope *scope, GError **error)
{
    const char *state[QC_N_CLASSES] = {[QC_CLASS_MINOR] = "normal", [QC_CLASS_MAJOR] = "normal"};

    part->history = qc_db_list_history(db, part->standing, 0, error);
    if (part->history == NULL)
        return FALSE;
    for (guint i = part->history->len; i > 0; i--) {
        const QcHistoryEntry *entry = part->history->pdata[i - 1];
        const QcSwitch change = {entry, state[entry->defect_class]};

        if ((entry->lot == NULL || !g_str_equal(entry->led_to, change.from)) &&
            belongs_to_period(part, scope, entry))
            g_array_append_val(part->switches, change);
        state[entry->defect_class] = entry->led_to;
    }
    return TRUE;
}

static void
set_control_limits(gpointer data, gpointer unused)
{
    QcLotChart *chart = data;
    QcControlPoint *points = (void *)chart->points->data;
    int n = (int)chart->points->len;

    chart->centre = chart->unit == NULL ? qc_control_chart_shares(points, n)
                                        : qc_control_chart_individuals(points, n);
}

QcPartScore *
qc_part_score_read(QcDb *db, QcSwitchStanding *standing, const QcScorecardScope *scope,
                   GError **error)
{
    g_autoptr(QcPartScore) part = g_new0(QcPartScore, 1);

    part->standing = standing;
    part->lots = g_ptr_array_new_with_free_func(scored_lot_free);
    part->switches = g_array_new(FALSE, FALSE, sizeof(QcSwitch));
    part->pareto = qc_pareto_new();
    part->charts = g_ptr_array_new_with_free_func(chart_free);
    get_chart(part, "Defectives", NULL);
    if (!read_lots(db, part, scope, error) || !read_switches(db, part, scope, error))
        return NULL;
    qc_pareto_finish(part->pareto);
    g_ptr_array_foreach(part->charts, set_control_limits, NULL);
    return g_steal_pointer(&part);
}

void
qc_part_score_free(QcPartScore *part)
{
    qc_standing_free(part->standing);
    g_ptr_array_unref(part->lots);
    g_array_unref(part->switches);
    g_ptr_array_unref(part->pareto);
    g_ptr_array_unref(part->charts);
    g_clear_pointer(&part->history, g_ptr_array_unref);
    g_free(part);
}
