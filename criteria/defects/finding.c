#include "criteria/defects/finding.h"

#include "criteria/range.h"

#include <math.h>

static const struct {
    const char *name;
    glong offset;
    gboolean is_size;
} fields[] = {
    {"length", G_STRUCT_OFFSET(QcFinding, length_mm), TRUE},
    {"width", G_STRUCT_OFFSET(QcFinding, width_mm), TRUE},
    {"x", G_STRUCT_OFFSET(QcFinding, x_mm)},
    {"y", G_STRUCT_OFFSET(QcFinding, y_mm)},
};

static void
clear_figure(gpointer data)
{
    g_free(((QcMeasure *)data)->name);
}

QcFinding *
qc_finding_new(const char *kind)
{
    QcFinding *finding = g_new0(QcFinding, 1);

    finding->kind = g_strdup(kind);
    finding->length_mm = finding->width_mm = finding->x_mm = finding->y_mm = NAN;
    finding->figures = g_array_new(FALSE, FALSE, sizeof(QcMeasure));
    g_array_set_clear_func(finding->figures, clear_figure);
    finding->photos = g_ptr_array_new_with_free_func((GDestroyNotify)g_bytes_unref);
    return finding;
}

QcFinding *
qc_finding_copy(const QcFinding *finding)
{
    QcFinding *copy = qc_finding_new(finding->kind);

    copy->zone = finding->zone;
    copy->harms_use = finding->harms_use;
    copy->remark = g_strdup(finding->remark);
    for (gsize i = 0; i < G_N_ELEMENTS(fields); i++)
        qc_finding_set(copy, fields[i].name, qc_finding_get(finding, fields[i].name));
    for (guint i = 0; i < finding->figures->len; i++) {
        const QcMeasure *figure = &g_array_index(finding->figures, QcMeasure, i);

        qc_finding_set(copy, figure->name, figure->value);
    }
    for (guint i = 0; i < finding->photos->len; i++)
        g_ptr_array_add(copy->photos, g_bytes_ref(finding->photos->pdata[i]));
    return copy;
}

void
qc_finding_free(QcFinding *finding)
{
    if (finding == NULL)
        return;
    g_free(finding->kind);
    g_free(finding->remark);
    g_array_unref(finding->figures);
    g_ptr_array_unref(finding->photos);
    g_free(finding);
}

GPtrArray *
qc_findings_new(void)
{
    return g_ptr_array_new_with_free_func((GDestroyNotify)qc_finding_free);
}

static double *
find_number(const QcFinding *finding, const char *name)
{
    for (gsize i = 0; i < G_N_ELEMENTS(fields); i++) {
        if (g_str_equal(fields[i].name, name))
            return G_STRUCT_MEMBER_P(finding, fields[i].offset);
    }
    for (guint i = 0; i < finding->figures->len; i++) {
        QcMeasure *figure = &g_array_index(finding->figures, QcMeasure, i);

        if (g_str_equal(figure->name, name))
            return &figure->value;
    }
    return NULL;
}

void
qc_finding_set(QcFinding *finding, const char *name, double value)
{
    double *number = find_number(finding, name);

    if (number != NULL)
        *number = value;
    else if (!isnan(value))
        g_array_append_vals(finding->figures, &(QcMeasure){g_strdup(name), value}, 1);
}

double
qc_finding_get(const QcFinding *finding, const char *name)
{
    const double *number = find_number(finding, name);

    return number ? *number : NAN;
}

/* Zone A is the strictest. Another may be given only to a mark whose place was not known. */
static gboolean
is_in_same_zone(const QcFinding *later, const QcFinding *earlier)
{
    if (later->zone == earlier->zone || later->zone == 'A')
        return TRUE;
    if (later->zone == 0)
        return isnan(later->x_mm) || !isnan(earlier->x_mm);
    return earlier->zone == 0 && isnan(earlier->x_mm);
}

static gboolean
repeats(const QcFinding *later, const QcFinding *earlier)
{
    if (!g_str_equal(later->kind, earlier->kind) || !is_in_same_zone(later, earlier) ||
        (earlier->harms_use && !later->harms_use))
        return FALSE;
    for (gsize i = 0; i < G_N_ELEMENTS(fields); i++) {
        double was = qc_finding_get(earlier, fields[i].name);
        double is = qc_finding_get(later, fields[i].name);

        if (is < was || (is > was && !fields[i].is_size))
            return FALSE;
    }
    for (guint i = 0; i < earlier->figures->len; i++) {
        const QcMeasure *figure = &g_array_index(earlier->figures, QcMeasure, i);

        if (islessgreater(qc_finding_get(later, figure->name), figure->value))
            return FALSE;
    }
    return TRUE;
}

typedef struct {
    const GPtrArray *earlier;
    const GPtrArray *later;
    int *partners; /* by the index in @earlier */
    gboolean *tried;
} Pairing;

/* Takes a free partner if there is one, and else one whose own can find another. */
static gboolean
find_partner(const Pairing *pairing, int index)
{
    for (int displaces = 0; displaces < 2; displaces++) {
        for (guint i = 0; i < pairing->earlier->len; i++) {
            if (pairing->tried[i] || (pairing->partners[i] >= 0) != displaces ||
                !repeats(pairing->later->pdata[index], pairing->earlier->pdata[i]))
                continue;
            pairing->tried[i] = TRUE;
            if (!displaces || find_partner(pairing, pairing->partners[i])) {
                pairing->partners[i] = index;
                return TRUE;
            }
        }
    }
    return FALSE;
}

int *
qc_findings_pair(const GPtrArray *earlier, const GPtrArray *later)
{
    Pairing pairing = {earlier, later, g_new(int, earlier->len + 1)};

    for (guint i = 0; i < earlier->len; i++)
        pairing.partners[i] = -1;
    for (guint i = 0; i < later->len; i++) {
        g_autofree gboolean *tried = g_new0(gboolean, earlier->len + 1);

        pairing.tried = tried;
        find_partner(&pairing, (int)i);
    }
    return pairing.partners;
}

static void
take_figure(QcFinding *finding, const char *name, double value)
{
    if (!isnan(value))
        qc_finding_set(finding, name, value);
}

void
qc_finding_complete(QcFinding *finding, const QcFinding *later)
{
    for (gsize i = 0; i < G_N_ELEMENTS(fields); i++)
        take_figure(finding, fields[i].name, qc_finding_get(later, fields[i].name));
    for (guint i = 0; i < later->figures->len; i++) {
        const QcMeasure *figure = &g_array_index(later->figures, QcMeasure, i);

        take_figure(finding, figure->name, figure->value);
    }
    if (later->zone != 0)
        finding->zone = later->zone;
    finding->harms_use |= later->harms_use;
    if (later->remark != NULL) {
        g_free(finding->remark);
        finding->remark = g_strdup(later->remark);
    }
    for (guint i = 0; i < later->photos->len; i++) {
        if (!g_ptr_array_find_with_equal_func(finding->photos, later->photos->pdata[i],
                                              g_bytes_equal, NULL))
            g_ptr_array_add(finding->photos, g_bytes_ref(later->photos->pdata[i]));
    }
}

static void
append_figure(GString *text, const char *name, double value)
{
    if (!isnan(value))
        g_string_append_printf(text, ", %s %s", name, QC_NUMBER(value));
}

char *
qc_finding_describe_figures(const QcFinding *finding)
{
    g_autoptr(GString) text = g_string_new(finding->harms_use ? ", harms use" : NULL);

    if (finding->zone != 0)
        g_string_append_printf(text, ", zone %c", finding->zone);
    for (gsize i = 0; i < G_N_ELEMENTS(fields); i++)
        append_figure(text, fields[i].name, qc_finding_get(finding, fields[i].name));
    for (guint i = 0; i < finding->figures->len; i++) {
        const QcMeasure *figure = &g_array_index(finding->figures, QcMeasure, i);

        append_figure(text, figure->name, figure->value);
    }
    if (text->len == 0)
        return g_strdup(finding->kind);
    return g_strdup_printf("%s (%s)", finding->kind, text->str + strlen(", "));
}
