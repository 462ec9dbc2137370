/* What is true of the units, and what a plan says of that. Nothing here uses the product's rules.
 */
#include "tests/model/model.h"

#define GLASS_MM 1.1

gboolean
roll(const Model *model, int percent)
{
    return g_rand_int_range(model->dice, 0, 100) < percent;
}

void
make_unit(Model *model, Unit *unit, int percent_bad)
{
    *unit = (Unit){0};
    g_snprintf(unit->serial, sizeof unit->serial, "S%d", (int)(unit - model->units) + 1);
    if (roll(model, percent_bad))
        unit->major = roll(model, 50) ? MAJOR_CURRENT : MAJOR_PATTERN;
    if (roll(model, percent_bad))
        unit->n_spots = g_rand_int_range(model->dice, 1, 3);
    if (roll(model, percent_bad / 2))
        unit->chip = roll(model, 70) ? CHIP_DEEP : CHIP_SHALLOW;
    if (unit->major == MAJOR_NONE && unit->n_spots == 0 && unit->chip == CHIP_NONE &&
        roll(model, 30))
        unit->latent = roll(model, 50) ? MAJOR_CURRENT : MAJOR_PATTERN;
}

void
draw_unit(Model *model, Unit *unit)
{
    if (!unit->drawn)
        model->drawn[model->n_drawn++] = unit;
    unit->drawn = TRUE;
}

static QcFinding *
add_mark(GPtrArray *marks, const char *kind, double length_mm, double width_mm)
{
    QcFinding *mark = qc_finding_new(kind);

    mark->length_mm = length_mm;
    mark->width_mm = width_mm;
    g_ptr_array_add(marks, mark);
    return mark;
}

GPtrArray *
list_marks(const Unit *unit, gboolean with_depth)
{
    GPtrArray *marks = qc_findings_new();

    for (int i = 0; i < unit->n_spots; i++) {
        QcFinding *spot = add_mark(marks, "spot", 0.5, 0.4);

        spot->x_mm = 5 + 30 * i;
        spot->y_mm = 5;
    }
    if (unit->chip != CHIP_NONE) {
        QcFinding *chip = add_mark(marks, "chip-terminal", 0.5, 0.2);

        qc_finding_set(chip, "glass-thickness", GLASS_MM);
        qc_finding_set(chip, "glass-length", 90);
        qc_finding_set(chip, "terminal-length", 2);
        if (with_depth)
            qc_finding_set(chip, "depth", unit->chip == CHIP_DEEP ? 2 * GLASS_MM : GLASS_MM / 10);
    }
    return marks;
}

static int
count_in_unit(const Unit *unit, QcClass defect_class, QcCounting counting)
{
    int majors = unit->major != MAJOR_NONE;
    int minors = unit->n_spots + (unit->chip == CHIP_DEEP);

    if (defect_class == QC_CLASS_MAJOR)
        return majors;
    return counting == QC_COUNTING_DEFECTS ? minors : minors > 0 && majors == 0;
}

static QcDecision
decide_class(const Model *model, QcClass defect_class)
{
    const QcPlan *plan = &model->lot->plan;
    const QcClassPlan *class_plan = &plan->classes[defect_class];

    for (int i = 0; i < class_plan->n_stages; i++) {
        const QcStage *stage = &class_plan->stages[i];
        int n = MIN(stage->n, plan->lot_size), found = 0;

        for (int k = 0; k < MIN(n, model->n_drawn); k++)
            found += count_in_unit(model->drawn[k], defect_class, plan->scheme.counting);
        if (found >= stage->re)
            return QC_DECISION_REJECT;
        if (model->n_drawn < n)
            return QC_DECISION_PENDING;
        if (found <= stage->ac)
            break;
    }
    return QC_DECISION_ACCEPT;
}

QcDecision
decide_by_truth(const Model *model)
{
    QcDecision major = decide_class(model, QC_CLASS_MAJOR);
    QcDecision minor = decide_class(model, QC_CLASS_MINOR);

    if (major == QC_DECISION_REJECT || minor == QC_DECISION_REJECT)
        return QC_DECISION_REJECT;
    return major == minor ? major : QC_DECISION_PENDING;
}
