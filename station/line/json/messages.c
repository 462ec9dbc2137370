#include "station/line/json/messages.h"

#include "reports/data/json-attempt.h"
#include "reports/data/json-sample.h"
#include "station/json/lot-json.h"
#include "station/json/plan-json.h"
#include "station/json/run-json.h"

#define PROTOCOL_VERSION 1

static const char *const event_names[] = {
    [QC_EVENT_RUN_STARTED] = "started",   [QC_EVENT_STEP_STARTED] = "step-started",
    [QC_EVENT_READING] = "reading",       [QC_EVENT_PATTERN] = "pattern",
    [QC_EVENT_STEP_ENDED] = "step-ended", [QC_EVENT_VERDICT] = "verdict",
};

static const char *const question_names[] = {
    [QC_QUESTION_SEATED] = "seated",         [QC_QUESTION_PATTERN] = "pattern",
    [QC_QUESTION_APPEARANCE] = "appearance", [QC_QUESTION_AIM] = "aim",
    [QC_QUESTION_TOUCH] = "touch",           [QC_QUESTION_READING] = "reading",
    [QC_QUESTION_COUNT] = "count",
};

/* Joined as text, so that a long message is written out once and away from the main loop. */
char *
qc_message_address(const char *message, const char *id, gint64 seq)
{
    return g_strdup_printf("{\"id\":%s,\"seq\":%" G_GINT64_FORMAT ",%s\n", id != NULL ? id : "null",
                           seq, message + 1);
}

static QcEmitter *
begin(const char *event)
{
    QcEmitter *json = qc_emitter_new_line();

    qc_emit_text(json, "event", event);
    return json;
}

static void
add_positive(QcEmitter *json, const char *name, gint64 number)
{
    if (number > 0)
        qc_emit_int(json, name, number);
    else
        qc_emit_null(json, name);
}

static void
add_pattern(QcEmitter *json, const char *name, int page, int n_pages)
{
    qc_emit_text(json, "pattern", name);
    qc_emit_int(json, "page", page + 1);
    qc_emit_int(json, "pages", n_pages);
}

char *
qc_message_for_event(const QcLineEvent *event)
{
    g_autoptr(QcEmitter) json = begin(event_names[event->kind]);

    qc_emit_text(json, "serial", event->serial);
    if (event->kind == QC_EVENT_RUN_STARTED) {
        qc_emit_int(json, "attempt", event->attempt);
        qc_emit_int(json, "step_count", event->n_steps);
    }
    if (event->step_name != NULL) {
        qc_emit_text(json, "step", event->step_name);
        qc_emit_int(json, "step_number", event->step_position + 1);
    }
    if (event->kind == QC_EVENT_READING)
        qc_emit_measurement(json, event->measurement);
    if (event->kind == QC_EVENT_PATTERN)
        add_pattern(json, event->pattern, event->page, event->n_pages);
    /* Not "verdict", so that no careless reader takes a step's pass for the unit's. */
    if (event->kind == QC_EVENT_STEP_ENDED) {
        qc_emit_text(json, "step_verdict", qc_step_verdict_names[event->step_verdict]);
        qc_emit_text(json, "step_class", qc_class_names[event->step_class]);
        qc_emit_text(json, "detail", event->step_detail != NULL ? event->step_detail : "");
    }
    return qc_emitter_finish_line(json);
}

static void
add_question(QcEmitter *json, const QcQuestion *question, guint number, guint deadline_ms)
{
    const QcPattern *pattern = question->pattern;

    qc_emit_int(json, "question", number);
    qc_emit_text(json, "kind", question_names[question->kind]);
    qc_emit_text(json, "step", question->step != NULL ? question->step->name : NULL);
    qc_emit_text(json, "text", question->text);
    if (pattern != NULL)
        add_pattern(json, pattern->name, pattern->page, pattern->n_pages);
    if (question->kind == QC_QUESTION_READING)
        qc_emit_text(json, "unit", question->unit);
    add_positive(json, "deadline_ms", deadline_ms);
}

char *
qc_message_for_question(const QcQuestion *question, guint number, guint deadline_ms)
{
    g_autoptr(QcEmitter) json = begin("question");

    add_question(json, question, number, deadline_ms);
    return qc_emitter_finish_line(json);
}

static void
add_picture(QcEmitter *json, const char *name, const QcPicture *picture)
{
    g_autofree guchar *bytes = NULL;
    g_autofree char *text = NULL;
    gsize n_dots, length = 0;

    if (picture == NULL) {
        qc_emit_null(json, name);
        return;
    }
    n_dots = (gsize)picture->width * (gsize)picture->height;
    bytes = g_malloc(n_dots * 3);
    for (gsize i = 0; i < n_dots; i++) {
        for (int shift = picture->colour ? 16 : 0; shift >= 0; shift -= 8)
            bytes[length++] = (guchar)(picture->dots[i] >> shift);
    }
    text = g_base64_encode(bytes, length);
    qc_emit_object(json, name);
    qc_emit_int(json, "width", picture->width);
    qc_emit_int(json, "height", picture->height);
    qc_emit_int(json, "channels", picture->colour ? 3 : 1);
    qc_emit_text(json, "dots", text);
    qc_emit_end_object(json);
}

void
qc_json_add_question_pictures(QcEmitter *json, const QcQuestion *question)
{
    const QcPattern *pattern = question->pattern;
    const QcPicture *blink = pattern != NULL ? pattern->expected_blink : NULL;

    add_picture(json, "expected", pattern != NULL ? pattern->expected : NULL);
    add_picture(json, "expected_blink", blink);
    add_picture(json, "simulated_glass", question->simulated[0]);
    add_picture(json, "simulated_blink", blink != NULL ? question->simulated[1] : NULL);
}

void
qc_json_add_line_fault(QcEmitter *json, const QcMachineStatus *status)
{
    gboolean stands = status->fault != QC_FAULT_NONE;

    qc_emit_text(json, "fault", stands ? qc_fault_names[status->fault] : NULL);
    qc_emit_text(json, "fault_detail", stands ? status->fault_detail : NULL);
}

static void
add_state(QcEmitter *json, const QcMachineStatus *status)
{
    qc_emit_text(json, "state", qc_line_state_names[status->state]);
    qc_json_add_line_fault(json, status);
    qc_emit_text(json, "controller", status->controller);
    qc_emit_int(json, "counter", status->counter);
    qc_emit_text(json, "lot", status->lot);
    qc_emit_text(json, "serial", status->serial);
}

char *
qc_message_for_state(const QcMachineStatus *status)
{
    g_autoptr(QcEmitter) json = begin("state");

    add_state(json, status);
    return qc_emitter_finish_line(json);
}

static void
add_lot_standing(QcEmitter *json, const QcLineResult *result)
{
    gboolean pending = result->decision == QC_DECISION_PENDING;

    qc_emit_text(json, "lot", result->lot_name);
    if (result->lot == NULL)
        return;
    qc_emit_text(json, "supplier", result->lot->supplier);
    qc_emit_bool(json, "simulated", result->lot->simulated);
    qc_emit_text(json, "lot_decision", qc_decision_names[result->decision]);
    qc_emit_object(json, "lot_counts");
    qc_emit_int(json, "remaining", pending ? result->progress->sample->tally.remaining : 0);
    qc_json_add_plan(json, &result->lot->plan, &result->progress->sample->tally);
    qc_emit_end_object(json);
    qc_emit_holds(json, result->progress->sample, QC_MAX_HOLDS_TOLD);
}

static void
add_line_facts(QcEmitter *json, const QcLineResult *result)
{
    qc_emit_text(json, "failing_step",
                 result->telling_step != NULL ? result->telling_step->name : NULL);
    qc_emit_text(json, "visual_checks", qc_visual_outcome_names[result->visual]);
    add_positive(json, "counter", result->counter);
    qc_emit_text(json, "key", result->key);
    qc_json_add_unit_verdict(json, result->unit);
    add_lot_standing(json, result);
}

static void
add_brief_result(QcEmitter *json, const QcLineResult *result)
{
    qc_emit_text(json, "serial", result->serial);
    qc_emit_text(json, "verdict", qc_verdict_names[result->run->verdict]);
    qc_emit_text(json, "class", qc_class_names[result->run->defect_class]);
    qc_emit_text(json, "detail", result->run->detail);
    add_line_facts(json, result);
}

void
qc_json_add_line_result(QcEmitter *json, const QcLineResult *result)
{
    qc_json_add_run(json, result->run);
    add_line_facts(json, result);
}

char *
qc_message_for_verdict(const QcLineResult *result)
{
    g_autoptr(QcEmitter) json = begin("verdict");

    add_brief_result(json, result);
    return qc_emitter_finish_line(json);
}

char *
qc_message_for_decision(const QcLineResult *result)
{
    g_autoptr(QcEmitter) json = begin("lot-decided");

    add_lot_standing(json, result);
    return qc_emitter_finish_line(json);
}

void
qc_json_add_line_status(QcEmitter *json, const QcMachineStatus *status)
{
    qc_emit_int(json, "protocol", PROTOCOL_VERSION);
    qc_emit_text(json, "software", QC_VERSION);
    qc_emit_bool(json, "simulated", status->simulated);
    add_state(json, status);
    add_positive(json, "step_number", status->step_position + 1);
    if (status->question != NULL) {
        qc_emit_object(json, "open_question");
        add_question(json, status->question, status->question_number, status->answer_deadline_ms);
        qc_emit_end_object(json);
    } else {
        qc_emit_null(json, "open_question");
    }
    if (status->result != NULL && status->result->run != NULL) {
        qc_emit_object(json, "last");
        add_brief_result(json, status->result);
        qc_emit_end_object(json);
    } else {
        qc_emit_null(json, "last");
    }
}

void
qc_json_add_outcome(QcEmitter *json, const char *code)
{
    qc_emit_text(json, "event", "result");
    qc_emit_bool(json, "ok", code == NULL);
    if (code != NULL)
        qc_emit_text(json, "code", code);
}

QcEmitter *
qc_message_begin_result(const char *code, const char *why)
{
    QcEmitter *json = qc_emitter_new_line();
    g_autofree char *text = why != NULL ? g_utf8_make_valid(why, -1) : NULL;

    qc_json_add_outcome(json, code);
    if (text != NULL)
        qc_emit_text(json, "error", text);
    return json;
}
