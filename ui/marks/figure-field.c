#include "ui/marks/figure-field.h"

#include <glib/gi18n.h>
#include <math.h>

struct _QcFigureField {
    GtkBox parent;
    GtkLabel *title;
    GtkEditable *entry;
    QcMarkList *list;
    QcFigureSpec figure;
    GError *refusal;
};

G_DEFINE_FINAL_TYPE(QcFigureField, qc_figure_field, GTK_TYPE_BOX)

static gboolean
read_value(QcFigureField *self, const char *text, double *value)
{
    g_autoptr(QcFinding) trial = qc_finding_new(qc_mark_list_get_selected(self->list)->kind);

    if (!qc_entry_read_figure(text, self->figure.unit, value, &self->refusal))
        return FALSE;
    /* Stand-ins, so that the number is checked by itself. */
    trial->length_mm = trial->width_mm = 0;
    qc_finding_set(trial, self->figure.name, *value);
    return qc_finding_check(trial, self->list->part, &self->refusal);
}

static void
on_changed(QcFigureField *self)
{
    const char *text = gtk_editable_get_text(self->entry);
    double value;

    g_clear_error(&self->refusal);
    if (*text == '\0' || !read_value(self, text, &value))
        value = NAN;
    if (self->refusal != NULL)
        gtk_widget_add_css_class(GTK_WIDGET(self->entry), "error");
    else
        gtk_widget_remove_css_class(GTK_WIDGET(self->entry), "error");
    qc_mark_list_set_figure(self->list, self->figure.name, value);
}

static void
go_on(GtkWidget *entry)
{
    gtk_widget_activate_action(entry, "form.next-field", NULL);
}

QcFigureField *
qc_figure_field_new(QcMarkList *list, const QcFigureSpec *figure)
{
    QcFigureField *self = g_object_new(QC_TYPE_FIGURE_FIELD, NULL);
    double value = qc_finding_get(qc_mark_list_get_selected(list), figure->name);
    g_autofree char *title = *figure->unit != '\0'
                                 ? g_strdup_printf(_("%s (%s)"), figure->title, figure->unit)
                                 : g_strdup(figure->title);

    self->list = list;
    self->figure = *figure;
    gtk_label_set_text(self->title, title);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->entry), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   title, -1);
    if (!isnan(value))
        gtk_editable_set_text(self->entry, QC_NUMBER(value));
    g_signal_connect_swapped(self->entry, "changed", G_CALLBACK(on_changed), self);
    g_signal_connect(self->entry, "activate", G_CALLBACK(go_on), NULL);
    return self;
}

const char *
qc_figure_field_get_name(QcFigureField *self)
{
    return self->figure.name;
}

GtkEditable *
qc_figure_field_get_entry(QcFigureField *self)
{
    return self->entry;
}

const char *
qc_figure_field_get_refusal(QcFigureField *self)
{
    return self->refusal != NULL ? self->refusal->message : NULL;
}

static void
finalize(GObject *object)
{
    g_clear_error(&QC_FIGURE_FIELD(object)->refusal);
    G_OBJECT_CLASS(qc_figure_field_parent_class)->finalize(object);
}

static void
qc_figure_field_class_init(QcFigureFieldClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = finalize;
    gtk_widget_class_set_template_from_resource(widget, "/lcdqc/ui/marks/figure-field.ui");
    gtk_widget_class_bind_template_child(widget, QcFigureField, title);
    gtk_widget_class_bind_template_child(widget, QcFigureField, entry);
}

static void
qc_figure_field_init(QcFigureField *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
