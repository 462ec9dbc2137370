#include "ui/widgets/reading-gauge.h"

#include <glib/gi18n.h>

#include "ui/widgets/limit-scale.h"
#include "ui/widgets/terms.h"

struct _QcReadingGauge {
    GtkWidget parent;
    GtkWidget *top;
    GtkWidget *bottom;
    GtkLabel *title;
    GtkImage *icon;
    GtkLabel *state;
    GtkLabel *value;
    QcLimitScale *scale;
    GtkLabel *limits;
};

G_DEFINE_FINAL_TYPE(QcReadingGauge, qc_reading_gauge, GTK_TYPE_WIDGET)

GtkWidget *
qc_reading_gauge_new(void)
{
    return g_object_new(QC_TYPE_READING_GAUGE, NULL);
}

static QcTerm
choose_term(const QcMeasurement *reading)
{
    QcTerm term = qc_term_for_verdict(reading->passed ? QC_VERDICT_PASS : QC_VERDICT_FAIL);

    if (!reading->passed && isfinite(reading->value))
        term.word = reading->value >= reading->range.max ? _("Too high") : _("Too low");
    else if (reading->marginal)
        term = (QcTerm){_("Marginal"), "dialog-warning-symbolic", "warning"};
    else if (reading->passed && qc_range_is_open(&reading->range))
        term = (QcTerm){"", NULL, "neutral"};
    return term;
}

static const char *
find_title(const QcPart *part, const char *name)
{
    /* Readings that others are computed from, which no part has a limit for. */
    static const char *const titles[][2] = {
        {"pattern-luminance", N_("Luminance")},
        {"point-luminance", N_("Luminance")},
        {"touch-voltage", N_("Touch voltage")},
    };
    const QcLimit *limit = part != NULL ? qc_part_get_limit(part, name) : NULL;

    for (gsize i = 0; i < G_N_ELEMENTS(titles); i++) {
        if (g_str_equal(titles[i][0], name))
            return _(titles[i][1]);
    }
    return limit != NULL ? limit->title : name;
}

static char *
describe_limits(const QcRange *range, const char *unit)
{
    if (qc_range_is_open(range))
        return g_strdup(_("No limit"));
    if (isnan(range->min))
        return g_strdup_printf("%s %s %s", range->max_exclusive ? "<" : "≤", QC_NUMBER(range->max),
                               unit);
    if (isnan(range->max))
        return g_strdup_printf("%s %s %s", range->min_exclusive ? ">" : "≥", QC_NUMBER(range->min),
                               unit);
    return g_strdup_printf("%s – %s %s", QC_NUMBER(range->min), QC_NUMBER(range->max), unit);
}

/* Four digits read at a glance, but near a limit rounding must not seem to cross it. */
static double
round_for_display(const QcMeasurement *reading)
{
    char digits[G_ASCII_DTOSTR_BUF_SIZE];
    double rounded =
        g_ascii_strtod(g_ascii_formatd(digits, sizeof digits, "%.4g", reading->value), NULL);

    return qc_range_contains(&reading->range, rounded) ==
                   qc_range_contains(&reading->range, reading->value)
               ? rounded
               : reading->value;
}

static const char *
typeset_unit(const char *unit)
{
    return g_str_equal(unit, "cd/m2") ? "cd/m²" : unit;
}

char *
qc_reading_describe_value(const QcMeasurement *reading)
{
    return g_strchomp(g_strdup_printf("%s %s", QC_NUMBER(round_for_display(reading)),
                                      typeset_unit(reading->unit)));
}

char *
qc_reading_describe_limits(const QcMeasurement *reading)
{
    return g_strchomp(describe_limits(&reading->range, typeset_unit(reading->unit)));
}

static void
explain(QcReadingGauge *self, const char *clause, const char *state)
{
    g_autofree char *summary =
        g_strdup_printf("%s: %s (%s) %s", gtk_label_get_text(self->title),
                        gtk_label_get_text(self->value), gtk_label_get_text(self->limits), state);
    g_autofree char *tooltip = g_strjoin("\n", g_strchomp(summary), clause, NULL);

    gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_LABEL, summary,
                                   -1);
    gtk_widget_set_tooltip_text(GTK_WIDGET(self), g_strchomp(tooltip));
}

void
qc_reading_gauge_show(QcReadingGauge *self, const QcPart *part, const QcMeasurement *reading)
{
    g_autofree char *title =
        g_strjoin(" · ", find_title(part, reading->name), reading->point, NULL);
    g_autofree char *value = qc_reading_describe_value(reading);
    g_autofree char *limits = qc_reading_describe_limits(reading);
    QcTerm term = choose_term(reading);

    gtk_label_set_text(self->title, title);
    gtk_label_set_text(self->value, value);
    gtk_label_set_text(self->limits, limits);
    gtk_label_set_text(self->state, term.word);
    gtk_widget_set_visible(GTK_WIDGET(self->state), !reading->passed || reading->marginal);
    gtk_image_set_from_icon_name(self->icon, term.icon);
    qc_limit_scale_show(self->scale, &reading->range, reading->value);
    qc_term_apply_style(term, GTK_WIDGET(self->icon));
    qc_term_apply_style(term, GTK_WIDGET(self->state));
    qc_term_apply_style(term, GTK_WIDGET(self->scale));
    explain(self, reading->clause, term.word);
}

static void
dispose(GObject *object)
{
    gtk_widget_dispose_template(GTK_WIDGET(object), QC_TYPE_READING_GAUGE);
    G_OBJECT_CLASS(qc_reading_gauge_parent_class)->dispose(object);
}

static void
qc_reading_gauge_class_init(QcReadingGaugeClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = dispose;
    g_type_ensure(QC_TYPE_LIMIT_SCALE);
    gtk_widget_class_set_css_name(widget_class, "reading-gauge");
    gtk_widget_class_set_template_from_resource(widget_class, "/lcdqc/ui/widgets/reading-gauge.ui");
    gtk_widget_class_bind_template_child(widget_class, QcReadingGauge, top);
    gtk_widget_class_bind_template_child(widget_class, QcReadingGauge, bottom);
    gtk_widget_class_bind_template_child(widget_class, QcReadingGauge, title);
    gtk_widget_class_bind_template_child(widget_class, QcReadingGauge, icon);
    gtk_widget_class_bind_template_child(widget_class, QcReadingGauge, state);
    gtk_widget_class_bind_template_child(widget_class, QcReadingGauge, value);
    gtk_widget_class_bind_template_child(widget_class, QcReadingGauge, scale);
    gtk_widget_class_bind_template_child(widget_class, QcReadingGauge, limits);
}

static void
qc_reading_gauge_init(QcReadingGauge *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
