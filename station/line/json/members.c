#include "station/line/json/members.h"

#include "criteria/names.h"
#include "criteria/sampling/plan.h"
#include "station/field.h"

static gboolean
holds(JsonNode *node, GType type)
{
    return JSON_NODE_HOLDS_VALUE(node) && json_node_get_value_type(node) == type;
}

gboolean
qc_member_read_text(JsonNode *node, gpointer field, GError **error)
{
    if (!holds(node, G_TYPE_STRING))
        return qc_fail(error, QC_ERROR_INPUT, "give a string, in double quotes");
    *(char **)field = json_node_dup_string(node);
    return TRUE;
}

gboolean
qc_member_read_texts(JsonNode *node, gpointer field, GError **error)
{
    JsonArray *array = JSON_NODE_HOLDS_ARRAY(node) ? json_node_get_array(node) : NULL;
    GStrv texts;

    if (array == NULL)
        return qc_fail(error, QC_ERROR_INPUT, "give an array of strings");
    *(GStrv *)field = texts = g_new0(char *, json_array_get_length(array) + 1);
    for (guint i = 0; i < json_array_get_length(array); i++) {
        if (!qc_member_read_text(json_array_get_element(array, i), &texts[i], NULL))
            return qc_fail(error, QC_ERROR_INPUT, "give an array of strings");
    }
    return TRUE;
}

gboolean
qc_member_read_remark(JsonNode *node, gpointer field, GError **error)
{
    g_autofree char *text = NULL;

    if (!qc_member_read_text(node, &text, error))
        return FALSE;
    if (g_strcmp0(text, "") == 0)
        return TRUE;
    *(char **)field = qc_field_clean("remark", text, QC_MAX_REMARK_LENGTH, error);
    return *(char **)field != NULL;
}

gboolean
qc_member_read_count(JsonNode *node, gpointer field, GError **error)
{
    gint64 count = holds(node, G_TYPE_INT64) ? json_node_get_int(node) : 0;

    if (count < 1 || count > QC_MAX_LOT_SIZE)
        return qc_fail(error, QC_ERROR_INPUT, "give a whole number from 1 to %d", QC_MAX_LOT_SIZE);
    *(int *)field = (int)count;
    return TRUE;
}

gboolean
qc_member_read_number(JsonNode *node, gpointer field, GError **error)
{
    if (!holds(node, G_TYPE_INT64) && !holds(node, G_TYPE_DOUBLE))
        return qc_fail(error, QC_ERROR_INPUT, "give a number, without quotes");
    *(double *)field = json_node_get_double(node);
    return TRUE;
}

gboolean
qc_member_read_flag(JsonNode *node, gpointer field, GError **error)
{
    if (!holds(node, G_TYPE_BOOLEAN))
        return qc_fail(error, QC_ERROR_INPUT, "give true or false");
    *(gboolean *)field = json_node_get_boolean(node);
    return TRUE;
}

int
qc_member_read_choice(JsonNode *node, const char *const *names, GError **error)
{
    g_autofree char *text = NULL;

    return qc_member_read_text(node, &text, error) ? qc_names_parse(names, "word", text, error)
                                                   : -1;
}

static gboolean
belongs(const QcMember *member, guint kind)
{
    return ((member->optional_in | member->required_in) & kind) != 0;
}

/* A misspelt "key" that went unnoticed would test a unit twice. */
static gboolean
check_known(const char *name, const QcMember *members, guint kind, GError **error)
{
    g_autoptr(GString) known = g_string_new(NULL);

    for (const QcMember *member = members; member->name != NULL; member++) {
        if (!belongs(member, kind))
            continue;
        if (g_str_equal(member->name, name))
            return TRUE;
        g_string_append_printf(known, "%s%s", known->len > 0 ? ", " : "", member->name);
    }
    return qc_fail(error, QC_ERROR_INPUT, "unknown member '%s'; use: %s", name, known->str);
}

static gboolean
read_member(JsonObject *object, const QcMember *member, guint kind, gpointer target, GError **error)
{
    JsonNode *node = json_object_get_member(object, member->name);

    if (node == NULL || JSON_NODE_HOLDS_NULL(node))
        return (member->required_in & kind) == 0 ||
               qc_fail(error, QC_ERROR_INPUT, "\"%s\" is missing; add it", member->name);
    if (member->read == NULL ||
        member->read(node, G_STRUCT_MEMBER_P(target, member->offset), error))
        return TRUE;
    g_prefix_error(error, "\"%s\": ", member->name);
    return FALSE;
}

gboolean
qc_members_read(JsonNode *node, const QcMember *members, guint kind, gpointer target,
                GError **error)
{
    g_autoptr(GList) names = NULL;

    if (!JSON_NODE_HOLDS_OBJECT(node))
        return qc_fail(error, QC_ERROR_INPUT, "give a JSON object");
    names = json_object_get_members(json_node_get_object(node));
    for (const GList *name = names; name != NULL; name = name->next) {
        if (!check_known(name->data, members, kind, error))
            return FALSE;
    }
    for (const QcMember *member = members; member->name != NULL; member++) {
        if (belongs(member, kind) &&
            !read_member(json_node_get_object(node), member, kind, target, error))
            return FALSE;
    }
    return TRUE;
}
