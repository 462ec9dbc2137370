/* Reads the figures and joint rules of an inspection file, and a part's own dimensions. */
#include "criteria/defects/rules.h"

#include "criteria/part/sections.h"

#include <string.h>

#define MAX_JOINT_ALLOWANCE 1000
/* The search for a cluster grows with this power of the number of marks. */
#define MAX_CLUSTER_ALLOWANCE 4
#define MAX_WITHIN_MM 1000

gboolean
qc_rules_read_text(QcDefectRules *rules, const QcYaml *node, const char *key, QcYamlNeed need,
                   const char **text, GError **error)
{
    const char *found = NULL;

    if (!qc_yaml_get_text(node, key, need, &found, error))
        return FALSE;
    if (found != NULL)
        *text = qc_rules_keep(rules, g_strdup(found));
    return TRUE;
}

gboolean
qc_rules_read_class(const QcYaml *node, QcYamlNeed need, QcClass *defect_class, GError **error)
{
    int index = -1;

    if (!qc_yaml_get_choice(node, "class", need, qc_class_names + QC_CLASS_MINOR, &index, error))
        return FALSE;
    if (index >= 0)
        *defect_class = QC_CLASS_MINOR + index;
    return TRUE;
}

gboolean
qc_rules_check_name(const QcYaml *entry, GError **error)
{
    if (!g_ascii_islower(*entry->key) ||
        strspn(entry->key, G_CSET_a_2_z G_CSET_DIGITS "-") != strlen(entry->key))
        return qc_yaml_fail(entry, error,
                            "'%s' cannot be a name; use small letters, digits and hyphens",
                            entry->key);
    return TRUE;
}

static gboolean
read_figure(QcDefectRules *rules, const QcYaml *entry, GError **error)
{
    QcFigureSpec *figure = qc_rules_keep(rules, g_new0(QcFigureSpec, 1));

    if (g_strv_contains(
            QC_KEYS("size", "length", "width", "x", "y", "allow", "as", "class", "clause", "note"),
            entry->key))
        return qc_yaml_fail(entry, error, "the name '%s' is taken; choose another", entry->key);
    figure->name = qc_rules_keep(rules, g_strdup(entry->key));
    figure->unit = "";
    g_ptr_array_add(rules->figures, figure);
    return qc_rules_check_name(entry, error) &&
           qc_yaml_check_keys(entry, QC_KEYS("title", "unit"), error) &&
           qc_rules_read_text(rules, entry, "title", QC_YAML_REQUIRED, &figure->title, error) &&
           qc_rules_read_text(rules, entry, "unit", QC_YAML_OPTIONAL, &figure->unit, error);
}

static gboolean
read_joint_kinds(QcDefectRules *rules, QcJointRule *joint, const QcYaml *entry, GError **error)
{
    const QcYaml *list = NULL;

    if (!qc_yaml_get_sequence(entry, "kinds", QC_YAML_REQUIRED, &list, error))
        return FALSE;
    if (list->n_items == 0)
        return qc_yaml_fail(list, error, "kinds is empty; name the kinds that count");
    joint->kinds = qc_rules_keep(rules, g_new0(const QcKindRule *, list->n_items));
    for (guint i = 0; i < list->n_items; i++) {
        const QcKindRule *rule;
        const char *name = NULL;

        if (!qc_yaml_get_text(list->items[i], NULL, QC_YAML_REQUIRED, &name, error))
            return FALSE;
        rule = qc_rules_find_kind(rules, name);
        if (rule == NULL)
            return qc_yaml_fail(list, error, "unknown kind '%s'; name one under defects", name);
        if (rule->n_rows == 1 && rule->rows->as != NULL)
            return qc_yaml_fail(list, error, "%s is counted as %s; name that kind instead", name,
                                rule->rows->as->kind.name);
        joint->kinds[joint->n_kinds++] = rule;
    }
    return TRUE;
}

static gboolean
read_joint_reach(const QcDefectRules *rules, QcJointRule *joint, const QcYaml *entry,
                 GError **error)
{
    const char *zone = NULL;

    joint->within_mm = NAN;
    if (!qc_yaml_get_text(entry, "zone", QC_YAML_OPTIONAL, &zone, error) ||
        !qc_yaml_get_quantity(entry, "within", QC_YAML_OPTIONAL, "mm", &joint->within_mm, error))
        return FALSE;
    if (zone != NULL && (strlen(zone) != 1 || strchr(rules->zones.letters, *zone) == NULL))
        return qc_yaml_fail(qc_yaml_find(entry, "zone"), error,
                            "unknown zone '%s'; name one under zones", zone);
    joint->zone = zone ? *zone : 0;
    if (isnan(joint->within_mm))
        return qc_yaml_get_int(entry, "allow", QC_YAML_REQUIRED, 0, MAX_JOINT_ALLOWANCE,
                               &joint->allow, error);
    if (joint->within_mm <= 0 || joint->within_mm > MAX_WITHIN_MM)
        return qc_yaml_fail(qc_yaml_find(entry, "within"), error,
                            "within: give more than 0 and at most %d mm", MAX_WITHIN_MM);
    return qc_yaml_get_int(entry, "allow", QC_YAML_REQUIRED, 1, MAX_CLUSTER_ALLOWANCE,
                           &joint->allow, error);
}

static gboolean
read_joint(QcDefectRules *rules, const QcYaml *entry, GError **error)
{
    QcJointRule *joint = qc_rules_keep(rules, g_new0(QcJointRule, 1));

    g_ptr_array_add(rules->joint, joint);
    return qc_yaml_check_keys(entry,
                              QC_KEYS("title", "kinds", "count-ignored", "zone", "within", "allow",
                                      "class", "clause", "note"),
                              error) &&
           qc_rules_read_text(rules, entry, "title", QC_YAML_REQUIRED, &joint->title, error) &&
           read_joint_kinds(rules, joint, entry, error) &&
           qc_yaml_get_bool(entry, "count-ignored", QC_YAML_OPTIONAL, &joint->counts_ignored,
                            error) &&
           read_joint_reach(rules, joint, entry, error) &&
           qc_rules_read_class(entry, QC_YAML_REQUIRED, &joint->defect_class, error) &&
           qc_part_check_citation(entry, QC_YAML_REQUIRED, error) &&
           qc_rules_read_text(rules, entry, "clause", QC_YAML_REQUIRED, &joint->clause, error);
}

static gboolean
has_total(const QcDefectRules *rules, const QcKindRule *rule)
{
    for (guint i = 0; i < rules->joint->len; i++) {
        const QcJointRule *joint = rules->joint->pdata[i];

        if (isnan(joint->within_mm) && qc_joint_names_kind(joint, rule))
            return TRUE;
    }
    return FALSE;
}

static gboolean
check_shared_rows(const QcDefectRules *rules, const QcYaml *defects, GError **error)
{
    for (guint i = 0; i < rules->kinds->len; i++) {
        const QcKindRule *rule = rules->kinds->pdata[i];

        for (int k = 0; k < rule->n_rows; k++) {
            if (rule->rows[k].allow == QC_ALLOW_SHARED && !has_total(rules, rule))
                return qc_yaml_fail(
                    qc_yaml_find(qc_yaml_find(defects, rule->kind.group), rule->kind.name), error,
                    "%s has a shared allowance that nothing limits; add a total under together",
                    rule->kind.name);
        }
    }
    return TRUE;
}

gboolean
qc_rules_read(QcDefectRules *rules, const QcYaml *inspection, GError **error)
{
    const QcYaml *figures = NULL;
    const QcYaml *together = NULL;

    if (!qc_zones_read(rules, inspection, error) ||
        !qc_yaml_get_mapping(inspection, "figures", QC_YAML_OPTIONAL, NULL, &figures, error) ||
        !qc_yaml_get_sequence(inspection, "together", QC_YAML_OPTIONAL, &together, error))
        return FALSE;
    for (guint i = 0; figures != NULL && i < figures->n_items; i++) {
        if (!read_figure(rules, figures->items[i], error))
            return FALSE;
    }
    if (!qc_kinds_read(rules, inspection, error))
        return FALSE;
    for (guint i = 0; together != NULL && i < together->n_items; i++) {
        if (!read_joint(rules, together->items[i], error))
            return FALSE;
    }
    return check_shared_rows(rules, qc_yaml_find(inspection, "defects"), error);
}

static gboolean
is_reference(const QcDefectRules *rules, const QcFigureSpec *figure)
{
    for (guint i = 0; i < rules->kinds->len; i++) {
        if (qc_kind_refers_to(rules->kinds->pdata[i], figure))
            return TRUE;
    }
    return FALSE;
}

static gboolean
read_dimension(QcDefectRules *rules, const QcYaml *entry, GError **error)
{
    const QcFigureSpec *figure = qc_rules_find_figure(rules, entry->key);
    double value = NAN;

    if (figure == NULL || !is_reference(rules, figure))
        return qc_yaml_fail(entry, error,
                            "no limit of the inspection standard depends on '%s'; correct or "
                            "remove it",
                            entry->key);
    if (!qc_yaml_check_keys(entry, QC_KEYS("value", "clause", "note"), error) ||
        !qc_yaml_get_quantity(entry, "value", QC_YAML_REQUIRED, figure->unit, &value, error))
        return FALSE;
    if (value <= 0 || value > QC_MAX_FIGURE)
        return qc_yaml_fail(entry, error, "%s: give more than 0 and at most %d", entry->key,
                            QC_MAX_FIGURE);
    qc_finding_set(rules->dimensions, figure->name, value);
    return qc_part_check_citation(entry, QC_YAML_REQUIRED, error);
}

gboolean
qc_rules_read_dimensions(QcDefectRules *rules, const QcYaml *root, GError **error)
{
    const QcYaml *section = NULL;

    if (!qc_yaml_get_mapping(root, "dimensions", QC_YAML_OPTIONAL, NULL, &section, error))
        return FALSE;
    for (guint i = 0; section != NULL && i < section->n_items; i++) {
        if (!read_dimension(rules, section->items[i], error))
            return FALSE;
    }
    return TRUE;
}
