/* The "timings" section, and the "init" and "power-off" sequences. */
#include "criteria/part/sections.h"

#define MAX_TIME_S 10
#define NS_PER_S 1e9

#define CHARACTER_TIMINGS \
    "cycle", "pulse", "address-setup", "address-hold", "data-setup", "data-hold", "read-delay", \
        "power-on", "execute-command", "execute-data", "execute-clear"
#define GRAPHIC_TIMINGS \
    "cycle", "address-setup", "address-hold", "data-setup", "data-hold", "write-pulse", \
        "write-recovery", "read-pulse", "read-recovery", "read-delay", "read-release", \
        "reset-pulse", "reset-wait", "power-on"
#define OPTIONAL_TIMINGS "edge", "serial-cycle"

static const struct {
    const char *const *names;
    const char *pulse;
} timings_of[] = {
    [QC_GLASS_CHARACTER] = {QC_KEYS(CHARACTER_TIMINGS, OPTIONAL_TIMINGS), "pulse"},
    [QC_GLASS_DOT_MATRIX] = {QC_KEYS(GRAPHIC_TIMINGS, OPTIONAL_TIMINGS), "write-pulse"},
    [QC_GLASS_TFT] = {QC_KEYS(GRAPHIC_TIMINGS, "gram-read-pulse", OPTIONAL_TIMINGS), "write-pulse"},
};

static gboolean
read_time(const QcYaml *entry, const char *key, QcYamlNeed need, gint64 *time_ns, GError **error)
{
    double value_ns = 0;

    if (!qc_yaml_get_quantity(entry, key, need, "ns", &value_ns, error))
        return FALSE;
    if (value_ns < 0 || value_ns > MAX_TIME_S * NS_PER_S)
        return qc_yaml_fail(qc_yaml_find(entry, key), error,
                            "a time of %s is out of range; give 0 ns to %d s",
                            qc_yaml_find(entry, key)->text, MAX_TIME_S);
    *time_ns = (gint64)ceil(value_ns);
    return TRUE;
}

static gboolean
read_timing(QcPart *part, const QcYaml *entry, GError **error)
{
    gint64 time_ns = 0;

    if (!qc_yaml_check_keys(entry, QC_KEYS("value", "clause", "note"), error) ||
        !read_time(entry, "value", QC_YAML_REQUIRED, &time_ns, error) ||
        !qc_part_check_citation(entry, QC_YAML_REQUIRED, error))
        return FALSE;
    g_hash_table_insert(part->timings, g_strdup(entry->key), g_memdup2(&time_ns, sizeof time_ns));
    return TRUE;
}

static gboolean
check_timings(const QcPart *part, const QcYaml *section, GError **error)
{
    const char *const *names = timings_of[part->glass.kind].names;
    const char *pulse = timings_of[part->glass.kind].pulse;
    const QcYaml *entry;

    if (!qc_yaml_check_keys(section, names, error))
        return FALSE;
    for (; *names != NULL; names++) {
        if (!g_strv_contains(QC_KEYS(OPTIONAL_TIMINGS), *names) &&
            !qc_yaml_get_mapping(section, *names, QC_YAML_REQUIRED, NULL, &entry, error))
            return FALSE;
    }
    if (qc_part_get_timing_ns(part, pulse) >= qc_part_get_timing_ns(part, "cycle"))
        return qc_yaml_fail(qc_yaml_find(section, pulse), error,
                            "%s is no shorter than cycle; correct one of them", pulse);
    return TRUE;
}

gboolean
qc_part_read_timings(QcPart *part, const QcYaml *root, GError **error)
{
    const QcYaml *section = NULL;

    part->timings = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    if (!qc_yaml_get_mapping(root, "timings", QC_YAML_REQUIRED, NULL, &section, error))
        return FALSE;
    for (guint i = 0; i < section->n_items; i++) {
        if (!read_timing(part, section->items[i], error))
            return FALSE;
    }
    return check_timings(part, section, error);
}

static gboolean
read_op(const QcPart *part, const QcYaml *entry, GArray *sequence, GError **error)
{
    int max = part->glass.kind == QC_GLASS_TFT ? G_MAXUINT16 : G_MAXUINT8;
    QcBusOp op = {.command = -1, .value = -1};

    if (!qc_yaml_check_keys(entry, QC_KEYS("command", "value", "wait", "clause", "note"), error) ||
        !qc_yaml_get_int(entry, "command", QC_YAML_OPTIONAL, 0, max, &op.command, error) ||
        !qc_yaml_get_int(entry, "value", QC_YAML_OPTIONAL, 0, max, &op.value, error) ||
        !read_time(entry, "wait", QC_YAML_OPTIONAL, &op.wait_ns, error) ||
        !qc_part_check_citation(entry, QC_YAML_OPTIONAL, error))
        return FALSE;
    if (op.command < 0 && (op.value >= 0 || qc_yaml_find(entry, "wait") == NULL))
        return qc_yaml_fail(entry, error,
                            "the entry lacks 'command'; add it, or give only a 'wait'");
    if (op.value >= 0 && part->glass.kind != QC_GLASS_TFT)
        return qc_yaml_fail(entry, error, "a %s module's commands take no 'value'; remove it",
                            qc_glass_kind_names[part->glass.kind]);
    g_array_append_val(sequence, op);
    return TRUE;
}

static gboolean
read_sequence(const QcPart *part, const QcYaml *root, const char *key, QcYamlNeed need,
              GArray *sequence, GError **error)
{
    const QcYaml *list = NULL;

    if (!qc_yaml_get_sequence(root, key, need, &list, error))
        return FALSE;
    if (need == QC_YAML_REQUIRED && list->n_items == 0)
        return qc_yaml_fail(list, error, "%s is empty; list its commands", key);
    for (guint i = 0; list != NULL && i < list->n_items; i++) {
        if (!read_op(part, list->items[i], sequence, error))
            return FALSE;
    }
    return TRUE;
}

gboolean
qc_part_read_sequences(QcPart *part, const QcYaml *root, GError **error)
{
    part->init = g_array_new(FALSE, FALSE, sizeof(QcBusOp));
    part->power_off = g_array_new(FALSE, FALSE, sizeof(QcBusOp));
    return read_sequence(part, root, "init", QC_YAML_REQUIRED, part->init, error) &&
           read_sequence(part, root, "power-off", QC_YAML_OPTIONAL, part->power_off, error);
}
