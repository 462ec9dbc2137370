/* The life of a part's rules, and what can be asked of them before grading. */
#include "criteria/defects/rules.h"

#include <string.h>

const QcFigureSpec qc_figure_size = {"size", "Size", "mm"};
const QcFigureSpec qc_figure_length = {"length", "Length", "mm"};
const QcFigureSpec qc_figure_width = {"width", "Width", "mm"};

QcDefectRules *
qc_rules_new(void)
{
    QcDefectRules *rules = g_new0(QcDefectRules, 1);

    rules->memory = g_ptr_array_new_with_free_func(g_free);
    rules->figures = g_ptr_array_new();
    rules->kinds = g_ptr_array_new();
    rules->joint = g_ptr_array_new();
    rules->dimensions = qc_finding_new(NULL);
    g_ptr_array_add(rules->figures, (gpointer)&qc_figure_size);
    g_ptr_array_add(rules->figures, (gpointer)&qc_figure_length);
    g_ptr_array_add(rules->figures, (gpointer)&qc_figure_width);
    return rules;
}

void
qc_rules_free(QcDefectRules *rules)
{
    g_ptr_array_unref(rules->memory);
    g_ptr_array_unref(rules->figures);
    g_ptr_array_unref(rules->kinds);
    g_ptr_array_unref(rules->joint);
    qc_finding_free(rules->dimensions);
    g_free(rules);
}

gpointer
qc_rules_keep(QcDefectRules *rules, gpointer block)
{
    g_ptr_array_add(rules->memory, block);
    return block;
}

const QcKindRule *
qc_rules_find_kind(const QcDefectRules *rules, const char *name)
{
    for (guint i = 0; i < rules->kinds->len; i++) {
        const QcKindRule *rule = rules->kinds->pdata[i];

        if (g_ascii_strcasecmp(rule->kind.name, name) == 0)
            return rule;
    }
    return NULL;
}

const QcFigureSpec *
qc_rules_find_figure(const QcDefectRules *rules, const char *name)
{
    for (guint i = 0; i < rules->figures->len; i++) {
        const QcFigureSpec *figure = rules->figures->pdata[i];

        if (g_str_equal(figure->name, name))
            return figure;
    }
    return NULL;
}

GPtrArray *
qc_part_list_defect_kinds(const QcPart *part)
{
    return g_ptr_array_copy(part->defect_rules->kinds, NULL, NULL);
}

GPtrArray *
qc_part_list_figures(const QcPart *part)
{
    GPtrArray *figures = g_ptr_array_copy(part->defect_rules->figures, NULL, NULL);

    g_ptr_array_remove(figures, (gpointer)&qc_figure_size);
    return figures;
}

const QcDefectKind *
qc_part_find_defect_kind(const QcPart *part, const char *name, GError **error)
{
    const GPtrArray *kinds = part->defect_rules->kinds;
    const QcKindRule *rule = qc_rules_find_kind(part->defect_rules, name);
    g_autoptr(GString) choices = NULL;

    if (rule != NULL)
        return &rule->kind;
    choices = g_string_new(NULL);
    for (guint i = 0; i < kinds->len; i++)
        g_string_append_printf(choices, "%s%s", i ? ", " : "",
                               ((const QcDefectKind *)kinds->pdata[i])->name);
    qc_fail(error, QC_ERROR_INPUT, "unknown kind '%s' for %s; use one of: %s", name, part->number,
            choices->str);
    return NULL;
}

static gboolean
check_number(const char *name, double value, gboolean may_be_negative, GError **error)
{
    if (fabs(value) > QC_MAX_FIGURE)
        return qc_fail(error, QC_ERROR_INPUT, "%s %s is beyond %d; check its unit", name,
                       QC_NUMBER(value), QC_MAX_FIGURE);
    if (value < 0 && !may_be_negative)
        return qc_fail(error, QC_ERROR_INPUT, "%s %s is negative; give 0 or more", name,
                       QC_NUMBER(value));
    return TRUE;
}

static gboolean
check_numbers(const QcFinding *finding, GError **error)
{
    for (guint i = 0; i < finding->figures->len; i++) {
        const QcMeasure *figure = &g_array_index(finding->figures, QcMeasure, i);

        if (!check_number(figure->name, figure->value, FALSE, error))
            return FALSE;
    }
    return check_number("length", finding->length_mm, FALSE, error) &&
           check_number("width", finding->width_mm, FALSE, error) &&
           check_number("x", finding->x_mm, TRUE, error) &&
           check_number("y", finding->y_mm, TRUE, error);
}

gboolean
qc_finding_check(const QcFinding *finding, const QcPart *part, GError **error)
{
    const QcDefectKind *kind = qc_part_find_defect_kind(part, finding->kind, error);
    const char *zones = qc_part_get_zones(part);

    if (kind == NULL)
        return FALSE;
    if (finding->zone != 0 && *zones != '\0' && strchr(zones, finding->zone) == NULL)
        return qc_fail(error, QC_ERROR_INPUT,
                       "%s has no zone %c; give a zone from A to %c, or none", part->number,
                       finding->zone, zones[strlen(zones) - 1]);
    for (int i = 0; i < kind->n_figures; i++) {
        const char *name = kind->figures[i].name;

        /* Further figures can be asked for later. */
        if ((g_str_equal(name, "length") || g_str_equal(name, "width")) &&
            isnan(qc_finding_get(finding, name)))
            return qc_fail(error, QC_ERROR_INPUT, "the %s lacks its %s; give it in mm", kind->name,
                           name);
    }
    return check_numbers(finding, error);
}

gboolean
qc_joint_names_kind(const QcJointRule *joint, const QcKindRule *rule)
{
    for (int i = 0; i < joint->n_kinds; i++) {
        if (joint->kinds[i] == rule)
            return TRUE;
    }
    return FALSE;
}

gboolean
qc_row_refers_to(const QcRow *row, const QcFigureSpec *figure)
{
    for (const QcBand *band = row->bands; band < row->bands + row->n_bands; band++) {
        for (int i = 0; i < band->n_bounds; i++) {
            if (band->bounds[i].of == figure)
                return TRUE;
        }
    }
    return FALSE;
}

gboolean
qc_kind_refers_to(const QcKindRule *rule, const QcFigureSpec *figure)
{
    for (int i = 0; i < rule->n_rows; i++) {
        if (qc_row_refers_to(&rule->rows[i], figure))
            return TRUE;
    }
    return FALSE;
}
