#include "station/json/finding-json.h"

static void
add_ruling(JsonBuilder *json, const QcRuling *ruling)
{
    qc_json_text(json, "standing", qc_standing_names[ruling->standing]);
    qc_json_text(json, "class", qc_class_names[ruling->defect_class]);
    qc_json_text(json, "reason", ruling->reason);
    qc_json_text(json, "clause", ruling->clause);
}

static void
add_finding(JsonBuilder *json, const QcGradedFinding *graded)
{
    const QcFinding *finding = graded->finding;
    const char zone[] = {finding->zone, '\0'};

    qc_json_text(json, "kind", finding->kind);
    qc_json_text(json, "zone", finding->zone != 0 ? zone : NULL);
    qc_json_number(json, "length_mm", finding->length_mm);
    qc_json_number(json, "width_mm", finding->width_mm);
    qc_json_number(json, "x_mm", finding->x_mm);
    qc_json_number(json, "y_mm", finding->y_mm);
    qc_json_begin_object(json, "figures");
    for (guint i = 0; i < finding->figures->len; i++) {
        const QcMeasure *figure = &g_array_index(finding->figures, QcMeasure, i);

        qc_json_number(json, figure->name, figure->value);
    }
    json_builder_end_object(json);
    qc_json_bool(json, "harms_use", finding->harms_use);
    qc_json_text(json, "remark", finding->remark);
    add_ruling(json, &graded->ruling);
    qc_json_begin_array(json, "photos");
    for (guint i = 0; i < graded->photo_numbers->len; i++)
        json_builder_add_int_value(json, g_array_index(graded->photo_numbers, gint64, i));
    json_builder_end_array(json);
}

void
qc_json_add_step_findings(JsonBuilder *json, const QcStep *step)
{
    qc_json_begin_array(json, "findings");
    for (guint i = 0; i < step->findings->len; i++) {
        add_finding(json_builder_begin_object(json), step->findings->pdata[i]);
        json_builder_end_object(json);
    }
    json_builder_end_array(json);
    qc_json_begin_array(json, "breaches");
    for (guint i = 0; i < step->breaches->len; i++) {
        add_ruling(json_builder_begin_object(json), &g_array_index(step->breaches, QcRuling, i));
        json_builder_end_object(json);
    }
    json_builder_end_array(json);
}
