#include "ui/history/scorecard-dialog.h"

#include <glib/gi18n.h>

#include "station/scorecard.h"
#include "ui/application.h"
#include "ui/keys.h"
#include "ui/review/lot-export.h"
#include "ui/window.h"

struct _QcScorecardDialog {
    AdwWindow parent;
    GtkDropDown *supplier;
    GtkDropDown *part;
    QcDayEntry *from;
    QcDayEntry *to;
    GtkCheckButton *simulated;
    GtkLabel *problem;
    GtkWidget *page; /* outlives the dialog */
};

G_DEFINE_FINAL_TYPE(QcScorecardDialog, qc_scorecard_dialog, ADW_TYPE_WINDOW)

typedef struct {
    char *supplier;
    char *part_number;
    char *first_day;
    char *last_day;
    gboolean simulated;
    char *extension;
    char *path;
} Order;

static void
order_free(gpointer data)
{
    Order *order = data;

    g_free(order->supplier);
    g_free(order->part_number);
    g_free(order->first_day);
    g_free(order->last_day);
    g_free(order->extension);
    g_free(order->path);
    g_free(order);
}

static gboolean
write_scorecard(QcStation *station, gpointer data, GCancellable *cancellable, GError **error)
{
    Order *order = data;
    const QcScorecardRequest request = {order->supplier, order->part_number, order->first_day,
                                        order->last_day, order->simulated};
    g_autoptr(QcScorecard) card = NULL;

    order->path = qc_export_find_free_path("scorecard-", order->supplier, order->extension);
    card = qc_scorecard_save(station, &request, order->path, error);
    return card != NULL;
}

static void
set_busy(QcScorecardDialog *self, gboolean busy)
{
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "scorecard.save", !busy);
    gtk_widget_set_cursor_from_name(GTK_WIDGET(self), busy ? "progress" : NULL);
}

static void
on_written(gpointer owner, gpointer data, const GError *error)
{
    QcScorecardDialog *self = owner;

    set_busy(self, FALSE);
    if (error != NULL) {
        gtk_label_set_text(self->problem, error->message);
        gtk_widget_set_visible(GTK_WIDGET(self->problem), TRUE);
        return;
    }
    qc_export_tell_saved(self->page, ((const Order *)data)->path);
    gtk_window_close(GTK_WINDOW(self));
}

static char *
dup_choice(GtkDropDown *choice)
{
    return g_strdup(gtk_string_object_get_string(gtk_drop_down_get_selected_item(choice)));
}

static void
save(GtkWidget *widget, const char *action, GVariant *extension)
{
    static const QcJob job = {write_scorecard, on_written, order_free};
    QcScorecardDialog *self = QC_SCORECARD_DIALOG(widget);
    const Order order = {
        .supplier = dup_choice(self->supplier),
        .part_number = gtk_drop_down_get_selected(self->part) > 0 ? dup_choice(self->part) : NULL,
        .first_day = qc_day_entry_dup_text(self->from),
        .last_day = qc_day_entry_dup_text(self->to),
        .simulated = gtk_check_button_get_active(self->simulated),
        .extension = g_variant_dup_string(extension, NULL),
    };

    set_busy(self, TRUE);
    qc_desk_add(qc_application_get_desk(QC_APP, QC_DESK_EXPORTS), &job, self,
                g_memdup2(&order, sizeof order), NULL);
}

/* Without the first @skipped rows. */
static void
copy_choices(GtkDropDown *choice, GtkDropDown *filter, guint skipped)
{
    GtkStringList *all = GTK_STRING_LIST(gtk_drop_down_get_model(filter));
    g_autoptr(GtkStringList) names = gtk_string_list_new(NULL);

    for (guint i = skipped; i < g_list_model_get_n_items(G_LIST_MODEL(all)); i++)
        gtk_string_list_append(names, gtk_string_list_get_string(all, i));
    gtk_drop_down_set_factory(choice, gtk_drop_down_get_factory(filter));
    gtk_drop_down_set_model(choice, G_LIST_MODEL(names));
    gtk_drop_down_set_selected(choice, MAX(gtk_drop_down_get_selected(filter), skipped) - skipped);
}

void
qc_scorecard_dialog_present(GtkWidget *page, const QcHistoryFilters *filters)
{
    QcScorecardDialog *self =
        g_object_new(QC_TYPE_SCORECARD_DIALOG, "transient-for", qc_window_of(page), NULL);

    self->page = page;
    copy_choices(self->supplier, filters->supplier, 1);
    copy_choices(self->part, filters->part, 0);
    qc_day_entry_copy(self->from, filters->from);
    qc_day_entry_copy(self->to, filters->to);
    gtk_window_present(GTK_WINDOW(self));
}

static void
qc_scorecard_dialog_class_init(QcScorecardDialogClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    g_type_ensure(QC_TYPE_DAY_ENTRY);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                "/lcdqc/ui/history/scorecard-dialog.ui");
    gtk_widget_class_bind_template_child(widget_class, QcScorecardDialog, supplier);
    gtk_widget_class_bind_template_child(widget_class, QcScorecardDialog, part);
    gtk_widget_class_bind_template_child(widget_class, QcScorecardDialog, from);
    gtk_widget_class_bind_template_child(widget_class, QcScorecardDialog, to);
    gtk_widget_class_bind_template_child(widget_class, QcScorecardDialog, simulated);
    gtk_widget_class_bind_template_child(widget_class, QcScorecardDialog, problem);
    gtk_widget_class_install_action(widget_class, "scorecard.save", "s", save);
}

static void
qc_scorecard_dialog_init(QcScorecardDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    qc_day_entry_set_names(self->from, _("First day"), _("Pick the first day"));
    qc_day_entry_set_names(self->to, _("Last day"), _("Pick the last day"));
    qc_keys_bind(self, GDK_KEY_Escape, "window.close");
}
