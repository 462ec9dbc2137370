#include "reports/scorecard/contents.h"

#include "reports/scorecard/wording.h"

#define PART_COLUMN \
    { \
        "Part", 25, QC_SCORE_TEXT \
    }

static void
add_text(QcScoreTable *table, const char *text)
{
    qc_score_table_text(table, QC_TONE_PLAIN, text);
}

static void
add_number(QcScoreTable *table, double number)
{
    qc_score_table_number(table, QC_TONE_PLAIN, number);
}

static void
add_day(QcScoreTable *table, gint64 time_us)
{
    qc_score_table_take(table, QC_TONE_PLAIN, qc_scorecard_describe_day(time_us));
}

static void
add_severity(QcScoreTable *table, const char *name)
{
    QcTone tone = g_str_equal(name, "discontinued") ? QC_TONE_BAD
                  : g_str_equal(name, "tightened")  ? QC_TONE_OPEN
                  : g_str_equal(name, "reduced")    ? QC_TONE_GOOD
                                                    : QC_TONE_PLAIN;

    qc_score_table_text(table, tone, name);
}

static void
add_ppm(QcScoreTable *table, const QcScore *score, QcClass defect_class)
{
    QcPpm found = qc_score_get_ppm(score, defect_class);

    add_number(table, (double)score->inspected);
    add_number(table, (double)score->defective[defect_class]);
    add_number(table, found.ppm);
    add_number(table, found.low);
    add_number(table, found.high);
}

static const QcScoreColumn class_columns[] = {
    {"Class", 25, QC_SCORE_TEXT},
    {"Sampled", 11, QC_SCORE_COUNT},
    {"Defective", 11, QC_SCORE_COUNT},
    {"ppm", 11, QC_SCORE_COUNT},
    {"95 % from", 11, QC_SCORE_COUNT},
    {"95 % to", 11, QC_SCORE_COUNT},
    {NULL},
};

QcScoreTable *
qc_score_tabulate_classes(const QcScore *score)
{
    QcScoreTable *table = qc_score_table_new("Defective units", NULL, class_columns);

    for (int i = QC_CLASS_MAJOR; i >= QC_CLASS_NONE; i--) {
        add_text(table, i != QC_CLASS_NONE ? qc_class_names[i] : "all");
        add_ppm(table, score, i);
    }
    return table;
}

static const QcScoreColumn part_columns[] = {
    PART_COLUMN,
    {"Sampled", 11, QC_SCORE_COUNT},
    {"Defective", 11, QC_SCORE_COUNT},
    {"ppm", 11, QC_SCORE_COUNT},
    {"95 % from", 11, QC_SCORE_COUNT},
    {"95 % to", 11, QC_SCORE_COUNT},
    {"Lots accepted", 11, QC_SCORE_COUNT},
    {"Lots rejected", 11, QC_SCORE_COUNT},
    {"Severity now", 18, QC_SCORE_TEXT},
    {NULL},
};

static void
add_part(QcScoreTable *table, const QcPartScore *part)
{
    const char *major = qc_switch_state_get_name(&part->standing->classes[QC_CLASS_MAJOR].state);
    const char *minor = qc_switch_state_get_name(&part->standing->classes[QC_CLASS_MINOR].state);

    add_text(table, part->standing->part_number);
    add_ppm(table, &part->score, QC_CLASS_NONE);
    add_number(table, part->score.accepted);
    qc_score_table_number(table, part->score.rejected > 0 ? QC_TONE_BAD : QC_TONE_PLAIN,
                          part->score.rejected);
    if (g_str_equal(major, minor))
        add_text(table, major);
    else
        qc_score_table_take(table, QC_TONE_PLAIN,
                            g_strdup_printf("major %s, minor %s", major, minor));
}

static const QcScoreColumn control_columns[] = {
    PART_COLUMN,
    {"Chart", 22, QC_SCORE_TEXT},
    {"Lots", 11, QC_SCORE_COUNT},
    {"Out of control", 11, QC_SCORE_COUNT},
    {"Latest signal", 51, QC_SCORE_TEXT},
    {NULL},
};

static char *
describe_latest_signal(const QcLotChart *chart)
{
    for (guint i = chart->points->len; i > 0; i--) {
        g_autofree char *signals =
            qc_signals_describe(g_array_index(chart->points, QcControlPoint, i - 1).signals);

        if (*signals != '\0')
            return g_strdup_printf(
                "%s: %s", g_array_index(chart->lots, QcChartedLot, i - 1).lot->lot->name, signals);
    }
    return g_strdup(chart->points->len < QC_CONTROL_MIN_POINTS ? "too few lots for limits"
                                                               : "none");
}

static void
add_control(QcScoreTable *table, const QcPartScore *part)
{
    for (guint i = 0; i < part->charts->len; i++) {
        const QcLotChart *chart = part->charts->pdata[i];
        int signals = qc_lot_chart_count_signals(chart);

        add_text(table, part->standing->part_number);
        add_text(table, chart->title);
        add_number(table, chart->points->len);
        qc_score_table_number(table, signals > 0 ? QC_TONE_BAD : QC_TONE_PLAIN,
                              chart->points->len >= QC_CONTROL_MIN_POINTS ? (double)signals : NAN);
        qc_score_table_take(table, QC_TONE_PLAIN, describe_latest_signal(chart));
    }
}

static const QcScoreColumn signal_columns[] = {
    PART_COLUMN,
    {"Chart", 22, QC_SCORE_TEXT},
    {"Lot", 22, QC_SCORE_TEXT},
    {"Value", 11, QC_SCORE_READING},
    {"Unit", 11, QC_SCORE_WORD},
    {"Signal", 50, QC_SCORE_TEXT},
    {NULL},
};

/* Shares are tabulated in per cent. */
static double
get_scale(const QcLotChart *chart)
{
    return chart->unit == NULL ? 100 : 1;
}

static void
add_signals(QcScoreTable *table, const QcPartScore *part)
{
    for (guint c = 0; c < part->charts->len; c++) {
        const QcLotChart *chart = part->charts->pdata[c];

        for (guint i = 0; i < chart->points->len; i++) {
            const QcControlPoint *point = &g_array_index(chart->points, QcControlPoint, i);

            if (point->signals == 0)
                continue;
            add_text(table, part->standing->part_number);
            add_text(table, chart->title);
            add_text(table, g_array_index(chart->lots, QcChartedLot, i).lot->lot->name);
            add_number(table, point->value * get_scale(chart));
            add_text(table, chart->unit != NULL ? chart->unit : "%");
            qc_score_table_take(table, QC_TONE_PLAIN, qc_signals_describe(point->signals));
        }
    }
}

static const QcScoreColumn lot_columns[] = {
    PART_COLUMN,
    {"Lot", 20, QC_SCORE_TEXT},
    {"Opened", 13, QC_SCORE_DAY},
    {"Size", 10, QC_SCORE_COUNT},
    {"Major plan", 12, QC_SCORE_WORD},
    {"Minor plan", 12, QC_SCORE_WORD},
    {"Sampled", 11, QC_SCORE_COUNT},
    {"Major", 9, QC_SCORE_COUNT},
    {"Minor", 9, QC_SCORE_COUNT},
    {"Decision", 12, QC_SCORE_WORD},
    {"Remark", 28, QC_SCORE_TEXT},
    {NULL},
};

static char *
describe_remark(const QcScoredLot *scored)
{
    const QcDisposition *disposition = qc_lot_get_disposition(scored->lot);
    const QcCorrection *cancellation = qc_lot_get_cancellation(scored->lot);
    g_autofree char *cancelled =
        cancellation == NULL
            ? NULL
            : g_strdup_printf("cancelled with %d defective%s, so left out: %s",
                              scored->cancelled_defectives,
                              scored->cancelled_defectives == 1 ? "" : "s", cancellation->reason);
    const char *const remarks[] = {
        cancelled,
        scored->score.rejected > 0 && scored->lot->closed_at == 0 ? "not closed yet" : NULL,
        scored->score.resubmitted > 0 ? "resubmitted, so left out" : NULL,
        scored->score.open > 0 ? "left out" : NULL,
        scored->rejected_by_finding ? "a finding on the whole lot" : NULL,
        disposition != NULL && disposition->kind != QC_DISPOSITION_ACCEPT
            ? qc_disposition_titles[disposition->kind]
            : NULL,
    };
    GString *text = g_string_new(NULL);

    for (gsize i = 0; i < G_N_ELEMENTS(remarks); i++) {
        if (remarks[i] != NULL)
            g_string_append_printf(text, "%s%s", text->len > 0 ? "; " : "", remarks[i]);
    }
    return g_string_free(text, FALSE);
}

static void
add_lots(QcScoreTable *table, const QcPartScore *part)
{
    static const struct {
        QcTone tone;
        const char *word;
    } decisions[] = {
        [QC_DECISION_PENDING] = {QC_TONE_OPEN, "open"},
        [QC_DECISION_ACCEPT] = {QC_TONE_GOOD, "accepted"},
        [QC_DECISION_REJECT] = {QC_TONE_BAD, "rejected"},
    };

    for (guint i = 0; i < part->lots->len; i++) {
        const QcScoredLot *scored = part->lots->pdata[i];
        const QcScore *score = &scored->score;
        const QcLot *lot = scored->lot;
        gboolean counts = score->accepted + score->rejected > 0;
        QcDecision decision = score->rejected > 0 ? QC_DECISION_REJECT : lot->decision;

        add_text(table, part->standing->part_number);
        add_text(table, lot->name);
        add_day(table, lot->opened_at);
        add_number(table, lot->plan.lot_size);
        add_severity(table, qc_severity_names[lot->plan.classes[QC_CLASS_MAJOR].severity]);
        add_severity(table, qc_severity_names[lot->plan.classes[QC_CLASS_MINOR].severity]);
        add_number(table, counts ? (double)score->inspected : NAN);
        add_number(table, counts ? (double)score->defective[QC_CLASS_MAJOR] : NAN);
        add_number(table, counts ? (double)score->defective[QC_CLASS_MINOR] : NAN);
        if (lot->cancelled)
            qc_score_table_text(table, QC_TONE_OPEN, "cancelled");
        else
            qc_score_table_text(table, decisions[decision].tone, decisions[decision].word);
        qc_score_table_take(table, QC_TONE_PLAIN, describe_remark(scored));
    }
}

static const QcScoreColumn severity_columns[] = {
    PART_COLUMN,
    {"Day", 13, QC_SCORE_DAY},
    {"Class", 9, QC_SCORE_WORD},
    {"From", 15, QC_SCORE_WORD},
    {"To", 15, QC_SCORE_WORD},
    {"Why", 66, QC_SCORE_TEXT},
    {NULL},
};

static void
add_switches(QcScoreTable *table, const QcPartScore *part)
{
    for (guint i = 0; i < part->switches->len; i++) {
        const QcSwitch *change = &g_array_index(part->switches, QcSwitch, i);

        add_text(table, part->standing->part_number);
        add_day(table, change->entry->at);
        add_text(table, qc_class_names[change->entry->defect_class]);
        add_severity(table, change->from);
        add_severity(table, change->entry->led_to);
        add_text(table, change->entry->reason);
    }
}

static const QcScoreColumn pareto_columns[] = {
    PART_COLUMN,
    {"Defect", 24, QC_SCORE_TEXT},
    {"Class", 9, QC_SCORE_WORD},
    {"Datasheet clause", 56, QC_SCORE_TEXT},
    {"Count", 10, QC_SCORE_COUNT},
    {"Cumulative", 14, QC_SCORE_SHARE},
    {NULL},
};

static void
add_pareto(QcScoreTable *table, const QcPartScore *part)
{
    for (guint i = 0; i < part->pareto->len; i++) {
        const QcParetoBar *bar = part->pareto->pdata[i];

        add_text(table, part->standing->part_number);
        add_text(table, bar->name);
        add_text(table, qc_class_names[bar->defect_class]);
        add_text(table, bar->clause);
        add_number(table, bar->count);
        add_number(table, bar->cumulative);
    }
}

static const QcScoreColumn p_chart_columns[] = {
    PART_COLUMN,
    {"Chart", 14, QC_SCORE_TEXT},
    {"Lot", 20, QC_SCORE_TEXT},
    {"Opened", 13, QC_SCORE_DAY},
    {"Sampled", 11, QC_SCORE_COUNT},
    {"Defective %", 12, QC_SCORE_DECIMAL},
    {"Centre %", 11, QC_SCORE_DECIMAL},
    {"Lower limit %", 11, QC_SCORE_DECIMAL},
    {"Upper limit %", 11, QC_SCORE_DECIMAL},
    {"Out of control", 11, QC_SCORE_DECIMAL},
    {"Signal", 26, QC_SCORE_TEXT},
    {NULL},
};

static const QcScoreColumn drift_columns[] = {
    PART_COLUMN,
    {"Chart", 26, QC_SCORE_TEXT},
    {"Lot", 20, QC_SCORE_TEXT},
    {"Opened", 13, QC_SCORE_DAY},
    {"Units", 8, QC_SCORE_COUNT},
    {"Median", 10, QC_SCORE_READING},
    {"Centre", 10, QC_SCORE_READING},
    {"Lower limit", 10, QC_SCORE_READING},
    {"Upper limit", 10, QC_SCORE_READING},
    {"Out of control", 10, QC_SCORE_READING},
    {"Signal", 26, QC_SCORE_TEXT},
    {"Mean", 10, QC_SCORE_READING},
    {"Deviation", 11, QC_SCORE_READING},
    {"Lowest", 10, QC_SCORE_READING},
    {"Highest", 10, QC_SCORE_READING},
    {"Unit", 8, QC_SCORE_WORD},
    {NULL},
};

static void
add_points(QcScoreTable *table, const QcPartScore *part, const QcLotChart *chart)
{
    double scale = get_scale(chart);

    for (guint i = 0; i < chart->points->len; i++) {
        const QcControlPoint *point = &g_array_index(chart->points, QcControlPoint, i);
        const QcChartedLot *charted = &g_array_index(chart->lots, QcChartedLot, i);

        add_text(table, part->standing->part_number);
        add_text(table, chart->title);
        add_text(table, charted->lot->lot->name);
        add_day(table, charted->lot->lot->opened_at);
        add_number(table, point->n);
        add_number(table, point->value * scale);
        add_number(table, chart->centre * scale);
        add_number(table, point->lower * scale);
        add_number(table, point->upper * scale);
        add_number(table, point->signals != 0 ? point->value * scale : NAN);
        qc_score_table_take(table, point->signals != 0 ? QC_TONE_BAD : QC_TONE_PLAIN,
                            qc_signals_describe(point->signals));
        if (chart->unit == NULL)
            continue;
        add_number(table, charted->readings.mean);
        add_number(table, charted->readings.deviation);
        add_number(table, charted->readings.min);
        add_number(table, charted->readings.max);
        add_text(table, chart->unit);
    }
}

static void
add_p_chart(QcScoreTable *table, const QcPartScore *part)
{
    add_points(table, part, part->charts->pdata[0]);
}

static void
add_drift(QcScoreTable *table, const QcPartScore *part)
{
    for (guint i = 1; i < part->charts->len; i++)
        add_points(table, part, part->charts->pdata[i]);
}

static const struct {
    const char *title;
    const char *if_empty;
    const QcScoreColumn *columns;
    void (*add_rows)(QcScoreTable *table, const QcPartScore *part);
} kinds[QC_N_SCORE_TABLES] = {
    [QC_SCORE_TABLE_PARTS] = {"Parts", NULL, part_columns, add_part},
    [QC_SCORE_TABLE_CONTROL] = {"Control charts", NULL, control_columns, add_control},
    [QC_SCORE_TABLE_SIGNALS] = {"Out of control", "No point is flagged.", signal_columns,
                                add_signals},
    [QC_SCORE_TABLE_LOTS] = {"Lots", NULL, lot_columns, add_lots},
    [QC_SCORE_TABLE_SEVERITY] = {"Severity history", "The severity did not change in this period.",
                                 severity_columns, add_switches},
    [QC_SCORE_TABLE_PARETO] = {"Pareto", "No defect was found in the samples.", pareto_columns,
                               add_pareto},
    [QC_SCORE_TABLE_P_CHART] = {"p-chart", "No lot has a sample that counts.", p_chart_columns,
                                add_p_chart},
    [QC_SCORE_TABLE_DRIFT] = {"Drift", "No current or luminance was measured in the samples.",
                              drift_columns, add_drift},
};

QcScoreTable *
qc_scorecard_tabulate(const QcScorecard *card, QcScoreTableKind kind, const QcPartScore *only)
{
    QcScoreTable *table =
        qc_score_table_new(kinds[kind].title, kinds[kind].if_empty, kinds[kind].columns);

    for (guint i = 0; i < card->parts->len; i++) {
        if (only == NULL || only == card->parts->pdata[i])
            kinds[kind].add_rows(table, card->parts->pdata[i]);
    }
    return table;
}
