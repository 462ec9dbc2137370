#include "ui/start/open-lot-row.h"

#include <glib/gi18n.h>

#include "ui/widgets/badge.h"

struct _QcOpenLotRow {
    GtkListBoxRow parent;
    GtkWidget *last_worked;
    GtkLabel *name;
    QcBadge *decision;
    GtkLabel *details;
    GtkProgressBar *bar;
    GtkLabel *count;
    GtkWidget *review;
    GtkWidget *review_key;
    GtkWidget *resume;
    GtkWidget *resume_key;
    gboolean needs_units;
};

G_DEFINE_FINAL_TYPE(QcOpenLotRow, qc_open_lot_row, GTK_TYPE_LIST_BOX_ROW)

static void
aim(GtkWidget *button, const char *verb, const QcLot *lot)
{
    g_autofree char *label = g_strjoin(" ", verb, lot->name, NULL);

    gtk_actionable_set_action_target(GTK_ACTIONABLE(button), "s", lot->uuid);
    gtk_accessible_update_property(GTK_ACCESSIBLE(button), GTK_ACCESSIBLE_PROPERTY_LABEL, label,
                                   -1);
}

static void
show_progress(QcOpenLotRow *self, const QcLotProgress *progress)
{
    g_autofree char *count = NULL;
    int done = progress->sample->n_drawn - (int)progress->sample->holds->len;

    self->needs_units =
        progress->sample->decision == QC_DECISION_PENDING && progress->sample->tally.remaining > 0;
    if (self->needs_units)
        count = g_strdup_printf(_("%d of %d inspected"), done,
                                done + progress->sample->tally.remaining);
    else
        count = g_strdup_printf(ngettext("%d unit inspected", "%d units inspected", done), done);
    gtk_label_set_text(self->count, count);
    gtk_progress_bar_set_fraction(
        self->bar,
        self->needs_units ? (double)done / (done + progress->sample->tally.remaining) : 1);
    qc_badge_show(self->decision, qc_term_for_decision(progress->sample->decision));
    gtk_widget_set_visible(GTK_WIDGET(self->decision), !self->needs_units);
}

QcOpenLotRow *
qc_open_lot_row_new(const QcLot *lot, const QcLotProgress *progress)
{
    QcOpenLotRow *self = g_object_new(QC_TYPE_OPEN_LOT_ROW, NULL);
    g_autofree char *opened = qc_local_date_format(lot->opened_at);
    g_autofree char *details = g_strjoin(" · ", lot->part_number, lot->supplier, opened, NULL);
    /* In front, where a narrow window does not cut it off. */
    g_autofree char *marked = g_strjoin(" · ", _("Simulated"), details, NULL);

    gtk_label_set_text(self->name, lot->name);
    gtk_label_set_text(self->details, lot->simulated ? marked : details);
    show_progress(self, progress);
    aim(self->review, _("Review"), lot);
    aim(self->resume, _("Resume"), lot);
    return self;
}

GtkWidget *
qc_open_lot_row_offer(QcOpenLotRow *self)
{
    GtkWidget *button = self->needs_units ? self->resume : self->review;

    gtk_widget_show(self->last_worked);
    gtk_widget_show(self->needs_units ? self->resume_key : self->review_key);
    gtk_widget_add_css_class(button, "suggested-action");
    return button;
}

static void
qc_open_lot_row_class_init(QcOpenLotRowClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    g_type_ensure(QC_TYPE_BADGE);
    gtk_widget_class_set_template_from_resource(widget_class, "/lcdqc/ui/start/open-lot-row.ui");
    gtk_widget_class_bind_template_child(widget_class, QcOpenLotRow, last_worked);
    gtk_widget_class_bind_template_child(widget_class, QcOpenLotRow, name);
    gtk_widget_class_bind_template_child(widget_class, QcOpenLotRow, decision);
    gtk_widget_class_bind_template_child(widget_class, QcOpenLotRow, details);
    gtk_widget_class_bind_template_child(widget_class, QcOpenLotRow, bar);
    gtk_widget_class_bind_template_child(widget_class, QcOpenLotRow, count);
    gtk_widget_class_bind_template_child(widget_class, QcOpenLotRow, review);
    gtk_widget_class_bind_template_child(widget_class, QcOpenLotRow, review_key);
    gtk_widget_class_bind_template_child(widget_class, QcOpenLotRow, resume);
    gtk_widget_class_bind_template_child(widget_class, QcOpenLotRow, resume_key);
}

static void
qc_open_lot_row_init(QcOpenLotRow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
