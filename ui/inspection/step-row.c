#include "ui/inspection/step-row.h"

#include <glib/gi18n.h>

#include "ui/widgets/reading-gauge.h"
#include "ui/widgets/terms.h"

struct _QcStepRow {
    GtkListBoxRow parent;
    GtkImage *icon;
    GtkLabel *title;
    GtkLabel *state;
    GtkLabel *detail;
    GtkWidget *gauges;
};

G_DEFINE_FINAL_TYPE(QcStepRow, qc_step_row, GTK_TYPE_LIST_BOX_ROW)

static void
show_state(QcStepRow *self, QcTerm term, const char *detail, gboolean current)
{
    GtkWidget *gauge;

    gtk_image_set_from_icon_name(self->icon, term.icon);
    gtk_label_set_text(self->state, term.word);
    qc_term_apply_style(term, GTK_WIDGET(self->icon));
    qc_term_apply_style(term, GTK_WIDGET(self->state));
    gtk_label_set_text(self->detail, detail);
    gtk_widget_set_visible(GTK_WIDGET(self->detail), *detail != '\0');
    (current ? gtk_widget_add_css_class : gtk_widget_remove_css_class)(GTK_WIDGET(self), "current");
    while ((gauge = gtk_widget_get_first_child(self->gauges)) != NULL)
        gtk_box_remove(GTK_BOX(self->gauges), gauge);
    gtk_widget_hide(self->gauges);
}

void
qc_step_row_reset(QcStepRow *self)
{
    show_state(self, (QcTerm){"", "radio-symbolic", "neutral"}, "", FALSE);
    gtk_widget_add_css_class(GTK_WIDGET(self->icon), "dim-label");
}

/* How far inside its limits a reading is; negative outside. */
static double
get_margin(const QcMeasurement *reading)
{
    return fmin(reading->value - reading->range.min, reading->range.max - reading->value);
}

/* Of the readings that share a name, the one nearest to failing speaks for all. */
static gboolean
is_telling(const GPtrArray *readings, guint index)
{
    const QcMeasurement *reading = readings->pdata[index];

    for (guint i = 0; i < readings->len; i++) {
        const QcMeasurement *other = readings->pdata[i];
        double lead = get_margin(reading) - get_margin(other);

        if (g_str_equal(other->name, reading->name) && (lead > 0 || (lead == 0 && i < index)))
            return FALSE;
    }
    return !qc_range_is_open(&reading->range);
}

void
qc_step_row_show(QcStepRow *self, const QcPart *part, const QcStep *step, gboolean ended)
{
    const QcTerm running = {_("Now"), "media-playback-start-symbolic", "accent"};
    gboolean explains = ended && step->verdict != QC_STEP_PASS && step->detail != NULL;

    show_state(self, ended ? qc_term_for_step_verdict(step->verdict) : running,
               explains ? step->detail : "", !ended);
    gtk_widget_remove_css_class(GTK_WIDGET(self->icon), "dim-label");
    for (guint i = 0; i < step->measurements->len; i++) {
        GtkWidget *gauge;

        if (!is_telling(step->measurements, i))
            continue;
        gauge = qc_reading_gauge_new();
        qc_reading_gauge_show(QC_READING_GAUGE(gauge), part, step->measurements->pdata[i]);
        gtk_box_append(GTK_BOX(self->gauges), gauge);
        gtk_widget_show(self->gauges);
    }
}

GtkWidget *
qc_step_row_new(const char *step_name)
{
    QcStepRow *self = g_object_new(QC_TYPE_STEP_ROW, NULL);
    g_autofree char *title = qc_step_name_to_title(step_name);

    gtk_label_set_text(self->title, title);
    qc_step_row_reset(self);
    return GTK_WIDGET(self);
}

static void
qc_step_row_class_init(QcStepRowClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    gtk_widget_class_set_template_from_resource(widget_class, "/lcdqc/ui/inspection/step-row.ui");
    gtk_widget_class_bind_template_child(widget_class, QcStepRow, icon);
    gtk_widget_class_bind_template_child(widget_class, QcStepRow, title);
    gtk_widget_class_bind_template_child(widget_class, QcStepRow, state);
    gtk_widget_class_bind_template_child(widget_class, QcStepRow, detail);
    gtk_widget_class_bind_template_child(widget_class, QcStepRow, gauges);
}

static void
qc_step_row_init(QcStepRow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
