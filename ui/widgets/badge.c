#include "ui/widgets/badge.h"

struct _QcBadge {
    GtkWidget parent;
    GtkImage *icon;
    GtkLabel *word;
};

G_DEFINE_FINAL_TYPE(QcBadge, qc_badge, GTK_TYPE_WIDGET)

GtkWidget *
qc_badge_new(QcTerm term)
{
    QcBadge *self = g_object_new(QC_TYPE_BADGE, NULL);

    qc_badge_show(self, term);
    return GTK_WIDGET(self);
}

void
qc_badge_show(QcBadge *self, QcTerm term)
{
    gtk_image_set_from_icon_name(self->icon, term.icon);
    gtk_label_set_text(self->word, term.word);
    qc_term_apply_style(term, GTK_WIDGET(self));
}

static void
dispose(GObject *object)
{
    gtk_widget_dispose_template(GTK_WIDGET(object), QC_TYPE_BADGE);
    G_OBJECT_CLASS(qc_badge_parent_class)->dispose(object);
}

static void
qc_badge_class_init(QcBadgeClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = dispose;
    gtk_widget_class_set_css_name(widget_class, "badge");
    gtk_widget_class_set_template_from_resource(widget_class, "/lcdqc/ui/widgets/badge.ui");
    gtk_widget_class_bind_template_child(widget_class, QcBadge, icon);
    gtk_widget_class_bind_template_child(widget_class, QcBadge, word);
}

static void
qc_badge_init(QcBadge *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
