/* Compares two texts of a part, value by value. */
#include "criteria/part/sections.h"

typedef struct {
    GPtrArray *paths; /* in the file's order */
    GHashTable *values;
} Values;

static void
values_clear(Values *values)
{
    g_ptr_array_unref(values->paths);
    g_hash_table_unref(values->values);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Values, values_clear)

static void
add_value(Values *values, const char *path, const char *text)
{
    char *key = g_strdup(path);

    g_ptr_array_add(values->paths, key);
    g_hash_table_insert(values->values, key, g_strdup(text));
}

/* A step goes by its name, so that leaving one out is a single difference. */
static char *
name_item(const QcYaml *sequence, guint index)
{
    const QcYaml *item = sequence->items[index];
    const QcYaml *name = qc_yaml_find(item, "subject");

    if (name == NULL)
        name = qc_yaml_find(item, "kind");
    if (g_strcmp0(sequence->key, "steps") == 0 && name != NULL)
        return g_strdup(name->text);
    return g_strdup_printf("%u", index + 1);
}

static void
flatten(Values *values, const QcYaml *node, const char *path)
{
    if (node->kind == QC_YAML_SCALAR)
        add_value(values, path, node->text);
    else if (node->n_items == 0)
        add_value(values, path, "(empty)");
    for (guint i = 0; i < node->n_items; i++) {
        const char *key = node->items[i]->key;
        g_autofree char *name = key != NULL ? g_strdup(key) : name_item(node, i);
        g_autofree char *inner = path != NULL ? g_strjoin(".", path, name, NULL) : g_strdup(name);

        flatten(values, node->items[i], inner);
    }
}

/* An inspection file reads as if it were a section of the part file. */
static Values
read_values(const QcPart *part)
{
    g_autoptr(QcYaml) root = qc_yaml_parse(part->source.part_yaml, "", NULL);
    g_autoptr(QcYaml) inspection = NULL;
    Values values = {g_ptr_array_new_with_free_func(g_free),
                     g_hash_table_new_full(g_str_hash, g_str_equal, NULL, g_free)};

    flatten(&values, root, NULL);
    if (part->source.inspection_yaml != NULL) {
        inspection = qc_yaml_parse(part->source.inspection_yaml, "", NULL);
        flatten(&values, inspection, "inspection");
    }
    g_hash_table_remove(values.values, "inspection");
    g_hash_table_remove(values.values, "inspection.format");
    return values;
}

static gboolean
has_step(const QcPart *part, guint from, const char *name)
{
    for (guint i = from; i < part->steps->len; i++) {
        if (g_str_equal(((const QcStepSpec *)part->steps->pdata[i])->name, name))
            return TRUE;
    }
    return FALSE;
}

static gboolean
has_prefix(gpointer path, gpointer value, gpointer prefix)
{
    return g_str_has_prefix(path, prefix);
}

/* A step that only @part has is one line, in place of one for each of its @values. */
static void
list_own_steps(const QcPart *part, const QcPart *other, Values *values, const char *word,
               GPtrArray *lines)
{
    for (guint i = 0; i < part->steps->len; i++) {
        const char *name = ((const QcStepSpec *)part->steps->pdata[i])->name;
        g_autofree char *prefix = g_strdup_printf("steps.%s.", name);

        if (has_step(other, 0, name))
            continue;
        g_ptr_array_add(lines, g_strdup_printf("steps.%s: %s", name, word));
        g_hash_table_foreach_remove(values->values, has_prefix, prefix);
    }
}

static void
compare_order(const QcPart *reference, const QcPart *part, GPtrArray *lines)
{
    const char *previous = NULL;

    for (guint i = 0; i < part->steps->len; i++) {
        const char *name = ((const QcStepSpec *)part->steps->pdata[i])->name;

        for (guint j = 0; j < reference->steps->len; j++) {
            if (!g_str_equal(((const QcStepSpec *)reference->steps->pdata[j])->name, name))
                continue;
            if (previous != NULL && has_step(reference, j + 1, previous))
                g_ptr_array_add(lines, g_strdup_printf("steps.%s: now after %s", name, previous));
            previous = name;
        }
    }
}

GStrv
qc_part_list_differences(const QcPart *reference, const QcPart *part)
{
    g_auto(Values) before = read_values(reference);
    g_auto(Values) after = read_values(part);
    g_autoptr(GPtrArray) lines = g_ptr_array_new_null_terminated(1, NULL, TRUE);

    list_own_steps(reference, part, &before, "removed", lines);
    list_own_steps(part, reference, &after, "added", lines);
    for (guint i = 0; i < before.paths->len; i++) {
        const char *path = before.paths->pdata[i];
        const char *was = g_hash_table_lookup(before.values, path);
        const char *is = g_hash_table_lookup(after.values, path);

        if (was != NULL && is == NULL)
            g_ptr_array_add(lines, g_strdup_printf("%s: %s removed", path, was));
        else if (was != NULL && !g_str_equal(was, is))
            g_ptr_array_add(lines, g_strdup_printf("%s: %s changed to %s", path, was, is));
    }
    for (guint i = 0; i < after.paths->len; i++) {
        const char *path = after.paths->pdata[i];
        const char *is = g_hash_table_lookup(after.values, path);

        if (is != NULL && !g_hash_table_contains(before.values, path))
            g_ptr_array_add(lines, g_strdup_printf("%s: %s added", path, is));
    }
    compare_order(reference, part, lines);
    return (GStrv)g_ptr_array_free(g_steal_pointer(&lines), FALSE);
}
