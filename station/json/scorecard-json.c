#include "station/json/scorecard-json.h"

static void
add_score(JsonBuilder *json, const QcScore *score)
{
    QcPpm found = qc_score_get_ppm(score, QC_CLASS_NONE);

    qc_json_int(json, "accepted", score->accepted);
    qc_json_int(json, "rejected", score->rejected);
    qc_json_int(json, "open", score->open);
    qc_json_int(json, "resubmitted", score->resubmitted);
    qc_json_int(json, "inspected", score->inspected);
    qc_json_int(json, "defective", score->defective[QC_CLASS_NONE]);
    qc_json_number(json, "ppm", found.ppm);
    qc_json_number(json, "ppm_low", found.low);
    qc_json_number(json, "ppm_high", found.high);
}

void
qc_json_add_scorecard(JsonBuilder *json, const QcScorecard *card, const char *path)
{
    g_autofree char *shown = g_utf8_make_valid(path, -1);

    qc_json_text(json, "report", shown);
    qc_json_text(json, "supplier", card->supplier);
    qc_json_bool(json, "simulated", card->simulated);
    add_score(json, &card->score);
    qc_json_begin_array(json, "parts");
    for (guint i = 0; i < card->parts->len; i++) {
        const QcPartScore *part = card->parts->pdata[i];
        int signals = 0;

        for (guint k = 0; k < part->charts->len; k++)
            signals += qc_lot_chart_count_signals(part->charts->pdata[k]);
        qc_json_text(json_builder_begin_object(json), "part", part->standing->part_number);
        add_score(json, &part->score);
        qc_json_int(json, "out_of_control", signals);
        json_builder_end_object(json);
    }
    json_builder_end_array(json);
}
