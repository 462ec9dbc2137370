#include "ui/history/class-card.h"

#include <glib/gi18n.h>

#include "ui/history/standing-row.h"
#include "ui/widgets/badge.h"

struct _QcClassCard {
    GtkBox parent;
    GtkLabel *title;
    QcBadge *badge;
    GtkWidget *offer;
    GtkLabel *why;
    GtkLabel *next;
    GtkLabel *score;
};

G_DEFINE_FINAL_TYPE(QcClassCard, qc_class_card, GTK_TYPE_BOX)

void
qc_class_card_show(QcClassCard *self, const char *title, const QcClassStanding *standing)
{
    g_autofree char *score = g_strdup_printf(_("Switching score: %d"), standing->state.score);

    gtk_label_set_label(self->title, title);
    qc_badge_show(self->badge, qc_term_for_switch_state(&standing->state));
    gtk_widget_set_visible(self->offer, standing->offered);
    gtk_label_set_label(self->why, qc_switch_state_get_reason(&standing->state));
    gtk_label_set_label(self->next, standing->outlook);
    gtk_label_set_label(self->score, score);
    gtk_widget_set_visible(GTK_WIDGET(self->score), qc_switching_keeps_score(&standing->state));
}

static void
qc_class_card_class_init(QcClassCardClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    g_type_ensure(QC_TYPE_BADGE);
    gtk_widget_class_set_template_from_resource(widget_class, "/lcdqc/ui/history/class-card.ui");
    gtk_widget_class_bind_template_child(widget_class, QcClassCard, title);
    gtk_widget_class_bind_template_child(widget_class, QcClassCard, badge);
    gtk_widget_class_bind_template_child(widget_class, QcClassCard, offer);
    gtk_widget_class_bind_template_child(widget_class, QcClassCard, why);
    gtk_widget_class_bind_template_child(widget_class, QcClassCard, next);
    gtk_widget_class_bind_template_child(widget_class, QcClassCard, score);
}

static void
qc_class_card_init(QcClassCard *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
