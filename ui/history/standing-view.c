#include "ui/history/standing-view.h"

#include <glib/gi18n.h>

#include "db/history-entries.h"
#include "ui/dialogs/severity-dialog.h"
#include "ui/dialogs/supplier-dialog.h"
#include "ui/history/class-card.h"
#include "ui/widgets/terms.h"
#include "ui/window.h"

#define N_RECENT_LOTS 15

static const struct {
    QcSwitchKind kind;
    const char *button;
} acts[] = {
    {QC_SWITCH_CONSENT, N_("Take _Reduced…")},
    {QC_SWITCH_SET_NORMAL, N_("Set N_ormal…")},
    {QC_SWITCH_SET_TIGHTENED, N_("Set _Tightened…")},
    {QC_SWITCH_RESUME, N_("Res_ume…")},
};

typedef struct {
    gint64 history_id;
    GPtrArray *entries; /* QcHistoryEntry */
} Recent;

struct _QcStandingView {
    GtkBox parent;
    GtkLabel *supplier;
    GtkLabel *part;
    QcClassCard *major;
    QcClassCard *minor;
    GtkListBox *recent;
    GtkWidget *acts;
    GtkDropDown *classes;
    GtkBox *buttons;
    GtkLabel *other_bench;
    const QcSwitchStanding *standing;
};

G_DEFINE_FINAL_TYPE(QcStandingView, qc_standing_view, GTK_TYPE_BOX)

static QcSeverityChange
make_change(QcStandingView *self, int act)
{
    return (QcSeverityChange){
        .act = acts[act].kind,
        .supplier = self->standing->supplier,
        .part = self->standing->part_number,
        .defect_class = gtk_drop_down_get_selected(self->classes), /* its rows are in that order */
    };
}

static void
offer_acts(QcStandingView *self)
{
    GtkWidget *button = gtk_widget_get_first_child(GTK_WIDGET(self->buttons));

    for (int i = 0; self->standing != NULL && button != NULL; i++) {
        const QcSeverityChange change = make_change(self, i);

        gtk_widget_set_visible(
            button, qc_severity_change_applies(&change, self->standing, QC_CLASS_MAJOR) ||
                        qc_severity_change_applies(&change, self->standing, QC_CLASS_MINOR));
        button = gtk_widget_get_next_sibling(button);
    }
}

static void
on_changed(gpointer self, gpointer data)
{
    qc_window_tell(qc_window_of(self), _("The severity is changed for lots started from now on."));
    g_signal_emit_by_name(self, "changed");
}

static void
confirm_act(GtkWidget *widget, const char *action, GVariant *argument)
{
    QcStandingView *self = QC_STANDING_VIEW(widget);
    const QcSeverityChange change = make_change(self, g_variant_get_int32(argument));

    qc_severity_dialog_present(self, &change, self->standing, on_changed);
}

static void
on_renamed(gpointer self, gpointer data)
{
    qc_window_tell(qc_window_of(self), _("The supplier’s name is changed."));
    g_signal_emit_by_name(self, "changed");
}

static void
rename_supplier(GtkWidget *widget, const char *action, GVariant *merges)
{
    qc_supplier_dialog_present(widget, QC_STANDING_VIEW(widget)->standing->supplier,
                               g_variant_get_boolean(merges), on_renamed);
}

static void
open_lot(QcStandingView *self, AdwPreferencesRow *row)
{
    qc_window_show(qc_window_of(self), "review", adw_preferences_row_get_title(row));
}

static AdwActionRow *
add_row(QcStandingView *self, const char *title, gint64 time_us)
{
    AdwActionRow *row = g_object_new(ADW_TYPE_ACTION_ROW, "use-markup", FALSE, NULL);
    g_autofree char *when = qc_local_time_format(time_us);
    GtkWidget *label = gtk_label_new(when);

    adw_preferences_row_set_title(ADW_PREFERENCES_ROW(row), title);
    gtk_widget_set_css_classes(label, (const char *[]){"dim-label", "numeric", NULL});
    adw_action_row_add_suffix(row, label);
    gtk_list_box_append(self->recent, GTK_WIDGET(row));
    return row;
}

static char *
describe(const QcHistoryEntry *entry)
{
    const char *class_word = qc_term_for_class(entry->defect_class).word;
    const char *event = qc_switch_kind_titles[entry->kind];

    if (entry->lot == NULL)
        return g_strdup_printf(_("%s: %s by %s"), class_word, event, entry->by);
    return g_strdup_printf(_("%s: %s, %d found in %d"), class_word, event, entry->defective,
                           entry->inspected);
}

static void
free_recent(gpointer data)
{
    Recent *recent = data;

    g_clear_pointer(&recent->entries, g_ptr_array_unref);
    g_free(recent);
}

static gboolean
read_recent(QcStation *station, gpointer data, GCancellable *cancellable, GError **error)
{
    Recent *recent = data;
    const QcSwitchStanding standing = {.id = recent->history_id};
    QcDb *db = qc_station_get_db(station, error);

    recent->entries = db != NULL ? qc_db_list_history(db, &standing, N_RECENT_LOTS, error) : NULL;
    return recent->entries != NULL;
}

static void
show_recent(gpointer owner, gpointer data, const GError *error)
{
    QcStandingView *self = owner;
    const Recent *recent = data;
    GtkListBoxRow *old;

    while ((old = gtk_list_box_get_row_at_index(self->recent, 0)) != NULL)
        gtk_list_box_remove(self->recent, GTK_WIDGET(old));
    if (error != NULL || recent->entries->len == 0) {
        add_row(self, error != NULL ? error->message : _("No lot has been decided yet"), 0);
        return;
    }
    for (guint i = 0; i < recent->entries->len; i++) {
        const QcHistoryEntry *entry = g_ptr_array_index(recent->entries, i);
        const QcHistoryEntry *next =
            i + 1 < recent->entries->len ? g_ptr_array_index(recent->entries, i + 1) : NULL;
        AdwActionRow *row =
            add_row(self, entry->lot != NULL ? entry->lot : entry->remark, entry->at);
        g_autofree char *first = describe(entry);
        g_autofree char *second = NULL;

        /* A lot has an entry for each class. */
        if (entry->lot != NULL && next != NULL && g_strcmp0(entry->lot, next->lot) == 0) {
            second = describe(next);
            i++;
        }

        g_autofree char *both = g_strjoin(" · ", first, second, NULL);

        adw_action_row_set_subtitle(row, both);
        gtk_list_box_row_set_activatable(GTK_LIST_BOX_ROW(row), entry->lot != NULL);
    }
}

void
qc_standing_view_show(QcStandingView *self, const QcSwitchStanding *standing,
                      gboolean bench_is_simulated)
{
    static const QcJob job = {read_recent, show_recent, free_recent};

    self->standing = standing;
    if (standing == NULL)
        return;

    Recent recent = {standing->id};
    int n = (int)standing->n_lots;
    g_autofree char *part = g_strdup_printf(
        standing->simulated ? ngettext("%s · %'d simulated lot", "%s · %'d simulated lots", n)
                            : ngettext("%s · %'d lot", "%s · %'d lots", n),
        standing->part_number, n);

    gtk_label_set_label(self->supplier, standing->supplier);
    gtk_label_set_label(self->part, part);
    qc_class_card_show(self->major, _("Major defects"), &standing->classes[QC_CLASS_MAJOR]);
    qc_class_card_show(self->minor, _("Minor defects"), &standing->classes[QC_CLASS_MINOR]);
    gtk_widget_set_visible(self->acts, standing->simulated == bench_is_simulated);
    gtk_widget_set_visible(GTK_WIDGET(self->other_bench),
                           standing->simulated != bench_is_simulated);
    gtk_label_set_label(
        self->other_bench,
        standing->simulated
            ? _("Simulated history counts for no real lot. Change it on the simulated bench.")
            : _("This history is real. Change it on a real bench."));
    offer_acts(self);
    qc_desk_add(qc_application_get_desk(QC_APP, QC_DESK_RECORDS), &job, self,
                g_memdup2(&recent, sizeof recent), NULL);
}

static void
qc_standing_view_class_init(QcStandingViewClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    g_signal_new("changed", QC_TYPE_STANDING_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                 G_TYPE_NONE, 0);
    gtk_widget_class_install_action(widget_class, "standing.change", "i", confirm_act);
    gtk_widget_class_install_action(widget_class, "standing.rename", "b", rename_supplier);
    g_type_ensure(QC_TYPE_CLASS_CARD);
    gtk_widget_class_set_template_from_resource(widget_class, "/lcdqc/ui/history/standing-view.ui");
    gtk_widget_class_bind_template_child(widget_class, QcStandingView, supplier);
    gtk_widget_class_bind_template_child(widget_class, QcStandingView, part);
    gtk_widget_class_bind_template_child(widget_class, QcStandingView, major);
    gtk_widget_class_bind_template_child(widget_class, QcStandingView, minor);
    gtk_widget_class_bind_template_child(widget_class, QcStandingView, recent);
    gtk_widget_class_bind_template_child(widget_class, QcStandingView, acts);
    gtk_widget_class_bind_template_child(widget_class, QcStandingView, classes);
    gtk_widget_class_bind_template_child(widget_class, QcStandingView, buttons);
    gtk_widget_class_bind_template_child(widget_class, QcStandingView, other_bench);
    gtk_widget_class_bind_template_callback(widget_class, offer_acts);
    gtk_widget_class_bind_template_callback(widget_class, open_lot);
}

static void
qc_standing_view_init(QcStandingView *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    for (int i = 0; i < (int)G_N_ELEMENTS(acts); i++) {
        GtkWidget *button = gtk_button_new_with_mnemonic(_(acts[i].button));

        gtk_actionable_set_action_target(GTK_ACTIONABLE(button), "i", i);
        gtk_actionable_set_action_name(GTK_ACTIONABLE(button), "standing.change");
        gtk_widget_hide(button);
        gtk_box_append(self->buttons, button);
    }
}
