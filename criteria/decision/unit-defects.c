#include "criteria/decision/unit-defects.h"

gboolean
qc_step_follows_from_pin(const QcStep *step, const GPtrArray *steps)
{
    if (qc_step_is_kind(step, QC_STEP_KIND_BUS) || qc_step_is_kind(step, QC_STEP_KIND_APPEARANCE))
        return FALSE;
    for (guint i = 0; i < steps->len; i++) {
        const QcStep *other = steps->pdata[i];

        if (other->verdict == QC_STEP_FAIL && qc_step_is_kind(other, QC_STEP_KIND_BUS))
            return TRUE;
    }
    return FALSE;
}

const char *
qc_step_name_breach(const QcStep *step, const char *reason)
{
    const QcGradedFinding *graded = qc_graded_findings_find(step->findings, reason);

    return graded != NULL ? graded->finding->kind : step->name;
}

/* A run shows no further pattern once it has a major defect. Answering later must count no more. */
static gboolean
is_further_wrong_pattern(const QcStep *step, const GPtrArray *steps)
{
    if (step->answered_by == NULL || qc_step_is_kind(step, QC_STEP_KIND_APPEARANCE))
        return FALSE;
    for (guint i = 0; i < steps->len; i++) {
        const QcStep *other = steps->pdata[i];

        if (other->defect_class == QC_CLASS_MAJOR &&
            !qc_step_is_kind(other, QC_STEP_KIND_APPEARANCE) &&
            (other->answered_by == NULL || other->position < step->position))
            return TRUE;
    }
    return FALSE;
}

static void
add_step(GArray *defects, const QcAttemptRecord *attempt, const QcStep *step, QcRules rules)
{
    gboolean has_own =
        rules == QC_RULES_FIRST_RESULT || !is_further_wrong_pattern(step, attempt->steps);
    gboolean is_told = FALSE;

    for (guint i = 0; i < step->breaches->len; i++) {
        const QcRuling *breach = &g_array_index(step->breaches, QcRuling, i);
        QcUnitDefect defect = {step->name, qc_step_name_breach(step, breach->reason),
                               breach->defect_class, attempt->run_id};

        if (breach->standing != QC_STANDING_DEFECT)
            continue;
        is_told |= breach->defect_class == step->defect_class;
        if (has_own || defect.name != step->name || defect.defect_class != QC_CLASS_MAJOR)
            g_array_append_val(defects, defect);
    }
    if (step->verdict == QC_STEP_FAIL && !is_told && has_own) {
        QcUnitDefect defect = {step->name, step->name, step->defect_class, attempt->run_id};

        g_array_append_val(defects, defect);
    }
}

/* A mark may be entered at another step when it is seen again. */
static gboolean
are_alike(const QcUnitDefect *a, const QcUnitDefect *b)
{
    return a->defect_class == b->defect_class && g_str_equal(a->name, b->name);
}

static int
count_alike(const GArray *defects, const QcUnitDefect *like)
{
    int count = 0;

    for (guint i = 0; i < defects->len; i++)
        count += are_alike(&g_array_index(defects, QcUnitDefect, i), like);
    return count;
}

static void
replace_alike(GArray *defects, const GArray *found, const QcUnitDefect *like)
{
    for (guint i = defects->len; i-- > 0;) {
        if (are_alike(&g_array_index(defects, QcUnitDefect, i), like))
            g_array_remove_index(defects, i);
    }
    for (guint i = 0; i < found->len; i++) {
        if (are_alike(&g_array_index(found, QcUnitDefect, i), like))
            g_array_append_vals(defects, &g_array_index(found, QcUnitDefect, i), 1);
    }
}

void
qc_unit_defects_add(GArray *defects, const QcAttemptRecord *attempt, QcRules rules)
{
    g_autoptr(GArray) found = g_array_new(FALSE, FALSE, sizeof(QcUnitDefect));

    for (guint i = 0; i < attempt->steps->len; i++) {
        if (!qc_step_follows_from_pin(attempt->steps->pdata[i], attempt->steps))
            add_step(found, attempt, attempt->steps->pdata[i], rules);
    }
    for (guint i = 0; i < found->len; i++) {
        const QcUnitDefect *like = &g_array_index(found, QcUnitDefect, i);

        if (count_alike(found, like) > count_alike(defects, like))
            replace_alike(defects, found, like);
    }
}

int
qc_unit_defects_count(const GArray *defects, QcUnitDefect filter)
{
    int count = 0;

    for (guint i = 0; i < defects->len; i++) {
        const QcUnitDefect *defect = &g_array_index(defects, QcUnitDefect, i);

        count +=
            (filter.step == NULL || g_str_equal(defect->step, filter.step)) &&
            (filter.name == NULL || g_str_equal(defect->name, filter.name)) &&
            (filter.defect_class == QC_CLASS_NONE || defect->defect_class == filter.defect_class) &&
            (filter.run_id == 0 || defect->run_id == filter.run_id);
    }
    return count;
}
