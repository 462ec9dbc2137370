#include "station/json/attempt-json.h"

void
qc_json_add_attempt_note(JsonBuilder *json, const char *retest_reason, const QcVoid *voided)
{
    qc_json_text(json, "retest_reason", retest_reason);
    if (voided->reason == NULL) {
        qc_json_text(json, "void", NULL);
        return;
    }
    qc_json_begin_object(json, "void");
    qc_json_text(json, "reason", voided->reason);
    qc_json_text(json, "recorded_by", voided->recorded_by);
    qc_json_text(json, "approved_by", voided->approved_by);
    qc_json_time(json, "recorded_at", voided->recorded_at);
    json_builder_end_object(json);
}

void
qc_json_add_attempt_notes(JsonBuilder *json, const GPtrArray *notes)
{
    qc_json_begin_array(json, "attempt_notes");
    for (guint i = 0; i < notes->len; i++) {
        const QcAttemptNote *note = g_ptr_array_index(notes, i);

        json_builder_begin_object(json);
        qc_json_text(json, "serial", note->serial);
        qc_json_int(json, "attempt", note->attempt);
        qc_json_text(json, "verdict", qc_verdict_names[note->verdict]);
        qc_json_add_attempt_note(json, note->retest_reason, &note->voided);
        json_builder_end_object(json);
    }
    json_builder_end_array(json);
}
