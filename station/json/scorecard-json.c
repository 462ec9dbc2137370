#include "station/json/scorecard-json.h"

static void
add_score(QcEmitter *json, const QcScore *score)
{
    QcPpm found = qc_score_get_ppm(score, QC_CLASS_NONE);

    qc_emit_int(json, "accepted", score->accepted);
    qc_emit_int(json, "rejected", score->rejected);
    qc_emit_int(json, "open", score->open);
    qc_emit_int(json, "resubmitted", score->resubmitted);
    qc_emit_int(json, "cancelled", score->cancelled);
    qc_emit_int(json, "inspected", score->inspected);
    qc_emit_int(json, "defective", score->defective[QC_CLASS_NONE]);
    qc_emit_number(json, "ppm", found.ppm);
    qc_emit_number(json, "ppm_low", found.low);
    qc_emit_number(json, "ppm_high", found.high);
}

void
qc_json_add_scorecard(QcEmitter *json, const QcScorecard *card, const char *path)
{
    g_autofree char *shown = g_utf8_make_valid(path, -1);

    qc_emit_text(json, "report", shown);
    qc_emit_text(json, "supplier", card->supplier);
    qc_emit_bool(json, "simulated", card->simulated);
    add_score(json, &card->score);
    qc_emit_array(json, "parts");
    for (guint i = 0; i < card->parts->len; i++) {
        const QcPartScore *part = card->parts->pdata[i];
        int signals = 0;

        for (guint k = 0; k < part->charts->len; k++)
            signals += qc_lot_chart_count_signals(part->charts->pdata[k]);
        qc_emit_object(json, NULL);
        qc_emit_text(json, "part", part->standing->part_number);
        add_score(json, &part->score);
        qc_emit_int(json, "out_of_control", signals);
        qc_emit_end_object(json);
    }
    qc_emit_end_array(json);
}
