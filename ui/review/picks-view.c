#include "ui/review/picks-view.h"

#include <glib/gi18n.h>

#include "station/life/pick.h"
#include "ui/review/record-row.h"

struct _QcPicksView {
    AdwBin parent;
    GtkLabel *summary;
    GtkToggleButton *by_location;
    GtkStringList *places;

    const QcLotStatus *status;
    GArray *picks; /* QcPick, one for each of the places */
};

G_DEFINE_FINAL_TYPE(QcPicksView, qc_picks_view, ADW_TYPE_BIN)

static char *
describe_place(const QcPick *pick)
{
    if (pick->carton != 0)
        return g_strdup_printf(_("Carton %d, box %d, position %d"), pick->carton, pick->box,
                               pick->position);
    if (pick->box != 0)
        return g_strdup_printf(_("Box %d, position %d"), pick->box, pick->position);
    return g_strdup_printf(_("Unit %d"), pick->unit);
}

static void
fill_list(QcPicksView *self)
{
    QcPickRequest request = {.by_location = gtk_toggle_button_get_active(self->by_location)};
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    g_autoptr(GError) error = NULL;
    g_autofree char *summary = NULL;
    g_auto(GStrv) places = NULL;

    gtk_string_list_splice(self->places, 0, g_list_model_get_n_items(G_LIST_MODEL(self->places)),
                           NULL);
    g_clear_pointer(&self->picks, g_array_unref);
    self->picks = qc_lot_pick(self->status, &request, &error);
    if (self->picks == NULL) {
        gtk_label_set_text(self->summary, error->message);
        return;
    }
    for (guint i = 0; i < self->picks->len; i++) {
        g_autofree char *place = describe_place(&g_array_index(self->picks, QcPick, i));

        g_strv_builder_add(builder, place);
    }
    places = g_strv_builder_end(builder);
    gtk_string_list_splice(self->places, 0, 0, (const char *const *)places);
    summary = g_strdup_printf(
        _("Take %u of %d, and test them in the order of their numbers. Pick seed: %u."),
        self->picks->len, self->status->lot->plan.lot_size, self->status->lot->delivery.pick_seed);
    gtk_label_set_text(self->summary, summary);
}

void
qc_picks_view_show(QcPicksView *self, const QcLotStatus *status)
{
    self->status = status;
    fill_list(self);
}

static void
set_up_row(QcPicksView *self, GtkListItem *item)
{
    gtk_list_item_set_child(item, GTK_WIDGET(qc_record_row_new(TRUE)));
    gtk_list_item_set_activatable(item, FALSE);
}

static void
bind_row(QcPicksView *self, GtkListItem *item)
{
    const QcPick *pick = &g_array_index(self->picks, QcPick, gtk_list_item_get_position(item));
    g_autofree char *order = g_strdup_printf(_("No. %d"), pick->order);

    qc_record_row_set_text(QC_RECORD_ROW(gtk_list_item_get_child(item)),
                           gtk_string_object_get_string(gtk_list_item_get_item(item)), order);
}

static void
finalize(GObject *object)
{
    QcPicksView *self = QC_PICKS_VIEW(object);

    g_clear_pointer(&self->picks, g_array_unref);
    G_OBJECT_CLASS(qc_picks_view_parent_class)->finalize(object);
}

static void
qc_picks_view_class_init(QcPicksViewClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = finalize;
    gtk_widget_class_set_template_from_resource(widget_class, "/lcdqc/ui/review/picks-view.ui");
    gtk_widget_class_bind_template_child(widget_class, QcPicksView, summary);
    gtk_widget_class_bind_template_child(widget_class, QcPicksView, by_location);
    gtk_widget_class_bind_template_child(widget_class, QcPicksView, places);
    gtk_widget_class_bind_template_callback(widget_class, fill_list);
    gtk_widget_class_bind_template_callback(widget_class, set_up_row);
    gtk_widget_class_bind_template_callback(widget_class, bind_row);
}

static void
qc_picks_view_init(QcPicksView *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
