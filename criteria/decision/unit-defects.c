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

static QcStepDefects *
find(const GArray *defects, const char *step, QcClass defect_class)
{
    for (guint i = 0; i < defects->len; i++) {
        QcStepDefects *known = &g_array_index(defects, QcStepDefects, i);

        if (known->defect_class == defect_class && g_str_equal(known->step, step))
            return known;
    }
    return NULL;
}

void
qc_unit_defects_add(GArray *defects, const QcAttemptRecord *attempt)
{
    for (guint i = 0; i < attempt->steps->len; i++) {
        const QcStep *step = attempt->steps->pdata[i];

        for (QcClass c = QC_CLASS_MINOR; c < QC_N_CLASSES; c++) {
            QcStepDefects found = {step->name, c, qc_step_count_defects(step, c), attempt->run_id};
            QcStepDefects *known = find(defects, step->name, c);

            if (found.count == 0 || qc_step_follows_from_pin(step, attempt->steps))
                continue;
            if (known == NULL)
                g_array_append_val(defects, found);
            else if (found.count > known->count)
                *known = found;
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
    const QcStepDefects *known = find(defects, step, defect_class);

    return known != NULL ? known->run_id : 0;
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
