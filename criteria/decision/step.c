#include "criteria/decision/step.h"

static QcRuling
copy_ruling(const QcRuling *ruling)
{
    return (QcRuling){ruling->standing, ruling->defect_class, g_strdup(ruling->reason),
                      g_strdup(ruling->clause)};
}

static void
graded_finding_free(gpointer data)
{
    QcGradedFinding *graded = data;

    qc_finding_free(graded->finding);
    qc_ruling_clear(&graded->ruling);
    g_array_unref(graded->photo_numbers);
    g_free(graded);
}

GPtrArray *
qc_graded_findings_new(void)
{
    return g_ptr_array_new_with_free_func(graded_finding_free);
}

QcGradedFinding *
qc_graded_findings_take(GPtrArray *graded, QcFinding *finding)
{
    QcGradedFinding *added = g_new0(QcGradedFinding, 1);

    added->finding = finding;
    added->photo_numbers = g_array_new(FALSE, FALSE, sizeof(gint64));
    g_ptr_array_add(graded, added);
    return added;
}

void
qc_graded_findings_add(GPtrArray *graded, const QcFinding *finding, const QcRuling *ruling)
{
    qc_graded_findings_take(graded, qc_finding_copy(finding))->ruling = copy_ruling(ruling);
}

const QcGradedFinding *
qc_graded_findings_find(const GPtrArray *graded, const char *reason)
{
    for (guint i = 0; i < graded->len; i++) {
        if (g_strcmp0(((const QcGradedFinding *)graded->pdata[i])->ruling.reason, reason) == 0)
            return graded->pdata[i];
    }
    return NULL;
}

char *
qc_graded_finding_list_photos(const QcGradedFinding *graded)
{
    GString *text = g_string_new(NULL);

    for (guint i = 0; i < graded->photo_numbers->len; i++)
        g_string_append_printf(text, "%s%" G_GINT64_FORMAT, i > 0 ? ", " : "",
                               g_array_index(graded->photo_numbers, gint64, i));
    return g_string_free(text, text->len == 0);
}

void
qc_breaches_add(GArray *breaches, const QcRuling *breach)
{
    QcRuling copy = copy_ruling(breach);

    g_array_append_val(breaches, copy);
}

void
qc_measurement_free(QcMeasurement *measurement)
{
    if (measurement == NULL)
        return;
    g_free(measurement->name);
    g_free(measurement->point);
    g_free(measurement->unit);
    g_free(measurement->clause);
    g_free(measurement);
}

QcStep *
qc_step_new(int position, const char *name, const char *clause)
{
    QcStep *step = g_new0(QcStep, 1);

    step->position = position;
    step->name = g_strdup(name);
    step->clause = g_strdup(clause);
    step->started_at = g_get_real_time();
    step->measurements = g_ptr_array_new_with_free_func((GDestroyNotify)qc_measurement_free);
    step->findings = qc_graded_findings_new();
    step->breaches = qc_rulings_new();
    return step;
}

void
qc_step_free(QcStep *step)
{
    if (step == NULL)
        return;
    g_free(step->name);
    g_free(step->detail);
    g_free(step->clause);
    g_ptr_array_unref(step->measurements);
    g_ptr_array_unref(step->findings);
    g_array_unref(step->breaches);
    g_free(step->answered_by);
    g_free(step);
}

static int
count_breaches(const QcStep *step, QcStanding standing, QcClass defect_class)
{
    int count = 0;

    for (guint i = 0; i < step->breaches->len; i++) {
        const QcRuling *breach = &g_array_index(step->breaches, QcRuling, i);

        count += breach->standing == standing &&
                 (defect_class == QC_CLASS_NONE || breach->defect_class == defect_class);
    }
    return count;
}

int
qc_step_count_defects(const QcStep *step, QcClass defect_class)
{
    gboolean failed_so = step->verdict == QC_STEP_FAIL && step->defect_class == defect_class;

    return MAX(count_breaches(step, QC_STANDING_DEFECT, defect_class), failed_so);
}

QcClass
qc_step_get_found(const QcStep *step)
{
    if (qc_step_count_defects(step, QC_CLASS_MAJOR) > 0)
        return QC_CLASS_MAJOR;
    return qc_step_count_defects(step, QC_CLASS_MINOR) > 0 ? QC_CLASS_MINOR : QC_CLASS_NONE;
}

const char *
qc_step_get_reason(const QcStep *step)
{
    for (guint i = 0; step->verdict != QC_STEP_FAIL && i < step->breaches->len; i++) {
        const QcRuling *breach = &g_array_index(step->breaches, QcRuling, i);

        if (breach->standing == QC_STANDING_DEFECT)
            return breach->reason;
    }
    return step->detail != NULL ? step->detail : "";
}

gboolean
qc_step_awaits_figure(const QcStep *step)
{
    return count_breaches(step, QC_STANDING_UNDECIDED, QC_CLASS_NONE) > 0;
}

gboolean
qc_step_is_kind(const QcStep *step, QcStepKind kind)
{
    return g_str_equal(step->name, qc_step_kind_names[kind]);
}
