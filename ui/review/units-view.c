#include "ui/review/units-view.h"

#include <glib/gi18n.h>

#include "ui/review/attempts-view.h"
#include "ui/review/record-row.h"
#include "ui/widgets/stacks.h"
#include "ui/window.h"

struct _QcUnitsView {
    AdwBin parent;
    GtkStack *states;
    GtkEditable *search;
    GtkToggleButton *problems_only;
    GtkWidget *list;
    GtkSingleSelection *selection;
    GtkStringList *serials;
    GtkStack *details;
    QcAttemptsView *attempts;

    const QcLotStatus *status;
    char *chosen;
    gboolean filling;
    GCancellable *reading;
};

G_DEFINE_FINAL_TYPE(QcUnitsView, qc_units_view, ADW_TYPE_BIN)

typedef struct {
    char *lot;
    char *serial;
    QcUnitRecord *record;
} Reading;

static void
reading_free(gpointer data)
{
    Reading *reading = data;

    g_free(reading->lot);
    g_free(reading->serial);
    g_clear_pointer(&reading->record, qc_unit_record_free);
    g_free(reading);
}

static gboolean
read_unit(QcStation *station, gpointer data, GCancellable *cancellable, GError **error)
{
    Reading *reading = data;

    reading->record = qc_unit_record_read(station, reading->lot, reading->serial, error);
    return reading->record != NULL;
}

static void
on_unit_read(gpointer owner, gpointer data, const GError *error)
{
    QcUnitsView *self = owner;
    Reading *reading = data;

    if (g_strcmp0(reading->serial, self->chosen) != 0 ||
        !g_str_equal(reading->lot, self->status->lot->uuid))
        return;
    if (error != NULL) {
        qc_window_show_error(qc_window_of(self), _("The Unit Cannot Be Read"), error);
        return;
    }
    qc_attempts_view_show(self->attempts, g_steal_pointer(&reading->record));
    gtk_stack_set_visible_child_name(self->details, "unit");
    gtk_widget_set_sensitive(GTK_WIDGET(self->attempts), TRUE);
}

static void
read_chosen(QcUnitsView *self)
{
    static const QcJob job = {read_unit, on_unit_read, reading_free};
    GtkStringObject *item = gtk_single_selection_get_selected_item(self->selection);
    Reading *reading;

    if (self->filling)
        return;
    g_cancellable_cancel(self->reading);
    g_clear_object(&self->reading);
    g_clear_pointer(&self->chosen, g_free);
    /* Its buttons still act on the unit that was chosen before. */
    gtk_widget_set_sensitive(GTK_WIDGET(self->attempts), FALSE);
    if (item == NULL) {
        gtk_stack_set_visible_child_name(self->details, "no-match");
        return;
    }
    self->chosen = g_strdup(gtk_string_object_get_string(item));
    self->reading = g_cancellable_new();
    reading = g_new0(Reading, 1);
    reading->lot = g_strdup(self->status->lot->uuid);
    reading->serial = g_strdup(self->chosen);
    qc_desk_add(qc_application_get_desk(QC_APP, QC_DESK_RECORDS), &job, self, reading,
                self->reading);
}

/* A list that has only just been filled cannot scroll before it has its size. */
static gboolean
scroll_to_chosen(GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
    QcUnitsView *self = QC_UNITS_VIEW(widget);
    guint position = gtk_single_selection_get_selected(self->selection);

    if (position == GTK_INVALID_LIST_POSITION)
        return G_SOURCE_REMOVE;
    if (gtk_widget_get_height(self->list) == 0)
        return G_SOURCE_CONTINUE;
    gtk_widget_activate_action(self->list, "list.scroll-to-item", "u", position);
    return G_SOURCE_REMOVE;
}

static void
fill_list(QcUnitsView *self)
{
    if (self->filling || self->status == NULL)
        return;

    const GPtrArray *units = self->status->progress->sample->units;
    g_autofree char *wanted = g_utf8_casefold(gtk_editable_get_text(self->search), -1);
    g_autoptr(GPtrArray) shown = g_ptr_array_new();
    gboolean problems_only = gtk_toggle_button_get_active(self->problems_only);
    guint position = 0;

    for (guint i = 0; i < units->len; i++) {
        const QcUnit *unit = units->pdata[i];
        g_autofree char *serial = g_utf8_casefold(unit->serial, -1);

        if (unit->draw == 0 || strstr(serial, wanted) == NULL ||
            (problems_only && unit->verdict == QC_VERDICT_PASS))
            continue;
        if (g_strcmp0(unit->serial, self->chosen) == 0)
            position = shown->len;
        g_ptr_array_add(shown, unit->serial);
    }
    g_ptr_array_add(shown, NULL);
    self->filling = TRUE;
    gtk_string_list_splice(self->serials, 0, g_list_model_get_n_items(G_LIST_MODEL(self->serials)),
                           (const char *const *)shown->pdata);
    gtk_single_selection_set_selected(self->selection, position);
    self->filling = FALSE;
    gtk_widget_add_tick_callback(GTK_WIDGET(self), scroll_to_chosen, NULL, NULL);
    read_chosen(self);
}

static void
clear_filters(QcUnitsView *self)
{
    self->filling = TRUE;
    gtk_editable_set_text(self->search, "");
    gtk_toggle_button_set_active(self->problems_only, FALSE);
    self->filling = FALSE;
}

void
qc_units_view_show(QcUnitsView *self, const QcLotStatus *status)
{
    if (self->status != NULL && self->status->lot->id != status->lot->id) {
        clear_filters(self);
        g_clear_pointer(&self->chosen, g_free);
    }
    self->status = status;
    gtk_stack_set_visible_child_name(
        self->states, qc_sample_count_tested(status->progress->sample) > 0 ? "units" : "empty");
    fill_list(self);
}

gboolean
qc_units_view_choose(QcUnitsView *self, const char *serial)
{
    const QcUnit *unit = qc_sample_find_unit(self->status->progress->sample, serial);

    if (unit == NULL || unit->draw == 0)
        return FALSE;
    g_free(self->chosen);
    self->chosen = g_strdup(unit->serial);
    clear_filters(self);
    fill_list(self);
    return TRUE;
}

static void
set_up_row(QcUnitsView *self, GtkListItem *item)
{
    gtk_list_item_set_child(item, GTK_WIDGET(qc_record_row_new(TRUE)));
}

static void
bind_row(QcUnitsView *self, GtkListItem *item)
{
    const char *serial = gtk_string_object_get_string(gtk_list_item_get_item(item));
    const QcUnit *unit = qc_sample_find_unit(self->status->progress->sample, serial);
    QcRecordRow *row = QC_RECORD_ROW(gtk_list_item_get_child(item));
    g_autoptr(GString) note = g_string_new(NULL);

    if (unit->place.position > 0)
        g_string_printf(note, _("No. %d"), unit->place.position);
    else
        g_string_assign(note, _("Withdrawn"));
    if (unit->defect_class != QC_CLASS_NONE)
        g_string_append_printf(note, " · %s", qc_term_for_class(unit->defect_class).word);
    if ((int)unit->attempts->len > 1) {
        g_string_append(note, " · ");
        g_string_append_printf(note,
                               ngettext("%d attempt", "%d attempts", (int)unit->attempts->len),
                               (int)unit->attempts->len);
    }
    qc_record_row_set_text(row, serial, note->str);
    qc_record_row_set_term(row, unit->withdrawn
                                    ? (QcTerm){_("Withdrawn"), "list-remove-symbolic", "neutral"}
                                    : qc_term_for_verdict(unit->verdict));
}

static void
finalize(GObject *object)
{
    QcUnitsView *self = QC_UNITS_VIEW(object);

    g_clear_object(&self->reading);
    g_free(self->chosen);
    G_OBJECT_CLASS(qc_units_view_parent_class)->finalize(object);
}

static void
qc_units_view_class_init(QcUnitsViewClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = finalize;
    g_type_ensure(QC_TYPE_ATTEMPTS_VIEW);
    gtk_widget_class_set_template_from_resource(widget_class, "/lcdqc/ui/review/units-view.ui");
    gtk_widget_class_bind_template_child(widget_class, QcUnitsView, states);
    gtk_widget_class_bind_template_child(widget_class, QcUnitsView, search);
    gtk_widget_class_bind_template_child(widget_class, QcUnitsView, problems_only);
    gtk_widget_class_bind_template_child(widget_class, QcUnitsView, list);
    gtk_widget_class_bind_template_child(widget_class, QcUnitsView, selection);
    gtk_widget_class_bind_template_child(widget_class, QcUnitsView, serials);
    gtk_widget_class_bind_template_child(widget_class, QcUnitsView, details);
    gtk_widget_class_bind_template_child(widget_class, QcUnitsView, attempts);
    gtk_widget_class_bind_template_callback(widget_class, fill_list);
    gtk_widget_class_bind_template_callback(widget_class, read_chosen);
    gtk_widget_class_bind_template_callback(widget_class, set_up_row);
    gtk_widget_class_bind_template_callback(widget_class, bind_row);
}

static void
qc_units_view_init(QcUnitsView *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    qc_stack_expose_only_shown(self->states);
    qc_stack_expose_only_shown(self->details);
}
