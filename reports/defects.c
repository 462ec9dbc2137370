#include "reports/defects.h"

typedef struct {
    QcDefectVisitor visit;
    gpointer data;
    const QcRun *run;
} Visit;

static guint
count_like_breaches(const GArray *breaches, guint before, const char *reason)
{
    guint count = 0;

    for (guint i = 0; i < before; i++)
        count += g_str_equal(g_array_index(breaches, QcRuling, i).reason, reason);
    return count;
}

/* Marks of one kind and size that each break a rule have the same reason, and take one breach
 * each. */
static GPtrArray *
list_marks(const QcStep *step, guint index)
{
    const char *reason = g_array_index(step->breaches, QcRuling, index).reason;
    gboolean one_each = count_like_breaches(step->breaches, step->breaches->len, reason) > 1;
    guint rank = count_like_breaches(step->breaches, index, reason);
    GPtrArray *marks = g_ptr_array_new();
    guint seen = 0;

    for (guint i = 0; i < step->findings->len; i++) {
        QcGradedFinding *graded = step->findings->pdata[i];

        if (g_str_equal(graded->ruling.reason, reason) && (!one_each || seen++ == rank))
            g_ptr_array_add(marks, graded);
    }
    return marks;
}

/* NULL unless they are of one kind. */
static const char *
find_common_kind(const GPtrArray *marks)
{
    const char *kind = NULL;

    for (guint i = 0; i < marks->len; i++) {
        const QcGradedFinding *graded = marks->pdata[i];

        if (kind != NULL && !g_str_equal(kind, graded->finding->kind))
            return NULL;
        kind = graded->finding->kind;
    }
    return kind;
}

static void
visit_defect(const Visit *visit, const QcStep *step, const QcRuling *ruling, const GPtrArray *marks)
{
    const char *kind = find_common_kind(marks);
    QcDefect defect = {
        .step = step,
        .defect_class = ruling->defect_class,
        .name = kind != NULL ? kind : step->name,
        .reason = ruling->reason,
        .clause = ruling->clause,
        .findings = marks,
        .follows_from_pin = qc_step_follows_from_pin(step, visit->run->steps),
    };

    visit->visit(&defect, visit->data);
}

static void
visit_failed_step(const Visit *visit, const QcStep *step)
{
    gboolean by_marks = FALSE;

    for (guint i = 0; i < step->breaches->len; i++) {
        const QcRuling *breach = &g_array_index(step->breaches, QcRuling, i);

        if (breach->standing == QC_STANDING_DEFECT) {
            g_autoptr(GPtrArray) marks = list_marks(step, i);

            visit_defect(visit, step, breach, marks);
            by_marks = TRUE;
        }
    }
    if (!by_marks) {
        const QcRuling own = {QC_STANDING_DEFECT, step->defect_class, step->detail, step->clause};
        g_autoptr(GPtrArray) none = g_ptr_array_new();

        visit_defect(visit, step, &own, none);
    }
}

void
qc_run_visit_defects(const QcRun *run, QcDefectVisitor visit, gpointer data)
{
    Visit context = {visit, data, run};

    for (guint i = 0; i < run->steps->len; i++) {
        const QcStep *step = run->steps->pdata[i];

        if (qc_step_get_found(step) != QC_CLASS_NONE)
            visit_failed_step(&context, step);
    }
}

static void
bar_free(gpointer data)
{
    QcParetoBar *bar = data;

    g_free(bar->name);
    g_free(bar->clause);
    g_free(bar);
}

GPtrArray *
qc_pareto_new(void)
{
    return g_ptr_array_new_with_free_func(bar_free);
}

static QcParetoBar *
get_bar(GPtrArray *pareto, const QcDefect *defect)
{
    for (guint i = 0; i < pareto->len; i++) {
        QcParetoBar *bar = pareto->pdata[i];

        if (bar->defect_class == defect->defect_class && g_str_equal(bar->name, defect->name))
            return bar;
    }

    QcParetoBar *bar = g_new0(QcParetoBar, 1);

    bar->name = g_strdup(defect->name);
    bar->clause = g_strdup(defect->clause);
    bar->defect_class = defect->defect_class;
    g_ptr_array_add(pareto, bar);
    return bar;
}

static void
add_clause(QcParetoBar *bar, const char *clause)
{
    g_autofree char *listed = g_strconcat("; ", bar->clause, "; ", NULL);
    g_autofree char *entry = g_strconcat("; ", clause, "; ", NULL);

    if (strstr(listed, entry) == NULL) {
        g_autofree char *earlier = bar->clause;

        bar->clause = g_strjoin("; ", earlier, clause, NULL);
    }
}

typedef struct {
    GPtrArray *pareto;
    const QcUnit *unit;
    const QcRun *run;
} Counting;

static void
count_defect(const QcDefect *defect, gpointer data)
{
    const Counting *counting = data;
    const QcUnitDefect counted = {defect->step->name,
                                  qc_step_name_breach(defect->step, defect->reason),
                                  defect->defect_class, counting->run->id};

    if (qc_unit_defects_count(counting->unit->defects, counted) == 0)
        return;

    QcParetoBar *bar = get_bar(counting->pareto, defect);

    bar->count++;
    if (bar->clause != NULL && defect->clause != NULL)
        add_clause(bar, defect->clause);
}

void
qc_pareto_add_run(GPtrArray *pareto, const QcUnit *unit, const QcRun *run)
{
    qc_run_visit_defects(run, count_defect, &(Counting){pareto, unit, run});
}

static int
commonest_then_gravest(gconstpointer first, gconstpointer second)
{
    const QcParetoBar *a = *(QcParetoBar *const *)first;
    const QcParetoBar *b = *(QcParetoBar *const *)second;

    return a->count != b->count ? b->count - a->count : (int)b->defect_class - (int)a->defect_class;
}

void
qc_pareto_finish(GPtrArray *pareto)
{
    double total = 0;
    double so_far = 0;

    g_ptr_array_sort(pareto, commonest_then_gravest);
    for (guint i = 0; i < pareto->len; i++)
        total += ((const QcParetoBar *)pareto->pdata[i])->count;
    for (guint i = 0; i < pareto->len; i++) {
        QcParetoBar *bar = pareto->pdata[i];

        so_far += bar->count;
        bar->cumulative = so_far / total;
    }
}
