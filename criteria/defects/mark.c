#include "criteria/defects/mark.h"

#include <stdlib.h>

static QcFinding *
gather_values(const QcDefectRules *rules, const QcFinding *finding)
{
    QcFinding *values = qc_finding_copy(finding);

    for (guint i = 0; i < rules->dimensions->figures->len; i++) {
        const QcMeasure *figure = &g_array_index(rules->dimensions->figures, QcMeasure, i);

        qc_finding_set(values, figure->name, figure->value);
    }
    qc_finding_set(values, "size", (finding->length_mm + finding->width_mm) / 2);
    return values;
}

static gboolean
row_uses(const QcRow *row, const QcFigureSpec *figure)
{
    for (int i = 0; i < row->n_bands; i++) {
        if (row->bands[i].figure == figure)
            return TRUE;
    }
    return qc_row_refers_to(row, figure);
}

static void
note_unknown(QcMark *mark, const QcDefectRules *rules, const QcRow *row, const QcFinding *values)
{
    for (guint i = 0; i < rules->figures->len; i++) {
        QcFigureSpec *figure = rules->figures->pdata[i];

        if (row_uses(row, figure) && isnan(qc_finding_get(values, figure->name)) &&
            !g_ptr_array_find(mark->unknown, figure, NULL))
            g_ptr_array_add(mark->unknown, figure);
    }
}

/* Appends to @pending the kinds that the mark is passed on to. */
static void
sort_into_rows(QcMark *mark, const QcDefectRules *rules, const QcKindRule *rule, QcFinding *values,
               GPtrArray *pending)
{
    if (rule->is_line) {
        values->length_mm = fmax(mark->finding->length_mm, mark->finding->width_mm);
        values->width_mm = fmin(mark->finding->length_mm, mark->finding->width_mm);
    }
    for (const QcRow *row = rule->rows; row < rule->rows + rule->n_rows; row++) {
        QcTruth truth = qc_row_holds(row, values);

        if (truth == QC_NO)
            continue;
        if (truth == QC_MAYBE)
            note_unknown(mark, rules, row, values);
        if (row->as != NULL) {
            if (!g_ptr_array_find(pending, row->as, NULL))
                g_ptr_array_add(pending, (gpointer)row->as);
        } else if (mark->zone != 0 && mark->zone == rules->zones.ignored && !row->every_zone) {
            mark->exempt = TRUE;
        } else {
            g_ptr_array_add(mark->rows, (gpointer)row);
        }
        if (truth == QC_YES)
            return;
    }
}

static gboolean
kinds_use(const GPtrArray *kinds, const QcFigureSpec *figure)
{
    for (guint i = 0; i < kinds->len; i++) {
        const QcKindRule *rule = kinds->pdata[i];

        for (int k = 0; k < rule->n_rows; k++) {
            if (row_uses(&rule->rows[k], figure))
                return TRUE;
        }
    }
    return FALSE;
}

static char *
describe(const QcMark *mark, const QcDefectRules *rules, const GPtrArray *kinds,
         const QcFinding *values)
{
    const QcDefectKind *kind = &mark->rule->kind;
    const QcKindRule *last = kinds->pdata[kinds->len - 1];
    GString *text = g_string_new(kind->n_figures > 0 ? kind->name : kind->title);
    const char *joint = " of";

    for (guint i = 0; i < rules->figures->len; i++) {
        const QcFigureSpec *figure = rules->figures->pdata[i];
        double value = qc_finding_get(values, figure->name);

        if (isnan(value) || !kinds_use(kinds, figure))
            continue;
        g_string_append_printf(text, "%s %s %s%s%s", joint, figure->name, QC_NUMBER(value),
                               *figure->unit ? " " : "", figure->unit);
        joint = ",";
    }
    if (mark->zone != 0)
        g_string_append_printf(text, " in zone %c", mark->zone);
    if (last != mark->rule && mark->unknown->len == 0)
        g_string_append_printf(text, ", graded as %s", last->kind.name);
    return g_string_free(text, FALSE);
}

void
qc_mark_init(QcMark *mark, const QcPart *part, const QcFinding *finding)
{
    const QcDefectRules *rules = part->defect_rules;
    g_autoptr(QcFinding) values = gather_values(rules, finding);
    g_autoptr(GPtrArray) kinds = g_ptr_array_new();

    *mark = (QcMark){
        .finding = finding,
        .rule = qc_rules_find_kind(rules, finding->kind),
        .rows = g_ptr_array_new(),
        .unknown = g_ptr_array_new(),
    };
    g_assert(mark->rule != NULL);
    if (mark->rule->kind.on_glass)
        mark->zone = qc_zones_place(part, finding);
    g_ptr_array_add(kinds, (gpointer)mark->rule);
    for (guint i = 0; i < kinds->len; i++)
        sort_into_rows(mark, rules, kinds->pdata[i], values, kinds);
    mark->subject = describe(mark, rules, kinds, values);
}

void
qc_mark_clear(QcMark *mark)
{
    g_ptr_array_unref(mark->rows);
    g_ptr_array_unref(mark->unknown);
    g_free(mark->subject);
}

/* Nanometres, whose squares fit 64 bits for every limit that a rule may set. */
static gint64
span_nm(double from_mm, double to_mm)
{
    return isnan(from_mm + to_mm) ? 0 : llabs(llround(from_mm * 1e6) - llround(to_mm * 1e6));
}

QcTruth
qc_marks_are_within(const QcMark *a, const QcMark *b, double limit_mm)
{
    const QcFinding *from = a->finding;
    const QcFinding *to = b->finding;
    gint64 across = span_nm(from->x_mm, to->x_mm);
    gint64 down = span_nm(from->y_mm, to->y_mm);
    gint64 limit = span_nm(0, limit_mm);

    if (across > limit || down > limit || across * across + down * down > limit * limit)
        return QC_NO;
    return isnan(from->x_mm + from->y_mm + to->x_mm + to->y_mm) ? QC_MAYBE : QC_YES;
}
