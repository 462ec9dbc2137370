/* The "reliability" section: the stresses that the maker says a module survives. */
#include "criteria/reliability.h"

#include "criteria/part/sections.h"

static void
free_stress(gpointer data)
{
    QcStressSpec *stress = data;

    g_free(stress->kind);
    g_free(stress->conditions);
    g_free(stress->clause);
    g_free(stress->note);
    g_free(stress);
}

static gboolean
read_hours(const QcYaml *entry, const char *key, double *hours, GError **error)
{
    const QcYaml *node = qc_yaml_find(entry, key);

    if (!qc_yaml_get_quantity(entry, key, QC_YAML_OPTIONAL, "h", hours, error))
        return FALSE;
    return node == NULL || *hours > 0 ||
           qc_yaml_fail(node, error, "%s: %s %s is no time; give over 0 h or leave it out",
                        entry->key, key, node->text);
}

static gboolean
read_stress(QcStressSpec *stress, const QcYaml *entry, GError **error)
{
    stress->kind = g_strdup(entry->key);
    if (!qc_yaml_check_keys(
            entry,
            QC_KEYS("conditions", "duration", "longest", "cycles", "recovery", "clause", "note"),
            error) ||
        !qc_yaml_dup_text(entry, "conditions", QC_YAML_REQUIRED, &stress->conditions, error) ||
        !read_hours(entry, "duration", &stress->duration_h, error) ||
        !read_hours(entry, "longest", &stress->longest_h, error) ||
        !read_hours(entry, "recovery", &stress->recovery_h, error) ||
        !qc_yaml_get_int(entry, "cycles", QC_YAML_OPTIONAL, 1, G_MAXINT, &stress->cycles, error) ||
        !qc_yaml_dup_text(entry, "clause", QC_YAML_REQUIRED, &stress->clause, error) ||
        !qc_yaml_dup_text(entry, "note", QC_YAML_OPTIONAL, &stress->note, error))
        return FALSE;
    return stress->longest_h == 0 || stress->longest_h >= stress->duration_h ||
           qc_yaml_fail(entry, error, "%s: longest is under its duration; correct one of them",
                        entry->key);
}

gboolean
qc_part_read_reliability(QcPart *part, const QcYaml *root, GError **error)
{
    const QcYaml *section = NULL;

    part->reliability = g_ptr_array_new_with_free_func(free_stress);
    if (!qc_yaml_get_mapping(root, "reliability", QC_YAML_OPTIONAL, NULL, &section, error))
        return FALSE;
    for (guint i = 0; section != NULL && i < section->n_items; i++) {
        QcStressSpec *stress = g_new0(QcStressSpec, 1);

        g_ptr_array_add(part->reliability, stress);
        if (!read_stress(stress, section->items[i], error))
            return FALSE;
    }
    return TRUE;
}

const QcStressSpec *
qc_part_find_stress(const QcPart *part, const char *kind, GError **error)
{
    g_autoptr(GString) known = g_string_new(NULL);

    for (guint i = 0; i < part->reliability->len; i++) {
        const QcStressSpec *stress = part->reliability->pdata[i];

        if (g_str_equal(stress->kind, kind))
            return stress;
        g_string_append_printf(known, "%s%s", i > 0 ? ", " : "", stress->kind);
    }
    if (known->len == 0)
        qc_fail(error, QC_ERROR_INPUT,
                "%s has no reliability tests; add them to a part file under 'reliability'",
                part->number);
    else
        qc_fail(error, QC_ERROR_INPUT, "%s has no reliability test '%s'; choose from %s",
                part->number, kind, known->str);
    return NULL;
}
