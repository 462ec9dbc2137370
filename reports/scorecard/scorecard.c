#include "criteria/statistics/proportion.h"
#include "reports/scorecard/part-score.h"

#define CONFIDENCE 0.95
#define MILLION 1e6

QcPpm
qc_score_get_ppm(const QcScore *score, QcClass defect_class)
{
    QcProportion found =
        qc_proportion_estimate(score->defective[defect_class], score->inspected, CONFIDENCE);

    /* Rounded outwards, so that the interval keeps its confidence. */
    return (QcPpm){round(found.share * MILLION), floor(found.low * MILLION),
                   ceil(found.high * MILLION)};
}

double
qc_score_get_accepted_share(const QcScore *score)
{
    int decided = score->accepted + score->rejected;

    return decided > 0 ? (double)score->accepted / decided : NAN;
}

int
qc_lot_chart_count_signals(const QcLotChart *chart)
{
    int count = 0;

    for (guint i = 0; i < chart->points->len; i++)
        count += g_array_index(chart->points, QcControlPoint, i).signals != 0;
    return count;
}

static gboolean
are_all_simulated(const GPtrArray *standings)
{
    for (guint i = 0; i < standings->len; i++) {
        if (!((const QcSwitchStanding *)standings->pdata[i])->simulated)
            return FALSE;
    }
    return TRUE;
}

static gboolean
read_parts(QcDb *db, QcScorecard *card, const QcScorecardScope *scope, GError **error)
{
    g_autoptr(GPtrArray) standings =
        qc_db_list_standings(db, scope->supplier, scope->part_number, error);

    if (standings == NULL)
        return FALSE;
    if (standings->len == 0)
        return qc_fail(error, QC_ERROR_INPUT,
                       "supplier '%s' has no history%s; see 'lcdqc supplier list'", scope->supplier,
                       scope->part_number != NULL ? " with that part" : "");
    card->supplier = g_strdup(((const QcSwitchStanding *)standings->pdata[0])->supplier);
    card->simulated = scope->simulated || are_all_simulated(standings);
    while (standings->len > 0) {
        g_autoptr(QcSwitchStanding) standing = g_ptr_array_steal_index(standings, 0);
        g_autoptr(QcPartScore) part = NULL;

        if (standing->simulated != card->simulated)
            continue;
        part = qc_part_score_read(db, g_steal_pointer(&standing), scope, error);
        if (part == NULL)
            return FALSE;
        qc_score_add(&card->score, &part->score);
        if (part->lots->len > 0)
            g_ptr_array_add(card->parts, g_steal_pointer(&part));
    }
    return card->parts->len > 0 ||
           qc_fail(error, QC_ERROR_INPUT,
                   "supplier '%s' has no %s lot that was opened in this period; choose other days",
                   card->supplier, card->simulated ? "simulated" : "real");
}

QcScorecard *
qc_scorecard_read(QcDb *db, const QcScorecardScope *scope, GError **error)
{
    if (scope->opened_before != 0 && scope->opened_before <= scope->opened_from) {
        qc_fail(error, QC_ERROR_INPUT, "the period's last day is before its first; swap them");
        return NULL;
    }

    g_autoptr(QcTransaction) snapshot = qc_db_begin(db, QC_TRANSACTION_READ, error);
    g_autoptr(QcScorecard) card = g_new0(QcScorecard, 1);

    card->opened_from = scope->opened_from;
    card->opened_before = scope->opened_before;
    card->made_at = g_get_real_time();
    card->parts = g_ptr_array_new_with_free_func((GDestroyNotify)qc_part_score_free);
    if (snapshot == NULL || !qc_db_get_letterhead(db, &card->letterhead, error) ||
        !read_parts(db, card, scope, error))
        return NULL;
    return g_steal_pointer(&card);
}

void
qc_scorecard_free(QcScorecard *card)
{
    qc_letterhead_clear(&card->letterhead);
    g_free(card->supplier);
    g_ptr_array_unref(card->parts);
    g_free(card);
}
