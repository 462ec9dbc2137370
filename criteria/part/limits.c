/* The "limits" that judge every unit, and the "qualification" figures that no step measures. */
#include "criteria/part/sections.h"
#include "criteria/quantity.h"

#include <string.h>

#define FIGURE_KEYS "min", "over", "typical", "max", "under"

const QcUnitLimit qc_unit_limits[] = {
    {"idd", "Supply current", "mA", QC_STEP_KIND_SUPPLY_CURRENT},
    {"backlight-vf", "Backlight forward voltage", "V", QC_STEP_KIND_BACKLIGHT},
    {"backlight-current", "Backlight current", "mA", QC_STEP_KIND_BACKLIGHT},
    {"luminance", "Luminance", "cd/m2", QC_STEP_KIND_LUMINANCE},
    {"flicker", "Flicker", "%", QC_STEP_KIND_FLICKER},
    {"vop", "LCD drive voltage", "V", QC_STEP_KIND_VOP},
    {"backlight-reverse-current", "Backlight reverse current", "mA", QC_STEP_KIND_REVERSE_CURRENT},
    {"uniformity", "Luminance uniformity", "%", QC_STEP_KIND_UNIFORMITY},
    {"contrast-ratio", "Contrast ratio", "", QC_STEP_KIND_CONTRAST_RATIO},
    {"crosstalk", "Crosstalk value", "%", QC_STEP_KIND_CROSSTALK},
    {"white-x", "White chromaticity x", "", QC_STEP_KIND_COLOUR},
    {"white-y", "White chromaticity y", "", QC_STEP_KIND_COLOUR},
    {"red-x", "Red chromaticity x", "", QC_STEP_KIND_COLOUR},
    {"red-y", "Red chromaticity y", "", QC_STEP_KIND_COLOUR},
    {"green-x", "Green chromaticity x", "", QC_STEP_KIND_COLOUR},
    {"green-y", "Green chromaticity y", "", QC_STEP_KIND_COLOUR},
    {"blue-x", "Blue chromaticity x", "", QC_STEP_KIND_COLOUR},
    {"blue-y", "Blue chromaticity y", "", QC_STEP_KIND_COLOUR},
    {"gamut-xy", "Gamut, of NTSC in x,y", "%", QC_STEP_KIND_COLOUR},
    {"gamut-uv", "Gamut, of NTSC in u'v'", "%", QC_STEP_KIND_COLOUR},
    {"touch-x-resistance", "Touch panel X resistance", "ohm", QC_STEP_KIND_TOUCH_RESISTANCE},
    {"touch-y-resistance", "Touch panel Y resistance", "ohm", QC_STEP_KIND_TOUCH_RESISTANCE},
    {"touch-linearity", "Touch panel linearity", "%", QC_STEP_KIND_TOUCH_LINEARITY},
    {NULL},
};

static void
free_limit(gpointer data)
{
    QcLimit *limit = data;

    g_free(limit->name);
    g_free(limit->title);
    g_free(limit->clause);
    g_free(limit->note);
    g_free(limit);
}

static const QcUnitLimit *
find_unit_limit(const char *name)
{
    for (const QcUnitLimit *known = qc_unit_limits; known->name != NULL; known++) {
        if (strcmp(known->name, name) == 0)
            return known;
    }
    return NULL;
}

/* A limit that no step measures is kept in the unit of its first figure. */
static gboolean
settle_unit(QcLimit *limit, const QcYaml *entry, GError **error)
{
    static const char *const keys[] = {FIGURE_KEYS};
    const QcYaml *figure = NULL;
    const char *text = NULL;

    for (gsize i = 0; figure == NULL && i < G_N_ELEMENTS(keys); i++)
        figure = qc_yaml_find(entry, keys[i]);
    if (figure == NULL)
        return qc_yaml_fail(entry, error, "%s has no figure; give it min, typical or max",
                            entry->key);
    if (limit->unit != NULL)
        return TRUE;
    if (!qc_yaml_get_text(figure, NULL, QC_YAML_REQUIRED, &text, error))
        return FALSE;
    limit->unit = qc_quantity_get_unit(text, error);
    return limit->unit != NULL || qc_yaml_locate(figure, error);
}

static gboolean
read_typical(QcLimit *limit, const QcYaml *entry, GError **error)
{
    const QcYaml *typical = qc_yaml_find(entry, "typical");
    g_autofree char *range = qc_range_describe(&limit->range, limit->unit);

    limit->typical = NAN;
    if (!qc_yaml_get_quantity(typical, NULL, QC_YAML_OPTIONAL, limit->unit, &limit->typical, error))
        return FALSE;
    if (typical != NULL && !qc_range_contains(&limit->range, limit->typical))
        return qc_yaml_fail(typical, error,
                            "%s: typical %s is outside its own limit (%s); correct one of them",
                            entry->key, typical->text, range);
    return TRUE;
}

static gboolean
read_tolerance(QcLimit *limit, const QcYaml *entry, GError **error)
{
    const QcYaml *tolerance = qc_yaml_find(entry, "approved-within");
    double *percent = &limit->approved_within_percent;

    if (!qc_yaml_get_quantity(tolerance, NULL, QC_YAML_OPTIONAL, "%", percent, error))
        return FALSE;
    if (tolerance != NULL && (*percent <= 0 || *percent >= 100))
        return qc_yaml_fail(
            tolerance, error,
            "%s: approved-within %s is out of range; give over 0 %% and under 100 %%", entry->key,
            tolerance->text);
    return TRUE;
}

/* @known is NULL for a qualification figure. */
static gboolean
read_limit(QcPart *part, const QcYaml *entry, const QcUnitLimit *known, GError **error)
{
    QcLimit *limit = g_new0(QcLimit, 1);

    g_ptr_array_add(part->limits, limit);
    limit->name = g_strdup(entry->key);
    limit->qualification = known == NULL;
    if (known != NULL) {
        limit->title = g_strdup(known->title);
        limit->unit = known->unit;
    }
    return qc_yaml_check_keys(
               entry, QC_KEYS("title", FIGURE_KEYS, "approved-within", "clause", "note"), error) &&
           settle_unit(limit, entry, error) &&
           qc_part_read_range(entry, limit->unit, &limit->range, error) &&
           read_typical(limit, entry, error) && read_tolerance(limit, entry, error) &&
           qc_yaml_dup_text(entry, "title", known ? QC_YAML_OPTIONAL : QC_YAML_REQUIRED,
                            &limit->title, error) &&
           qc_yaml_dup_text(entry, "clause", QC_YAML_REQUIRED, &limit->clause, error) &&
           qc_yaml_dup_text(entry, "note", QC_YAML_OPTIONAL, &limit->note, error);
}

static gboolean
read_unit_limits(QcPart *part, const QcYaml *root, GError **error)
{
    const char *names[G_N_ELEMENTS(qc_unit_limits)];
    const QcYaml *section = NULL;

    for (gsize i = 0; i < G_N_ELEMENTS(names); i++)
        names[i] = qc_unit_limits[i].name;
    if (!qc_yaml_get_mapping(root, "limits", QC_YAML_OPTIONAL, names, &section, error))
        return FALSE;
    for (guint i = 0; section != NULL && i < section->n_items; i++) {
        const QcYaml *entry = section->items[i];

        if (!read_limit(part, entry, find_unit_limit(entry->key), error))
            return FALSE;
    }
    return TRUE;
}

static gboolean
read_qualification(QcPart *part, const QcYaml *root, GError **error)
{
    const QcYaml *section = NULL;

    if (!qc_yaml_get_mapping(root, "qualification", QC_YAML_OPTIONAL, NULL, &section, error))
        return FALSE;
    for (guint i = 0; section != NULL && i < section->n_items; i++) {
        const QcYaml *entry = section->items[i];

        if (qc_part_get_limit(part, entry->key) != NULL)
            return qc_yaml_fail(entry, error,
                                "%s is measured on every unit; keep it in 'limits', or rename it",
                                entry->key);
        if (!read_limit(part, entry, NULL, error))
            return FALSE;
    }
    return TRUE;
}

gboolean
qc_part_read_limits(QcPart *part, const QcYaml *root, GError **error)
{
    part->limits = g_ptr_array_new_with_free_func(free_limit);
    return read_unit_limits(part, root, error) && read_qualification(part, root, error);
}
