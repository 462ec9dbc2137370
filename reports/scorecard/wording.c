#include "reports/scorecard/wording.h"

#include "reports/scorecard/table.h"

const char *const qc_scorecard_method[] = {
    "The figures cover closed lots, and open ones that have reached Re, at their first "
    "presentation. Each sampled unit counts once, as in its lot's report, in the class of its "
    "worst defect. The ppm is that of the sampled "
    "units, with the exact 95 % interval (Clopper-Pearson). Of a lot's two samples the larger is "
    "taken for both classes, so a lot's own report can count fewer defectives. A lot that was "
    "closed on reaching Re adds only the units tested.",
    "The p-chart has 3 sigma limits for each lot's sample; where fewer than 5 defectives are "
    "expected, the upper one is raised to the binomial limit of the same risk. Drift is charted by "
    "lot medians, with 3 sigma limits from their moving range; a unit's supply current is its "
    "highest over the patterns. A point out of control shows a change, and is no defect in itself.",
    NULL,
};

static char *
format_local(gint64 time_us, const char *format)
{
    g_autoptr(GDateTime) time = g_date_time_new_from_unix_local(time_us / G_USEC_PER_SEC);

    /* There is none after the year 9999. */
    return time != NULL ? g_date_time_format(time, format) : g_strdup("9999-12-31");
}

char *
qc_scorecard_describe_day(gint64 time_us)
{
    return format_local(time_us, "%Y-%m-%d");
}

char *
qc_scorecard_describe_period(const QcScorecard *card)
{
    g_autofree char *first = qc_scorecard_describe_day(card->opened_from);
    g_autofree char *last = qc_scorecard_describe_day(card->opened_before - G_USEC_PER_SEC);

    if (card->opened_from != 0 && card->opened_before != 0)
        return g_strdup_printf("Lots opened from %s to %s", first, last);
    if (card->opened_from != 0)
        return g_strdup_printf("Lots opened from %s on", first);
    if (card->opened_before != 0)
        return g_strdup_printf("Lots opened up to %s", last);
    return g_strdup("All lots");
}

char *
qc_scorecard_describe_making(const QcScorecard *card)
{
    g_autofree char *time = format_local(card->made_at, "%Y-%m-%d %H:%M %:z");

    return g_strdup_printf("%s by lcdqc %s", time, QC_VERSION);
}

static const char *
plural(gint64 count)
{
    return count == 1 ? "" : "s";
}

char *
qc_scorecard_describe_status(const QcScorecard *card)
{
    GString *text = g_string_new(card->simulated ? "SIMULATED: no real module was tested" : "");

    if (card->score.open > 0)
        g_string_append_printf(text, "%sPROVISIONAL: %d %s still open",
                               card->simulated ? "  ·  " : "", card->score.open,
                               card->score.open == 1 ? "lot is" : "lots are");
    return g_string_free(text, FALSE);
}

char *
qc_score_describe_lots(const QcScore *score)
{
    int decided = score->accepted + score->rejected;

    if (decided == 0)
        return g_strdup("No lot to score yet");
    return g_strdup_printf("%s of %s lot%s accepted (%s)", QC_SCORE(COUNT, score->accepted),
                           QC_SCORE(COUNT, decided), plural(decided),
                           QC_SCORE(SHARE, qc_score_get_accepted_share(score)));
}

QcTone
qc_score_get_tone(const QcScore *score)
{
    if (score->accepted > 0 && score->rejected == 0)
        return QC_TONE_GOOD;
    return score->rejected > score->accepted ? QC_TONE_BAD : QC_TONE_OPEN;
}

char *
qc_score_describe_units(const QcScore *score)
{
    QcPpm found = qc_score_get_ppm(score, QC_CLASS_NONE);
    GString *text = g_string_new("No sampled unit counts.");

    if (score->inspected > 0)
        g_string_printf(
            text,
            "%s ppm defective (95 %% confidence: %s to %s): %s of %s sampled unit%s, "
            "from %s delivered.",
            QC_SCORE(COUNT, found.ppm), QC_SCORE(COUNT, found.low), QC_SCORE(COUNT, found.high),
            QC_SCORE(COUNT, score->defective[QC_CLASS_NONE]), QC_SCORE(COUNT, score->inspected),
            plural(score->inspected), QC_SCORE(COUNT, score->delivered));
    if (score->open > 0)
        g_string_append_printf(text, " Left out: %d open lot%s", score->open, plural(score->open));
    if (score->resubmitted > 0)
        g_string_append_printf(text, "%s %d resubmitted lot%s",
                               score->open > 0 ? " and" : " Left out:", score->resubmitted,
                               plural(score->resubmitted));
    if (score->open + score->resubmitted > 0)
        g_string_append_c(text, '.');
    if (score->cancelled > 0)
        g_string_append_printf(text,
                               " Cancelled though defects were found, and left out: %d lot%s.",
                               score->cancelled, plural(score->cancelled));
    return g_string_free(text, FALSE);
}

char *
qc_lot_chart_describe_title(const QcLotChart *chart)
{
    if (chart->unit == NULL)
        return g_strdup("p-chart: defectives in each sample (%)");
    return g_strdup_printf("%s, lot median (%s)", chart->title, chart->unit);
}

char *
qc_lot_chart_describe_limits(const QcLotChart *chart)
{
    guint n = chart->points->len;

    if (n == 0)
        return g_strdup("No lot has a sample that counts.");

    const QcControlPoint *last = &g_array_index(chart->points, QcControlPoint, n - 1);
    GString *text = g_string_new(NULL);

    if (chart->unit == NULL)
        g_string_printf(text, "Centre %s %%. ", QC_SCORE(DECIMAL, 100 * chart->centre));
    else
        g_string_printf(text, "Centre %s %s. ", QC_SCORE(READING, chart->centre), chart->unit);
    if (n < QC_CONTROL_MIN_POINTS) {
        g_string_append_printf(text, "Control limits take %d lots.", QC_CONTROL_MIN_POINTS);
    } else {
        g_string_append_printf(text, "%s limits from %u lots",
                               n < QC_CONTROL_STEADY_POINTS ? "Trial control" : "Control", n);
        if (chart->unit != NULL)
            g_string_append_printf(text, ": %s to %s", QC_SCORE(READING, last->lower),
                                   QC_SCORE(READING, last->upper));
        g_string_append_printf(text, "; %d out of control.", qc_lot_chart_count_signals(chart));
    }
    if (chart->unit != NULL) {
        g_autofree char *allowed = qc_range_describe(
            &g_array_index(chart->lots, QcChartedLot, n - 1).allowed, chart->unit);

        g_string_append_printf(text, " A unit's limits: %s.", allowed);
    }
    return g_string_free(text, FALSE);
}
