#include "ui/history/lot-row.h"

#include <glib/gi18n.h>

#include "ui/widgets/badge.h"

struct _QcLotRow {
    GtkBox parent;
    GtkLabel *name;
    GtkLabel *note;
    GtkLabel *part;
    GtkLabel *supplier;
    GtkLabel *size;
    GtkLabel *opened;
    QcBadge *state;
    QcLotHit *hit; /* the list item holds it */
};

G_DEFINE_FINAL_TYPE(QcLotRow, qc_lot_row, GTK_TYPE_BOX)

static QcTerm
get_state(const QcLot *lot)
{
    if (qc_lot_is_open(lot))
        return (QcTerm){C_("lot", "Open"), qc_term_for_decision(QC_DECISION_PENDING).icon,
                        "accent"};
    return qc_term_for_lot(lot, lot->decision);
}

static char *
make_note(const QcLot *lot, const char *serial)
{
    const QcDisposition *disposition = qc_lot_get_disposition(lot);
    g_autofree char *unit = serial != NULL ? g_strdup_printf(_("Unit %s"), serial) : NULL;
    const char *notes[4] = {NULL};
    int n = 0;

    if (lot->simulated)
        notes[n++] = _("Simulated");
    if (unit != NULL)
        notes[n++] = unit;
    if (disposition != NULL)
        notes[n] = qc_term_for_disposition(disposition->kind).word;
    return g_strjoinv(" · ", (char **)notes);
}

static void
show_hit(QcLotRow *self)
{
    const QcLot *lot = self->hit != NULL ? qc_lot_hit_get_lot(self->hit) : NULL;

    /* The row keeps its height while it waits, so that the list does not jump. */
    gtk_widget_set_opacity(GTK_WIDGET(self), lot != NULL);
    if (lot == NULL)
        return;

    g_autofree char *note = make_note(lot, qc_lot_hit_get_serial(self->hit));
    g_autofree char *size = g_strdup_printf("%'d", lot->plan.lot_size);
    g_autofree char *opened = qc_local_time_format(lot->opened_at);

    gtk_label_set_label(self->name, lot->name);
    gtk_label_set_label(self->note, note);
    gtk_widget_set_visible(GTK_WIDGET(self->note), *note != '\0');
    gtk_label_set_label(self->part, lot->part_number);
    gtk_label_set_label(self->supplier, lot->supplier);
    gtk_label_set_label(self->size, size);
    gtk_label_set_label(self->opened, opened);
    qc_badge_show(self->state, get_state(lot));
}

void
qc_lot_row_set_hit(QcLotRow *self, QcLotHit *hit)
{
    if (self->hit != NULL)
        g_signal_handlers_disconnect_by_data(self->hit, self);
    self->hit = hit;
    if (hit != NULL)
        g_signal_connect_object(hit, "loaded", G_CALLBACK(show_hit), self, G_CONNECT_SWAPPED);
    show_hit(self);
}

static void
qc_lot_row_class_init(QcLotRowClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    g_type_ensure(QC_TYPE_BADGE);
    gtk_widget_class_set_template_from_resource(widget_class, "/lcdqc/ui/history/lot-row.ui");
    gtk_widget_class_bind_template_child(widget_class, QcLotRow, name);
    gtk_widget_class_bind_template_child(widget_class, QcLotRow, note);
    gtk_widget_class_bind_template_child(widget_class, QcLotRow, part);
    gtk_widget_class_bind_template_child(widget_class, QcLotRow, supplier);
    gtk_widget_class_bind_template_child(widget_class, QcLotRow, size);
    gtk_widget_class_bind_template_child(widget_class, QcLotRow, opened);
    gtk_widget_class_bind_template_child(widget_class, QcLotRow, state);
}

static void
qc_lot_row_init(QcLotRow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
