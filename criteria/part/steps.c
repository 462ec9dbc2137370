/* The "steps" section: what is done to each unit, in order. */
#include "criteria/part/sections.h"

/* Steps run phase by phase, so that nobody waits at the glass for a measurement. */
typedef enum {
    PHASE_POWER_UP,
    PHASE_INIT,
    PHASE_AUTOMATIC,
    PHASE_PATTERNS,
    PHASE_APPEARANCE,
} Phase;

static const struct {
    Phase phase;
    gboolean has_subject;
    gboolean needs_backlight;
    gboolean needs_colour;
} kinds[QC_N_STEP_KINDS] = {
    [QC_STEP_KIND_POWER_UP] = {PHASE_POWER_UP},
    [QC_STEP_KIND_INIT] = {PHASE_INIT},
    [QC_STEP_KIND_BUS] = {PHASE_AUTOMATIC},
    [QC_STEP_KIND_MEMORY] = {PHASE_AUTOMATIC, .has_subject = TRUE},
    [QC_STEP_KIND_SUPPLY_CURRENT] = {PHASE_AUTOMATIC},
    [QC_STEP_KIND_BACKLIGHT] = {PHASE_AUTOMATIC, .needs_backlight = TRUE},
    [QC_STEP_KIND_LUMINANCE] = {PHASE_AUTOMATIC, .needs_backlight = TRUE},
    [QC_STEP_KIND_FLICKER] = {PHASE_AUTOMATIC, .needs_backlight = TRUE},
    [QC_STEP_KIND_STATUS] = {PHASE_AUTOMATIC},
    [QC_STEP_KIND_IDENTITY] = {PHASE_AUTOMATIC},
    [QC_STEP_KIND_VOP] = {PHASE_AUTOMATIC},
    [QC_STEP_KIND_REVERSE_CURRENT] = {PHASE_AUTOMATIC, .needs_backlight = TRUE},
    [QC_STEP_KIND_UNIFORMITY] = {PHASE_AUTOMATIC, .needs_backlight = TRUE},
    [QC_STEP_KIND_CONTRAST_RATIO] = {PHASE_AUTOMATIC, .needs_backlight = TRUE},
    [QC_STEP_KIND_CROSSTALK] = {PHASE_AUTOMATIC, .needs_backlight = TRUE, .needs_colour = TRUE},
    [QC_STEP_KIND_COLOUR] = {PHASE_AUTOMATIC, .needs_backlight = TRUE, .needs_colour = TRUE},
    [QC_STEP_KIND_TOUCH_RESISTANCE] = {PHASE_AUTOMATIC},
    [QC_STEP_KIND_TOUCH_LINEARITY] = {PHASE_AUTOMATIC},
    [QC_STEP_KIND_PATTERN] = {PHASE_PATTERNS, .has_subject = TRUE},
    [QC_STEP_KIND_APPEARANCE] = {PHASE_APPEARANCE},
};

static void
free_step(gpointer data)
{
    QcStepSpec *step = data;

    g_free(step->name);
    g_free(step->subject);
    g_free(step->clause);
    g_free(step->place);
    g_free(step);
}

static gboolean
read_step(QcStepSpec *step, const QcYaml *entry, GError **error)
{
    int kind = 0;

    if (!qc_yaml_check_keys(entry, QC_KEYS("kind", "subject", "clause", "note"), error) ||
        !qc_yaml_get_choice(entry, "kind", QC_YAML_REQUIRED, qc_step_kind_names, &kind, error) ||
        !qc_yaml_dup_text(entry, "subject", QC_YAML_OPTIONAL, &step->subject, error) ||
        !qc_yaml_dup_text(entry, "clause", QC_YAML_OPTIONAL, &step->clause, error) ||
        !qc_part_check_citation(entry, QC_YAML_OPTIONAL, error))
        return FALSE;
    step->kind = kind;
    step->name = g_strdup(step->subject ? step->subject : qc_step_kind_names[kind]);
    step->place = qc_yaml_place(entry);
    if (kinds[kind].has_subject && step->subject == NULL)
        return qc_yaml_fail(entry, error, "a %s step lacks 'subject'; name the %s", step->name,
                            step->name);
    if (!kinds[kind].has_subject && step->subject != NULL)
        return qc_yaml_fail(entry, error, "a %s step takes no 'subject'; remove it",
                            qc_step_kind_names[kind]);
    if (step->clause == NULL)
        return qc_yaml_fail(entry, error,
                            "step %s lacks 'clause'; name the clause that its failure breaches",
                            step->name);
    return TRUE;
}

static gboolean
check_position(const GPtrArray *steps, guint index, const QcYaml *entry, GError **error)
{
    const QcStepSpec *step = steps->pdata[index];
    Phase phase = kinds[step->kind].phase;

    if (index <= PHASE_INIT && phase != index)
        return qc_yaml_fail(entry, error, "step %u is %s; start with power-up, then init",
                            index + 1, step->name);
    for (guint i = 0; i < index; i++) {
        const QcStepSpec *earlier = steps->pdata[i];

        if (g_ascii_strcasecmp(earlier->name, step->name) == 0)
            return qc_yaml_fail(entry, error, "step %s is given twice; keep one", step->name);
        if (kinds[earlier->kind].phase > phase)
            return qc_yaml_fail(entry, error,
                                "step %s comes after %s; put the automatic steps first, then the "
                                "patterns, and appearance last",
                                step->name, earlier->name);
    }
    return TRUE;
}

static gboolean
check_needs(const QcPart *part, const QcStepSpec *step, const QcYaml *entry, GError **error)
{
    if (kinds[step->kind].needs_backlight && part->conditions.backlight_ma == 0)
        return qc_yaml_fail(entry, error,
                            "step %s needs a lit backlight; add backlight-current to 'conditions'",
                            step->name);
    if (step->kind == QC_STEP_KIND_REVERSE_CURRENT && isnan(part->conditions.reverse_v))
        return qc_yaml_fail(entry, error,
                            "step %s needs a voltage to apply; add reverse-voltage to 'conditions'",
                            step->name);
    if (kinds[step->kind].needs_colour && part->glass.kind != QC_GLASS_TFT)
        return qc_yaml_fail(entry, error, "a %s glass shows no colours or greys; remove step %s",
                            qc_glass_kind_names[part->glass.kind], step->name);
    for (const QcUnitLimit *limit = qc_unit_limits; limit->name != NULL; limit++) {
        const QcLimit *given = qc_part_get_limit(part, limit->name);

        if (limit->step == step->kind && (given == NULL || given->qualification))
            return qc_yaml_fail(entry, error, "step %s needs the limit %s; add it to 'limits'",
                                step->name, limit->name);
    }
    return TRUE;
}

static gboolean
has_step(const QcPart *part, QcStepKind kind)
{
    for (guint i = 0; i < part->steps->len; i++) {
        if (((const QcStepSpec *)part->steps->pdata[i])->kind == kind)
            return TRUE;
    }
    return FALSE;
}

/* A limit without its step would look enforced while every unit passed it. */
static gboolean
check_coverage(const QcPart *part, const QcYaml *root, GError **error)
{
    const QcYaml *list = qc_yaml_find(root, "steps");

    if (!has_step(part, QC_STEP_KIND_INIT))
        return qc_yaml_fail(list, error, "steps is too short; start with power-up, then init");
    if (has_step(part, QC_STEP_KIND_SUPPLY_CURRENT) && !has_step(part, QC_STEP_KIND_PATTERN))
        return qc_yaml_fail(list, error,
                            "supply-current is measured on the patterns, and there is none; add a "
                            "pattern step");
    for (const QcUnitLimit *limit = qc_unit_limits; limit->name != NULL; limit++) {
        const QcYaml *entry = qc_yaml_find(qc_yaml_find(root, "limits"), limit->name);

        if (entry != NULL && !has_step(part, limit->step))
            return qc_yaml_fail(entry, error,
                                "no step measures %s; add a %s step, or remove the limit",
                                limit->name, qc_step_kind_names[limit->step]);
    }
    return TRUE;
}

gboolean
qc_part_read_steps(QcPart *part, const QcYaml *root, GError **error)
{
    const QcYaml *list = NULL;

    part->steps = g_ptr_array_new_with_free_func(free_step);
    if (!qc_yaml_get_sequence(root, "steps", QC_YAML_REQUIRED, &list, error))
        return FALSE;
    for (guint i = 0; i < list->n_items; i++) {
        QcStepSpec *step = g_new0(QcStepSpec, 1);

        g_ptr_array_add(part->steps, step);
        if (!read_step(step, list->items[i], error) ||
            !check_position(part->steps, i, list->items[i], error) ||
            !check_needs(part, step, list->items[i], error))
            return FALSE;
    }
    return check_coverage(part, root, error);
}
