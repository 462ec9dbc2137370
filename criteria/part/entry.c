/* What the entries of several sections have in common. */
#include "criteria/part/sections.h"

gboolean
qc_part_check_format(const QcYaml *root, GError **error)
{
    int format = 0;

    if (qc_yaml_find(root, "format") == NULL)
        return qc_yaml_fail(root, error, "the file lacks 'format'; start it with 'format: %d'",
                            QC_PART_FORMAT);
    if (!qc_yaml_get_int(root, "format", QC_YAML_REQUIRED, 1, G_MAXINT, &format, error))
        return FALSE;
    if (format > QC_PART_FORMAT)
        return qc_yaml_fail(qc_yaml_find(root, "format"), error,
                            "format %d is newer than format %d, which lcdqc %s reads; update lcdqc",
                            format, QC_PART_FORMAT, QC_VERSION);
    return TRUE;
}

gboolean
qc_part_check_citation(const QcYaml *entry, QcYamlNeed clause_need, GError **error)
{
    const char *text;

    return qc_yaml_get_text(entry, "clause", clause_need, &text, error) &&
           qc_yaml_get_text(entry, "note", QC_YAML_OPTIONAL, &text, error);
}

static gboolean
read_end(const QcYaml *entry, const char *inclusive_key, const char *exclusive_key,
         const char *unit, double *value, gboolean *exclusive, GError **error)
{
    *exclusive = qc_yaml_find(entry, exclusive_key) != NULL;
    if (*exclusive && qc_yaml_find(entry, inclusive_key) != NULL)
        return qc_yaml_fail(entry, error, "%s has both '%s' and '%s'; keep one", entry->key,
                            inclusive_key, exclusive_key);
    return qc_yaml_get_quantity(entry, *exclusive ? exclusive_key : inclusive_key, QC_YAML_OPTIONAL,
                                unit, value, error);
}

gboolean
qc_part_read_range(const QcYaml *entry, const char *unit, QcRange *range, GError **error)
{
    const QcYaml *low;
    const QcYaml *high;

    *range = QC_RANGE_OPEN;
    if (!read_end(entry, "min", "over", unit, &range->min, &range->min_exclusive, error) ||
        !read_end(entry, "max", "under", unit, &range->max, &range->max_exclusive, error))
        return FALSE;
    low = qc_yaml_find(entry, range->min_exclusive ? "over" : "min");
    high = qc_yaml_find(entry, range->max_exclusive ? "under" : "max");
    if (range->min > range->max ||
        (range->min == range->max && !qc_range_contains(range, range->min)))
        return qc_yaml_fail(low, error,
                            "%s: %s %s is %s %s %s, so no value fits; correct one of them",
                            entry->key, low->key, low->text,
                            range->min > range->max ? "above" : "equal to", high->key, high->text);
    return TRUE;
}
