#include "ui/new-lot/new-lot-page.h"

#include <glib/gi18n.h>

#include "criteria/names.h"
#include "db/suppliers.h"
#include "station/input/label.h"
#include "ui/dialogs/severity-dialog.h"
#include "ui/keys.h"
#include "ui/new-lot/form-view.h"
#include "ui/new-lot/lot-acts.h"
#include "ui/new-lot/plan-view.h"

#define TYPING_PAUSE_MS 150

struct _QcNewLotPage {
    QcPage parent;
    QcFormView *form;
    QcPlanView *plan;
    GtkStack *outcome;
    GtkLabel *notice_heading, *notice_text;
    GtkButton *notice_button;
    QcLotPreview *preview;    /* the one in view, or NULL */
    GCancellable *previewing; /* cancelled once the form has changed */
    guint pause;
};

G_DEFINE_FINAL_TYPE(QcNewLotPage, qc_new_lot_page, QC_TYPE_PAGE)

typedef struct {
    QcLotForm form;
    gboolean then_open;
    GCancellable *outdated;
    QcLotPreview *preview;
} Look;

static void
look_free(gpointer data)
{
    Look *look = data;

    qc_lot_form_clear(&look->form);
    g_object_unref(look->outdated);
    g_clear_pointer(&look->preview, qc_lot_preview_free);
    g_free(look);
}

/* The button is left out without a @verb. */
static void
show_notice(QcNewLotPage *self, const char *heading, const char *text, const char *verb,
            const char *action, const char *argument)
{
    GtkActionable *button = GTK_ACTIONABLE(self->notice_button);

    gtk_label_set_text(self->notice_heading, heading);
    gtk_label_set_text(self->notice_text, text);
    gtk_widget_set_visible(GTK_WIDGET(button), verb != NULL);
    if (verb != NULL) {
        gtk_button_set_label(self->notice_button, verb);
        gtk_actionable_set_action_target(button, "s", argument);
        gtk_actionable_set_action_name(button, action);
    }
    gtk_stack_set_visible_child_name(self->outcome, "notice");
}

static void
offer_existing(QcNewLotPage *self, const QcLot *lot)
{
    const gboolean is_open = qc_lot_is_open(lot);
    g_autofree char *heading =
        g_strdup_printf(is_open ? _("Lot %s is open already") : _("Lot %s is closed"), lot->name);
    g_autofree char *text = g_strdup_printf(
        ngettext("%d unit of %s from %s. If this is another delivery, give it another name.",
                 "%d units of %s from %s. If this is another delivery, give it another name.",
                 lot->plan.lot_size),
        lot->plan.lot_size, lot->part_number, lot->supplier);

    show_notice(self, heading, text, is_open ? _("_Resume Lot") : _("_Review Lot"),
                is_open ? "win.show-inspection" : "win.show-review", lot->uuid);
}

static void
explain_discontinued(QcNewLotPage *self, const QcSwitchStanding *standing)
{
    const QcSwitchState *major = &standing->classes[QC_CLASS_MAJOR].state;
    const QcSwitchState *state =
        major->discontinued ? major : &standing->classes[QC_CLASS_MINOR].state;
    g_autofree char *text = g_strdup_printf(
        _("No lot of %s from %s can be opened: %s.\n\nSet the delivery aside. Once the supplier "
          "has taken corrective action, a supervisor can resume inspection."),
        standing->part_number, standing->supplier, qc_switch_state_get_reason(state));

    show_notice(self, _("Inspection is discontinued"), text, _("_Resume Inspection…"),
                "lot.change-severity", qc_switch_kind_names[QC_SWITCH_RESUME]);
}

static void
show_preview(QcNewLotPage *self, const QcLotPreview *preview)
{
    qc_form_view_show_preview(self->form, preview);
    if (preview->existing != NULL) {
        offer_existing(self, preview->existing);
    } else if (preview->severity != NULL && preview->severity->refusal != NULL) {
        explain_discontinued(self, preview->severity->standing);
    } else if (preview->has_plan) {
        qc_plan_view_show(self->plan, preview);
        gtk_stack_set_visible_child_name(self->outcome, "plan");
    } else {
        gtk_stack_set_visible_child_name(self->outcome, "empty");
    }
}

static gboolean
take_look(QcStation *station, gpointer data, GCancellable *cancellable, GError **error)
{
    Look *look = data;

    look->preview = qc_lot_preview(station, &look->form, error);
    return look->preview != NULL;
}

static void
finish_look(gpointer owner, gpointer data, const GError *error)
{
    QcNewLotPage *self = owner;
    Look *look = data;

    if (g_cancellable_is_cancelled(look->outdated))
        return;
    if (error != NULL) {
        g_autofree char *cause = g_utf8_make_valid(error->message, -1);

        show_notice(self, _("The plan cannot be worked out"), cause, NULL, NULL, NULL);
        return;
    }
    g_clear_pointer(&self->preview, qc_lot_preview_free);
    self->preview = g_steal_pointer(&look->preview);
    show_preview(self, self->preview);
    if (look->then_open && qc_form_view_insist(self->form, self->preview) &&
        self->preview->has_plan)
        qc_new_lot_open(GTK_WIDGET(self), &look->form, self->preview);
}

static void
stop_looking(QcNewLotPage *self)
{
    g_clear_handle_id(&self->pause, g_source_remove);
    g_cancellable_cancel(self->previewing);
    g_clear_object(&self->previewing);
}

static void
start_look(QcNewLotPage *self, gboolean then_open)
{
    static const QcJob job = {take_look, finish_look, look_free};
    Look *look = g_new0(Look, 1);

    stop_looking(self);
    self->previewing = g_cancellable_new();
    look->outdated = g_object_ref(self->previewing);
    look->then_open = then_open;
    qc_form_view_read(self->form, &look->form);
    qc_desk_add(qc_application_get_desk(QC_APP, QC_DESK_RECORDS), &job, self, look, look->outdated);
}

static gboolean
end_pause(gpointer page)
{
    QcNewLotPage *self = page;

    self->pause = 0;
    start_look(self, FALSE);
    return G_SOURCE_REMOVE;
}

static void
look_after_pause(QcNewLotPage *self)
{
    stop_looking(self);
    self->pause = g_timeout_add(TYPING_PAUSE_MS, end_pause, self);
}

static void
open_lot(GtkWidget *page, const char *action, GVariant *argument)
{
    start_look(QC_NEW_LOT_PAGE(page), TRUE);
}

static void
look_again(gpointer page, gpointer data)
{
    start_look(page, FALSE);
}

static void
change_severity(GtkWidget *page, const char *action, GVariant *act)
{
    QcNewLotPage *self = QC_NEW_LOT_PAGE(page);
    g_auto(QcLotForm) form = {0};

    qc_form_view_read(self->form, &form);
    if (self->preview == NULL || self->preview->severity == NULL ||
        form.texts[QC_LOT_FIELD_PART] == NULL)
        return;

    const QcSwitchStanding *standing = self->preview->severity->standing;
    const QcSeverityChange change = {
        .act = qc_names_find(qc_switch_kind_names, g_variant_get_string(act, NULL)),
        .supplier = standing->supplier,
        .part = form.texts[QC_LOT_FIELD_PART],
    };

    qc_severity_dialog_present(page, &change, standing, look_again);
}

static gboolean
list_suppliers(QcStation *station, gpointer data, GCancellable *cancellable, GError **error)
{
    QcDb *db = qc_station_get_db(station, error);
    g_autoptr(GPtrArray) suppliers = db != NULL ? qc_db_list_suppliers(db, error) : NULL;
    g_autoptr(GStrvBuilder) names = g_strv_builder_new();

    for (guint i = 0; suppliers != NULL && i < suppliers->len; i++)
        g_strv_builder_add(names, ((const QcSupplier *)suppliers->pdata[i])->name);
    *(GStrv *)data = g_strv_builder_end(names);
    return suppliers != NULL;
}

/* The preview reports a database that cannot be read. */
static void
suggest_suppliers(gpointer page, gpointer suppliers, const GError *error)
{
    if (error == NULL)
        qc_form_view_suggest_suppliers(QC_NEW_LOT_PAGE(page)->form,
                                       *(const char *const **)suppliers);
}

static void
suppliers_free(gpointer suppliers)
{
    g_strfreev(*(GStrv *)suppliers);
    g_free(suppliers);
}

/* Any other barcode, such as a lot number on its own, is typing. */
static gboolean
take_scan(QcPage *page, const char *scan)
{
    GtkWidget *focus = gtk_root_get_focus(gtk_widget_get_root(GTK_WIDGET(page)));

    if (qc_label_is_label(scan))
        qc_form_view_take_label(QC_NEW_LOT_PAGE(page)->form, scan);
    else if (GTK_IS_EDITABLE(focus) && gtk_widget_is_ancestor(focus, GTK_WIDGET(page)))
        gtk_editable_set_text(GTK_EDITABLE(focus), scan);
    else
        return FALSE;
    return TRUE;
}

static void
enter(QcPage *page, const char *argument)
{
    static const QcJob job = {list_suppliers, suggest_suppliers, suppliers_free};
    QcNewLotPage *self = QC_NEW_LOT_PAGE(page);

    qc_form_view_reset(self->form);
    gtk_stack_set_visible_child_name(self->outcome, "empty");
    if (qc_label_is_label(argument))
        qc_form_view_take_label(self->form, argument);
    else
        qc_form_view_set_text(self->form, QC_LOT_FIELD_NAME, argument);
    qc_desk_add(qc_application_get_desk(QC_APP, QC_DESK_RECORDS), &job, self, g_new0(GStrv, 1),
                NULL);
}

static void
leave(QcPage *page)
{
    stop_looking(QC_NEW_LOT_PAGE(page));
}

static void
dispose(GObject *object)
{
    QcNewLotPage *self = QC_NEW_LOT_PAGE(object);

    G_OBJECT_CLASS(qc_new_lot_page_parent_class)->dispose(object);
    stop_looking(self);
    g_clear_pointer(&self->preview, qc_lot_preview_free);
}

static void
qc_new_lot_page_class_init(QcNewLotPageClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = dispose;
    QC_PAGE_CLASS(class)->enter = enter;
    QC_PAGE_CLASS(class)->leave = leave;
    QC_PAGE_CLASS(class)->take_scan = take_scan;
    g_type_ensure(QC_TYPE_FORM_VIEW);
    g_type_ensure(QC_TYPE_PLAN_VIEW);
    gtk_widget_class_set_template_from_resource(widget_class, "/lcdqc/ui/new-lot/new-lot-page.ui");
    gtk_widget_class_bind_template_child(widget_class, QcNewLotPage, form);
    gtk_widget_class_bind_template_child(widget_class, QcNewLotPage, plan);
    gtk_widget_class_bind_template_child(widget_class, QcNewLotPage, outcome);
    gtk_widget_class_bind_template_child(widget_class, QcNewLotPage, notice_heading);
    gtk_widget_class_bind_template_child(widget_class, QcNewLotPage, notice_text);
    gtk_widget_class_bind_template_child(widget_class, QcNewLotPage, notice_button);
    gtk_widget_class_bind_template_callback(widget_class, look_after_pause);
    gtk_widget_class_install_action(widget_class, "lot.open", NULL, open_lot);
    gtk_widget_class_install_action(widget_class, "lot.change-severity", "s", change_severity);
}

static void
qc_new_lot_page_init(QcNewLotPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    qc_keys_bind(self, GDK_KEY_F5, "lot.open");
}
