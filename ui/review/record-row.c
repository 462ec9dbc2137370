#include "ui/review/record-row.h"

#include "ui/widgets/badge.h"

struct _QcRecordRow {
    GtkBox parent;
    GtkLabel *title;
    GtkLabel *note;
    QcBadge *badge;
    GtkWidget *button;
};

G_DEFINE_FINAL_TYPE(QcRecordRow, qc_record_row, GTK_TYPE_BOX)

QcRecordRow *
qc_record_row_new(gboolean brief)
{
    QcRecordRow *self = g_object_new(QC_TYPE_RECORD_ROW, NULL);

    if (brief) {
        g_object_set(self->title, "wrap", FALSE, "ellipsize", PANGO_ELLIPSIZE_MIDDLE, NULL);
        g_object_set(self->note, "wrap", FALSE, "ellipsize", PANGO_ELLIPSIZE_END, NULL);
    }
    return self;
}

void
qc_record_row_set_text(QcRecordRow *self, const char *title, const char *note)
{
    gtk_label_set_text(self->title, title);
    gtk_label_set_text(self->note, note != NULL ? note : "");
    gtk_widget_set_visible(GTK_WIDGET(self->note), note != NULL && *note != '\0');
}

void
qc_record_row_set_term(QcRecordRow *self, QcTerm term)
{
    qc_badge_show(self->badge, term);
    gtk_widget_show(GTK_WIDGET(self->badge));
}

void
qc_record_row_offer(QcRecordRow *self, const char *label, const char *action, GVariant *target)
{
    /* Several rows may offer the same, so a screen reader is told which this is. */
    g_autofree char *name = g_strjoin(" ", label, gtk_label_get_text(self->title), NULL);

    gtk_button_set_label(GTK_BUTTON(self->button), label);
    gtk_accessible_reset_relation(GTK_ACCESSIBLE(self->button),
                                  GTK_ACCESSIBLE_RELATION_LABELLED_BY);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->button), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   name, -1);
    gtk_actionable_set_action_target_value(GTK_ACTIONABLE(self->button), target);
    gtk_actionable_set_action_name(GTK_ACTIONABLE(self->button), action);
    gtk_widget_show(self->button);
}

QcRecordRow *
qc_record_list_add(GtkListBox *list, const char *title, const char *note)
{
    QcRecordRow *self = qc_record_row_new(FALSE);
    GtkWidget *holder =
        g_object_new(GTK_TYPE_LIST_BOX_ROW, "child", self, "activatable",
                     gtk_list_box_get_selection_mode(list) != GTK_SELECTION_NONE, NULL);

    qc_record_row_set_text(self, title, note);
    gtk_accessible_update_property(GTK_ACCESSIBLE(holder), GTK_ACCESSIBLE_PROPERTY_LABEL, title,
                                   -1);
    gtk_list_box_append(list, holder);
    return self;
}

void
qc_record_list_clear(GtkListBox *list)
{
    GtkListBoxRow *row;

    while ((row = gtk_list_box_get_row_at_index(list, 0)) != NULL)
        gtk_list_box_remove(list, GTK_WIDGET(row));
}

static void
qc_record_row_class_init(QcRecordRowClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    g_type_ensure(QC_TYPE_BADGE);
    gtk_widget_class_set_template_from_resource(widget_class, "/lcdqc/ui/review/record-row.ui");
    gtk_widget_class_bind_template_child(widget_class, QcRecordRow, title);
    gtk_widget_class_bind_template_child(widget_class, QcRecordRow, note);
    gtk_widget_class_bind_template_child(widget_class, QcRecordRow, badge);
    gtk_widget_class_bind_template_child(widget_class, QcRecordRow, button);
}

static void
qc_record_row_init(QcRecordRow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
