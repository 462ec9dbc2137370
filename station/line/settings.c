#include "station/line/settings.h"

#include "criteria/file.h"
#include "criteria/names.h"
#include "criteria/quantity.h"
#include "criteria/yaml.h"
#include "station/client.h"
#include "station/field.h"
#include "station/line/net/endpoint.h"

#include <math.h>

#define FORMAT 1
#define DEFAULT_ADDRESS "127.0.0.1:5021"
#define DEFAULT_CONNECTIONS 16
#define DEFAULT_ANSWER_DEADLINE_MS 10000
#define DEFAULT_LIKE_FAILURES 5
#define MAX_CONNECTIONS 256
#define MAX_LIKE_FAILURES 1000
#define MIN_TIME_S 0.01
#define MAX_TIME_S 3600
#define MIN_TOKEN_LENGTH 8
#define MAX_TOKEN_LENGTH 256
#define MAX_TOKEN_FILE_BYTES 4096

typedef struct {
    const char *text;
    const char *folder; /* that a relative path starts from; NULL for the current one */
} Value;

typedef struct {
    const char *key;
    gsize offset;
    /* Sets the field, or adds to it if it is a list. */
    gboolean (*read)(const Value *value, gpointer field, GError **error);
    gboolean is_list;
} Setting;

static void
replace(char **field, char *text)
{
    g_free(*field);
    *field = text;
}

static char *
resolve(const Value *value, const char *path)
{
    return value->folder == NULL || *path == '\0' || g_path_is_absolute(path)
               ? g_strdup(path)
               : g_build_filename(value->folder, path, NULL);
}

static gboolean
append(gpointer field, gpointer item)
{
    if (item != NULL)
        g_ptr_array_add(*(GPtrArray **)field, item);
    return item != NULL;
}

static gboolean
read_address(const Value *value, gpointer field, GError **error)
{
    g_autofree char *path = NULL;
    g_autofree char *text = NULL;

    if (!g_str_has_prefix(value->text, QC_UNIX_PREFIX))
        return append(field, qc_endpoint_parse(value->text, error));
    path = resolve(value, value->text + strlen(QC_UNIX_PREFIX));
    text = g_strconcat(QC_UNIX_PREFIX, path, NULL);
    return append(field, qc_endpoint_parse(text, error));
}

static gboolean
read_tcp_address(const Value *value, gpointer field, GError **error)
{
    if (g_str_has_prefix(value->text, QC_UNIX_PREFIX))
        return qc_fail(error, QC_ERROR_INPUT, "Modbus is served over TCP only; give HOST:PORT");
    return read_address(value, field, error);
}

static gboolean
read_peer(const Value *value, gpointer field, GError **error)
{
    return append(field, qc_peer_parse(value->text, error));
}

static gboolean
read_int(const Value *value, int min, int max, int *field, GError **error)
{
    gint64 number;

    if (!g_ascii_string_to_signed(value->text, 10, min, max, &number, NULL))
        return qc_fail(error, QC_ERROR_INPUT, "give a whole number from %d to %d, not '%s'", min,
                       max, value->text);
    *field = (int)number;
    return TRUE;
}

static gboolean
read_connections(const Value *value, gpointer field, GError **error)
{
    return read_int(value, 1, MAX_CONNECTIONS, field, error);
}

static gboolean
read_like_failures(const Value *value, gpointer field, GError **error)
{
    return read_int(value, 0, MAX_LIKE_FAILURES, field, error);
}

/* A bare number is refused, since seconds and milliseconds are equally likely to be meant. */
static gboolean
read_time(const Value *value, gpointer field, GError **error)
{
    double time_s = 0;

    if (!qc_quantity_parse(value->text, "s", &time_s, NULL) || time_s < MIN_TIME_S ||
        time_s > MAX_TIME_S)
        return qc_fail(error, QC_ERROR_INPUT,
                       "give a time from 10 ms to %d s with its unit, such as 500ms, not '%s'",
                       MAX_TIME_S, value->text);
    *(int *)field = (int)lround(time_s * 1000);
    return TRUE;
}

static gboolean
read_time_or_off(const Value *value, gpointer field, GError **error)
{
    *(int *)field = 0;
    return g_str_equal(value->text, "off") || read_time(value, field, error);
}

static gboolean
read_token_file(const Value *value, gpointer field, GError **error)
{
    g_autofree char *path = resolve(value, value->text);
    g_autoptr(GBytes) bytes = qc_file_read(path, MAX_TOKEN_FILE_BYTES, error);
    gsize length = 0;
    const char *token;
    gboolean is_plain = TRUE;

    if (bytes == NULL)
        return FALSE;
    token = g_bytes_get_data(bytes, &length);
    while (length > 0 && g_ascii_isspace(token[length - 1]))
        length--;
    for (gsize i = 0; i < length; i++)
        is_plain = is_plain && g_ascii_isgraph(token[i]);
    if (!is_plain || length < MIN_TOKEN_LENGTH || length > MAX_TOKEN_LENGTH)
        return qc_fail(error, QC_ERROR_INPUT,
                       "%s holds no token; write one word of %d to %d ASCII characters into it",
                       path, MIN_TOKEN_LENGTH, MAX_TOKEN_LENGTH);
    replace(field, g_strndup(token, length));
    return TRUE;
}

static gboolean
read_folder(const Value *value, gpointer field, GError **error)
{
    g_autofree char *path = resolve(value, value->text);

    if (!g_file_test(path, G_FILE_TEST_IS_DIR) || access(path, W_OK | X_OK) != 0)
        return qc_fail(error, QC_ERROR_INPUT,
                       "'%s' is no folder that this user may write to; make it, or name another",
                       path);
    replace(field, g_canonicalize_filename(path, NULL));
    return TRUE;
}

static gboolean
read_visual(const Value *value, gpointer field, GError **error)
{
    int index = qc_names_parse(qc_visual_names, "visual mode", value->text, error);

    if (index >= 0)
        replace(field, g_strdup(qc_visual_names[index]));
    return index >= 0;
}

static gboolean
read_switch(const Value *value, gpointer field, GError **error)
{
    static const char *const names[] = {"no", "yes", "false", "true", NULL};
    int index = qc_names_find(names, value->text);

    *(gboolean *)field = index % 2 == 1;
    return index >= 0 || qc_fail(error, QC_ERROR_INPUT, "give yes or no, not '%s'", value->text);
}

static gboolean
read_lot(const Value *value, gpointer field, GError **error)
{
    replace(field, qc_field_clean("lot", value->text, QC_MAX_NAME_LENGTH, error));
    return *(char **)field != NULL;
}

#define FIELD(name) offsetof(QcLineSettings, name)

static const Setting table[] = {
    {"listen", FIELD(listen), read_address, .is_list = TRUE},
    {"modbus", FIELD(modbus), read_tcp_address, .is_list = TRUE},
    {"allow", FIELD(admission.allowed), read_peer, .is_list = TRUE},
    {"max-connections", FIELD(admission.max_connections), read_connections},
    {"token-file", FIELD(token), read_token_file},
    {"export-folder", FIELD(export_folder), read_folder},
    {"visual", FIELD(visual), read_visual},
    {"answer-deadline", FIELD(answer_deadline_ms), read_time},
    {"like-failures", FIELD(like_failures), read_like_failures},
    {"plc-watchdog", FIELD(plc_watchdog_ms), read_time_or_off},
    {"discrete", FIELD(discrete), read_switch},
    {"lot", FIELD(lot), read_lot},
};

QcLineSettings *
qc_line_settings_new(void)
{
    QcLineSettings *settings = g_new0(QcLineSettings, 1);

    settings->listen = g_ptr_array_new_with_free_func(g_object_unref);
    settings->modbus = g_ptr_array_new_with_free_func(g_object_unref);
    settings->admission.allowed = g_ptr_array_new_with_free_func(g_object_unref);
    settings->admission.max_connections = DEFAULT_CONNECTIONS;
    settings->answer_deadline_ms = DEFAULT_ANSWER_DEADLINE_MS;
    settings->like_failures = DEFAULT_LIKE_FAILURES;
    return settings;
}

void
qc_line_settings_free(QcLineSettings *settings)
{
    g_ptr_array_unref(settings->listen);
    g_ptr_array_unref(settings->modbus);
    g_ptr_array_unref(settings->admission.allowed);
    g_free(settings->token);
    g_free(settings->export_folder);
    g_free(settings->visual);
    g_free(settings->lot);
    g_free(settings);
}

static gboolean
load_setting(QcLineSettings *settings, const Setting *setting, const QcYaml *node,
             const char *folder, GError **error)
{
    gboolean is_list = setting->is_list && node->kind == QC_YAML_SEQUENCE;

    for (guint i = 0; i < (is_list ? node->n_items : 1); i++) {
        Value value = {.folder = folder};

        if (!qc_yaml_get_text(is_list ? node->items[i] : node, NULL, QC_YAML_REQUIRED, &value.text,
                              error))
            return FALSE;
        if (!setting->read(&value, G_STRUCT_MEMBER_P(settings, setting->offset), error))
            return qc_yaml_locate(is_list ? node->items[i] : node, error);
    }
    return TRUE;
}

gboolean
qc_line_settings_load(QcLineSettings *settings, const char *path, GError **error)
{
    g_autoptr(QcYaml) root = qc_yaml_load(path, error);
    g_autofree char *folder = g_path_get_dirname(path);
    const char *keys[G_N_ELEMENTS(table) + 2] = {"format"};
    int format = 0;

    if (root == NULL ||
        !qc_yaml_get_int(root, "format", QC_YAML_REQUIRED, 1, G_MAXINT, &format, error))
        return FALSE;
    if (format != FORMAT)
        return qc_yaml_fail(qc_yaml_find(root, "format"), error,
                            "this lcdqc reads line files of format %d, not %d; install a newer one",
                            FORMAT, format);
    for (gsize i = 0; i < G_N_ELEMENTS(table); i++)
        keys[i + 1] = table[i].key;
    if (!qc_yaml_check_keys(root, keys, error))
        return FALSE;

    for (gsize i = 0; i < G_N_ELEMENTS(table); i++) {
        const QcYaml *node = qc_yaml_find(root, table[i].key);

        if (node != NULL && !load_setting(settings, &table[i], node, folder, error))
            return FALSE;
    }
    return TRUE;
}

gboolean
qc_line_settings_set(QcLineSettings *settings, const char *key, const char *const *values,
                     GError **error)
{
    for (gsize i = 0; i < G_N_ELEMENTS(table); i++) {
        gpointer field = G_STRUCT_MEMBER_P(settings, table[i].offset);

        if (!g_str_equal(table[i].key, key))
            continue;
        if (table[i].is_list)
            g_ptr_array_set_size(*(GPtrArray **)field, 0);
        for (; *values != NULL; values++) {
            if (!table[i].read(&(Value){.text = *values}, field, error))
                return FALSE;
        }
        return TRUE;
    }
    return qc_fail(error, QC_ERROR_INPUT, "there is no such setting");
}

static gboolean
check_exposure(const QcLineSettings *settings, const GPtrArray *addresses, GError **error)
{
    for (guint i = 0; settings->admission.allowed->len == 0 && i < addresses->len; i++) {
        g_autofree char *text = qc_endpoint_to_text(addresses->pdata[i]);

        if (!qc_endpoint_is_local(addresses->pdata[i]))
            return qc_fail(error, QC_ERROR_INPUT,
                           "%s is open to other computers; name those that may connect with "
                           "--allow ADDRESS, or listen on 127.0.0.1",
                           text);
    }
    return TRUE;
}

gboolean
qc_line_settings_finish(QcLineSettings *settings, GError **error)
{
    if (settings->listen->len == 0 && settings->modbus->len == 0 && !settings->discrete)
        g_ptr_array_add(settings->listen, qc_endpoint_parse(DEFAULT_ADDRESS, NULL));
    if (settings->plc_watchdog_ms > 0 && settings->modbus->len == 0)
        return qc_fail(error, QC_ERROR_INPUT,
                       "the PLC watchdog watches a Modbus register; give --modbus HOST:PORT too");
    if (settings->lot != NULL && !settings->discrete)
        return qc_fail(error, QC_ERROR_INPUT,
                       "only discrete I/O takes its lot from the settings; give --discrete too, or "
                       "name the lot with each start");
    return check_exposure(settings, settings->listen, error) &&
           check_exposure(settings, settings->modbus, error);
}
