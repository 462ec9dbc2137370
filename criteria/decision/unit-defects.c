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

static gboolean
has_marks(const QcStep *step)
{
    return step->findings->len > 0 || qc_step_is_kind(step, QC_STEP_KIND_APPEARANCE);
}

/* A run shows no further pattern once it has a major defect. Answering later must count no more. */
static gboolean
is_further_wrong_pattern(const QcStep *step, const GPtrArray *steps)
{
    if (step->answered_by == NULL || has_marks(step))
        return FALSE;
    for (guint i = 0; i < steps->len; i++) {
        const QcStep *other = steps->pdata[i];

        if (other->defect_class == QC_CLASS_MAJOR && !has_marks(other) &&
            (other->answered_by == NULL || other->position < step->position))
            return TRUE;
    }
    return FALSE;
}

static GArray *
list_defects(const QcAttemptRecord *attempt, QcClass defect_class, QcRules rules)
{
    GArray *defects = g_array_new(FALSE, FALSE, sizeof(QcStepDefects));

    for (guint i = 0; i < attempt->steps->len; i++) {
        const QcStep *step = attempt->steps->pdata[i];
        QcStepDefects found = {step->name, has_marks(step), defect_class,
                               qc_step_count_defects(step, defect_class), attempt->run_id};

        if (found.count > 0 && !qc_step_follows_from_pin(step, attempt->steps) &&
            (rules == QC_RULES_FIRST_RESULT || !is_further_wrong_pattern(step, attempt->steps)))
            g_array_append_val(defects, found);
    }
    return defects;
}

/* A mark may be entered at another step when it is seen again. */
static gboolean
are_alike(const QcStepDefects *a, const QcStepDefects *b)
{
    return a->defect_class == b->defect_class &&
           (a->by_marks ? b->by_marks : !b->by_marks && g_str_equal(a->step, b->step));
}

static int
count_alike(const GArray *defects, const QcStepDefects *like)
{
    int count = 0;

    for (guint i = 0; i < defects->len; i++) {
        if (are_alike(&g_array_index(defects, QcStepDefects, i), like))
            count += g_array_index(defects, QcStepDefects, i).count;
    }
    return count;
}

static void
replace_alike(GArray *defects, const GArray *found, const QcStepDefects *like)
{
    for (guint i = defects->len; i-- > 0;) {
        if (are_alike(&g_array_index(defects, QcStepDefects, i), like))
            g_array_remove_index(defects, i);
    }
    for (guint i = 0; i < found->len; i++) {
        if (are_alike(&g_array_index(found, QcStepDefects, i), like))
            g_array_append_vals(defects, &g_array_index(found, QcStepDefects, i), 1);
    }
}

void
qc_unit_defects_add(GArray *defects, const QcAttemptRecord *attempt, QcRules rules)
{
    for (QcClass c = QC_CLASS_MINOR; c < QC_N_CLASSES; c++) {
        g_autoptr(GArray) found = list_defects(attempt, c, rules);

        for (guint i = 0; i < found->len; i++) {
            const QcStepDefects *like = &g_array_index(found, QcStepDefects, i);

            if (count_alike(found, like) > count_alike(defects, like))
                replace_alike(defects, found, like);
        }
    }
}

int
qc_unit_defects_count(const GArray *defects, QcClass defect_class)
{
    int count = 0;

    for (guint i = 0; i < defects->len; i++) {
        const QcStepDefects *known = &g_array_index(defects, QcStepDefects, i);

        if (known->defect_class == defect_class)
            count += known->count;
    }
    return count;
}

gint64
qc_unit_defects_find_run(const GArray *defects, const char *step, QcClass defect_class)
{
    for (guint i = 0; i < defects->len; i++) {
        const QcStepDefects *known = &g_array_index(defects, QcStepDefects, i);

        if (known->defect_class == defect_class && g_str_equal(known->step, step))
            return known->run_id;
    }
    return 0;
}

gboolean
qc_unit_defects_have_run(const GArray *defects, gint64 run_id)
{
    for (guint i = 0; i < defects->len; i++) {
        if (g_array_index(defects, QcStepDefects, i).run_id == run_id)
            return TRUE;
    }
    return FALSE;
}
