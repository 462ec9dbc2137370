#include "station/line/json/request.h"

#include <math.h>

#include "criteria/names.h"
#include "station/input/findings-file.h"
#include "station/line/json/members.h"
#include "station/line/json/syntax.h"

#define MAX_ID_BYTES 128
#define MAX_FILE_NAME_BYTES 200
#define MAX_FIGURES 16

#define IN(cmd) (1u << QC_CMD_##cmd)
#define IN_ALL G_MAXUINT
#define IN_ANSWERS (IN(ANSWER) | IN(ANSWER_PENDING))
#define AT(field) G_STRUCT_OFFSET(QcRequest, field)

static const char *const cmd_names[] = {
    [QC_CMD_STATUS] = "status",
    [QC_CMD_WATCH] = "watch",
    [QC_CMD_TAKE] = "take",
    [QC_CMD_RELEASE] = "release",
    [QC_CMD_OPEN] = "open",
    [QC_CMD_SHOW] = "show",
    [QC_CMD_CLOSE] = "close",
    [QC_CMD_TEST] = "test",
    [QC_CMD_PICTURE] = "picture",
    [QC_CMD_ANSWER] = "answer",
    [QC_CMD_ANSWER_PENDING] = "answer-pending",
    [QC_CMD_ABORT] = "abort",
    [QC_CMD_ACKNOWLEDGE] = "acknowledge",
    [QC_CMD_CLEAR_FAULT] = "clear-fault",
    [QC_CMD_EXPORT] = "export",
    [QC_CMD_SCORECARD] = "scorecard",
    [QC_CMD_NONE] = NULL,
};

static gboolean
read_reply(JsonNode *node, gpointer field, GError **error)
{
    static const char *const names[] = {"yes", "no", "skip", NULL};
    static const QcReply replies[] = {QC_REPLY_YES, QC_REPLY_NO, QC_REPLY_NONE};
    int index = qc_member_read_choice(node, names, error);

    if (index >= 0)
        *(QcReply *)field = replies[index];
    return index >= 0;
}

static gboolean
read_class(JsonNode *node, gpointer field, GError **error)
{
    int index = qc_member_read_choice(node, qc_class_names, error);

    if (index >= 0)
        *(QcClass *)field = (QcClass)index;
    return index >= 0;
}

static gboolean
read_file_name(JsonNode *node, gpointer field, GError **error)
{
    const char *name;

    if (!qc_member_read_text(node, field, error))
        return FALSE;
    name = *(char **)field;
    if (*name == '\0' || *name == '.' || strlen(name) > MAX_FILE_NAME_BYTES ||
        g_regex_match_simple("[/\\\\[:cntrl:]]", name, 0, 0))
        return qc_fail(error, QC_ERROR_INPUT,
                       "reports go into the export folder only; give a name of up to %d bytes, "
                       "with no folder, leading dot or control character",
                       MAX_FILE_NAME_BYTES);
    return TRUE;
}

static gboolean
read_zone(JsonNode *node, gpointer field, GError **error)
{
    static const char *const zones[] = {"A", "B", "C", NULL};
    int index = qc_member_read_choice(node, zones, error);

    if (index >= 0)
        *(char *)field = *zones[index];
    return index >= 0;
}

static gboolean
read_figures(JsonNode *node, gpointer finding, GError **error)
{
    JsonObject *object = JSON_NODE_HOLDS_OBJECT(node) ? json_node_get_object(node) : NULL;
    g_autoptr(GList) names = object != NULL ? json_object_get_members(object) : NULL;

    if (object == NULL || json_object_get_size(object) > MAX_FIGURES)
        return qc_fail(error, QC_ERROR_INPUT, "give an object of up to %d numbers", MAX_FIGURES);
    for (const GList *name = names; name != NULL; name = name->next) {
        double value = NAN;

        if (!qc_member_read_number(json_object_get_member(object, name->data), &value, error))
            return FALSE;
        if (!isnan(qc_finding_get(finding, name->data)))
            return qc_fail(error, QC_ERROR_INPUT, "the %s is given twice; give it once",
                           (char *)name->data);
        qc_finding_set(finding, name->data, value);
    }
    return TRUE;
}

static const QcMember finding_members[] = {
    {"kind", qc_member_read_text, G_STRUCT_OFFSET(QcFinding, kind), .required_in = IN_ALL},
    {"zone", read_zone, G_STRUCT_OFFSET(QcFinding, zone), IN_ALL},
    {"length_mm", qc_member_read_number, G_STRUCT_OFFSET(QcFinding, length_mm), IN_ALL},
    {"width_mm", qc_member_read_number, G_STRUCT_OFFSET(QcFinding, width_mm), IN_ALL},
    {"x_mm", qc_member_read_number, G_STRUCT_OFFSET(QcFinding, x_mm), IN_ALL},
    {"y_mm", qc_member_read_number, G_STRUCT_OFFSET(QcFinding, y_mm), IN_ALL},
    {"figures", read_figures, 0, IN_ALL},
    {"harms_use", qc_member_read_flag, G_STRUCT_OFFSET(QcFinding, harms_use), IN_ALL},
    {"remark", qc_member_read_remark, G_STRUCT_OFFSET(QcFinding, remark), IN_ALL},
    {NULL},
};

static gboolean
read_findings(JsonNode *node, gpointer field, GError **error)
{
    JsonArray *array = JSON_NODE_HOLDS_ARRAY(node) ? json_node_get_array(node) : NULL;
    GPtrArray *findings;

    if (array == NULL || json_array_get_length(array) > QC_MAX_MARKS_PER_UNIT)
        return qc_fail(error, QC_ERROR_INPUT, "give an array of up to %d objects",
                       QC_MAX_MARKS_PER_UNIT);
    *(GPtrArray **)field = findings = qc_findings_new();
    for (guint i = 0; i < json_array_get_length(array); i++) {
        g_ptr_array_add(findings, qc_finding_new(NULL));
        if (!qc_members_read(json_array_get_element(array, i), finding_members, IN_ALL,
                             findings->pdata[i], error)) {
            g_prefix_error(error, "finding %u: ", i + 1);
            return FALSE;
        }
    }
    return TRUE;
}

static const QcMember members[] = {
    {"id", .optional_in = IN_ALL},
    {"cmd", .required_in = IN_ALL},
    {"token", .optional_in = IN_ALL},
    {"lot", qc_member_read_text, AT(lot),
     .required_in = IN(OPEN) | IN(SHOW) | IN(CLOSE) | IN(TEST) | IN(ANSWER_PENDING) | IN(EXPORT)},
    {"summary", qc_member_read_flag, AT(summary), IN(SHOW) | IN(CLOSE)},
    {"part", qc_member_read_text, AT(part), IN(SCORECARD), .required_in = IN(OPEN)},
    {"supplier", qc_member_read_text, AT(supplier), .required_in = IN(OPEN) | IN(SCORECARD)},
    {"size", qc_member_read_count, AT(size), .required_in = IN(OPEN)},
    {"ordered", qc_member_read_count, AT(ordered), IN(OPEN)},
    {"order", qc_member_read_text, AT(order), IN(OPEN)},
    {"date_code", qc_member_read_text, AT(date_code), IN(OPEN)},
    {"received_on", qc_member_read_text, AT(received_on), IN(OPEN)},
    {"resubmits", qc_member_read_text, AT(resubmits), IN(OPEN)},
    /* The machine refuses a test without a serial, with the code that Modbus gives too. */
    {"serial", qc_member_read_text, AT(serial), IN(TEST), IN(ANSWER_PENDING)},
    {"key", qc_member_read_text, AT(key), IN(TEST)},
    {"visual", qc_member_read_text, AT(visual), IN(TEST)},
    {"reason", qc_member_read_text, AT(reason), IN(TEST)},
    {"sim_faults", qc_member_read_texts, AT(sim_faults), IN(TEST)},
    {"hold", qc_member_read_flag, AT(hold), IN(TEST)},
    {"question", qc_member_read_count, AT(question), .required_in = IN(ANSWER) | IN(PICTURE)},
    {"reply", read_reply, AT(answer.reply), .required_in = IN(ANSWER)},
    {"value", qc_member_read_number, AT(answer.value), IN(ANSWER)},
    {"pass", qc_member_read_texts, AT(passed), IN(ANSWER_PENDING)},
    {"fail", qc_member_read_texts, AT(failed), IN(ANSWER_PENDING)},
    {"class", read_class, AT(answer.defect_class), IN_ANSWERS},
    {"remark", qc_member_read_remark, AT(answer.remark), IN_ANSWERS},
    {"findings", read_findings, AT(answer.findings), IN_ANSWERS},
    {"findings_on", qc_member_read_text, AT(findings_on), IN(ANSWER_PENDING)},
    {"file", read_file_name, AT(file), .required_in = IN(EXPORT) | IN(SCORECARD)},
    {"from", qc_member_read_text, AT(from), IN(SCORECARD)},
    {"to", qc_member_read_text, AT(to), IN(SCORECARD)},
    {"simulated", qc_member_read_flag, AT(simulated), IN(SCORECARD)},
    {NULL},
};

static char *
spell_id(JsonNode *node)
{
    g_autofree char *text = json_to_string(node, FALSE);
    GString *escaped = g_string_new(text);

    /* JSON-GLib escapes every control character but the last. */
    g_string_replace(escaped, "\x1f", "\\u001f", 0);
    return g_string_free(escaped, FALSE);
}

static gboolean
read_id(JsonNode *node, QcRequest *request, GError **error)
{
    GType type;

    if (node == NULL || JSON_NODE_HOLDS_NULL(node))
        return TRUE;
    type = json_node_get_value_type(node);
    if (type == G_TYPE_INT64 ||
        (type == G_TYPE_STRING && strlen(json_node_get_string(node)) <= MAX_ID_BYTES))
        request->id = spell_id(node);
    return request->id != NULL ||
           qc_fail(error, QC_ERROR_INPUT,
                   "\"id\": give a whole number, or a string of up to %d bytes", MAX_ID_BYTES);
}

static gboolean
read_envelope(JsonNode *root, QcRequest *request, GError **error)
{
    JsonObject *object = JSON_NODE_HOLDS_OBJECT(root) ? json_node_get_object(root) : NULL;
    g_autofree char *name = NULL;
    int cmd;

    if (object == NULL)
        return qc_fail(error, QC_ERROR_INPUT,
                       "a request is a JSON object, such as {\"id\":1,\"cmd\":\"status\"}");
    /* A token of another type is simply not the right one. */
    if (json_object_has_member(object, "token"))
        qc_member_read_text(json_object_get_member(object, "token"), &request->token, NULL);
    if (!read_id(json_object_get_member(object, "id"), request, error))
        return FALSE;
    if (!json_object_has_member(object, "cmd") ||
        !qc_member_read_text(json_object_get_member(object, "cmd"), &name, NULL))
        return qc_fail(error, QC_ERROR_INPUT, "\"cmd\" names no command; give one, as \"status\"");
    cmd = qc_names_parse(cmd_names, "command", name, error);
    if (cmd >= 0)
        request->cmd = (QcCmd)cmd;
    return cmd >= 0;
}

QcRequest *
qc_request_parse(const char *line, gsize length, GError **error)
{
    QcRequest *request = g_new0(QcRequest, 1);
    g_autoptr(JsonNode) root = qc_json_parse_strictly(line, length, error);

    request->cmd = QC_CMD_NONE;
    request->answer.value = NAN;
    if (root != NULL && read_envelope(root, request, error))
        qc_members_read(root, members, 1u << request->cmd, request, error);
    return request;
}

void
qc_request_free(QcRequest *request)
{
    if (request == NULL)
        return;
    g_free(request->id);
    g_free(request->token);
    g_free(request->lot);
    g_free(request->part);
    g_free(request->supplier);
    g_free(request->order);
    g_free(request->date_code);
    g_free(request->received_on);
    g_free(request->resubmits);
    g_free(request->serial);
    g_free(request->key);
    g_free(request->visual);
    g_free(request->reason);
    g_strfreev(request->sim_faults);
    qc_answer_clear(&request->answer);
    g_strfreev(request->passed);
    g_strfreev(request->failed);
    g_free(request->findings_on);
    g_free(request->file);
    g_free(request->from);
    g_free(request->to);
    g_free(request);
}
