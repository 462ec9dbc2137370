#include "reports/data/json-sample.h"

void
qc_emit_holds(QcEmitter *out, const QcSample *sample, guint limit)
{
    qc_emit_int(out, "hold_count", sample->holds->len);
    qc_emit_array(out, "holds");
    for (guint i = 0; i < MIN(sample->holds->len, limit); i++) {
        const QcUnit *unit = sample->holds->pdata[i];

        qc_emit_object(out, NULL);
        qc_emit_text(out, "serial", unit->serial);
        qc_emit_int(out, "sample_position", unit->place.position);
        qc_emit_text(out, "remedy", qc_remedy_names[unit->remedy]);
        qc_emit_text(out, "advice", qc_remedy_describe(unit->remedy));
        qc_emit_end_object(out);
    }
    qc_emit_end_array(out);
}

void
qc_emit_defectives(QcEmitter *out, const QcSample *sample)
{
    g_autoptr(GPtrArray) defectives = qc_sample_list_defectives(sample);

    qc_emit_array(out, "to_remove");
    for (guint i = 0; i < defectives->len; i++) {
        const QcUnit *unit = defectives->pdata[i];

        qc_emit_object(out, NULL);
        qc_emit_text(out, "serial", unit->serial);
        qc_emit_text(out, "class", qc_class_names[unit->defect_class]);
        qc_emit_bool(out, "counted", qc_sample_counts_unit(sample, unit, unit->defect_class));
        qc_emit_end_object(out);
    }
    qc_emit_end_array(out);
}

void
qc_emit_unit_standing(QcEmitter *out, const QcUnit *unit)
{
    qc_emit_bool(out, "drawn", unit->draw != 0);
    qc_emit_bool(out, "withdrawn", unit->withdrawn);
    qc_emit_text(out, "remedy", qc_remedy_names[unit->remedy]);
}

static void
emit_correction(QcEmitter *out, gconstpointer item)
{
    const QcCorrection *correction = item;

    qc_emit_text(out, "kind", qc_correction_names[correction->kind]);
    qc_emit_text(out, "subject", correction->subject);
    qc_emit_text(out, "from", correction->old_value);
    qc_emit_text(out, "to", correction->new_value);
    qc_emit_text(out, "reason", correction->reason);
    qc_emit_text(out, "recorded_by", correction->recorded_by);
    qc_emit_text(out, "approved_by", correction->approved_by);
    qc_emit_time(out, "recorded_at", correction->recorded_at);
}

void
qc_emit_corrections(QcEmitter *out, const QcLot *lot)
{
    qc_emit_text(out, "lot_code", lot->code);
    qc_emit_bool(out, "cancelled", lot->cancelled);
    qc_emit_int(out, "rules", lot->rules);
    qc_emit_objects(out, "corrections", lot->corrections, emit_correction);
}

void
qc_emit_criteria_change(QcEmitter *out, const QcCriteriaChange *change)
{
    if (change == NULL) {
        qc_emit_null(out, "criteria_change");
        return;
    }
    qc_emit_object(out, "criteria_change");
    qc_emit_text(out, "reference", change->reference);
    qc_emit_strv(out, "differences", (const char *const *)change->differences);
    qc_emit_text(out, "approved_by", change->approved_by);
    qc_emit_end_object(out);
}
