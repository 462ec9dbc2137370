#include "ui/dialogs/act-dialog.h"

#include <glib/gi18n.h>

#include "db/people.h"
#include "ui/window.h"

struct _QcActDialog {
    AdwWindow parent;
    GtkLabel *heading;
    GtkLabel *body;
    GtkLabel *verb;
    GtkLabel *problem;
    GtkWidget *fields;
    GtkWidget *field;
    GtkWidget *reason;
    GtkWidget *supervisor;
    GtkStringList *supervisors;
    GtkWidget *pin;
    GtkWidget *keypad;
    GtkWidget *no_supervisor;
    GtkWidget *confirm;

    GWeakRef owner;
    QcAct act; /* its texts are not kept */
    gpointer data;
    char *only_supervisor;
    gboolean busy;
    GPtrArray *people; /* QcPerson: the supervisors */
};

G_DEFINE_FINAL_TYPE(QcActDialog, qc_act_dialog, ADW_TYPE_WINDOW)

typedef struct {
    QcActDialog *dialog; /* a reference, which keeps the act's data alive */
    char *supervisor;
    char *pin;
    char *reason;
    GPtrArray *people; /* set in place of doing the work, where a PIN has to be asked for first */
} Try;

static const char *
text_of(GtkWidget *entry)
{
    return gtk_editable_get_text(GTK_EDITABLE(entry));
}

static gboolean
asks_pin(QcActDialog *self)
{
    return self->people != NULL && self->people->len > 0;
}

static void
update_actions(QcActDialog *self)
{
    gboolean lacks_reason = self->act.reason == QC_REASON_REQUIRED && *text_of(self->reason) == 0;
    gboolean lacks_pin = asks_pin(self) && *text_of(self->pin) == 0;

    gtk_widget_action_set_enabled(GTK_WIDGET(self), "act.confirm",
                                  !self->busy && !lacks_reason && !lacks_pin);
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "act.cancel", !self->busy);
}

static void
show_problem(QcActDialog *self, const GError *error)
{
    g_autofree char *cause = g_utf8_make_valid(error->message, -1);

    cause[0] = g_ascii_toupper(cause[0]);
    gtk_label_set_text(self->problem, cause);
    gtk_widget_show(GTK_WIDGET(self->problem));
}

static void
try_free(gpointer data)
{
    Try *try = data;

    g_object_unref(try->dialog);
    g_free(try->supervisor);
    g_free(try->pin);
    g_free(try->reason);
    g_clear_pointer(&try->people, g_ptr_array_unref);
    g_free(try);
}

static gboolean
try_act(QcStation *station, gpointer data, GCancellable *cancellable, GError **error)
{
    Try *try = data;
    const QcAct *act = &try->dialog->act;
    const QcCredentials credentials = {try->supervisor, try->pin};

    if (try->pin == NULL && act->turns_out_to_need_supervisor != NULL &&
        act->turns_out_to_need_supervisor(station, try->reason, try->dialog->data)) {
        try->people = qc_authority_list_supervisors(station, error);
        if (try->people == NULL || try->people->len > 0)
            return try->people != NULL;
        g_clear_pointer(&try->people, g_ptr_array_unref);
    }
    return act->work(station, &credentials, try->reason, try->dialog->data, error);
}

static void
show_fields(QcActDialog *self)
{
    gboolean asks_reason = self->act.reason != QC_REASON_NONE;

    gtk_widget_set_visible(self->field, self->act.field != NULL);
    gtk_widget_set_visible(self->reason, asks_reason);
    gtk_widget_set_visible(self->supervisor, asks_pin(self));
    gtk_widget_set_visible(self->pin, asks_pin(self));
    gtk_widget_set_visible(self->keypad, asks_pin(self));
    gtk_widget_set_visible(self->fields, asks_reason || asks_pin(self));
    gtk_widget_set_visible(self->no_supervisor, self->people != NULL && !asks_pin(self));
    update_actions(self);
}

/* Takes @people, which may be NULL. */
static void
offer_supervisors(QcActDialog *self, GPtrArray *people)
{
    self->people = people;
    for (guint i = 0; people != NULL && i < people->len; i++) {
        const char *name = ((const QcPerson *)people->pdata[i])->name;
        guint n_offered = g_list_model_get_n_items(G_LIST_MODEL(self->supervisors));

        if (self->only_supervisor != NULL && !g_str_equal(name, self->only_supervisor))
            continue;
        gtk_string_list_append(self->supervisors, name);
        if (g_strcmp0(name, qc_application_get_operator(QC_APP)) == 0)
            adw_combo_row_set_selected(ADW_COMBO_ROW(self->supervisor), n_offered);
    }
}

static void
ask_for_pin(QcActDialog *self, GPtrArray *people)
{
    offer_supervisors(self, people);
    show_fields(self);
    gtk_label_set_text(self->problem, _("This needs a supervisor’s PIN."));
    gtk_widget_show(GTK_WIDGET(self->problem));
    gtk_widget_grab_focus(self->pin);
}

static void
on_tried(gpointer dialog, gpointer data, const GError *error)
{
    QcActDialog *self = dialog;
    g_autoptr(GObject) owner = g_weak_ref_get(&self->owner);

    self->busy = FALSE;
    if (owner == NULL)
        return;
    if (((Try *)data)->people != NULL) {
        ask_for_pin(self, g_steal_pointer(&((Try *)data)->people));
        return;
    }
    if (error == NULL) {
        gtk_window_destroy(GTK_WINDOW(self));
        /* The job keeps this dialog alive for a moment, and "done" may end its parent. */
        gtk_window_set_transient_for(GTK_WINDOW(self), NULL);
        self->act.done(owner, self->data);
        return;
    }
    show_problem(self, error);
    gtk_editable_set_text(GTK_EDITABLE(self->pin), "");
    if (asks_pin(self))
        gtk_widget_grab_focus(self->pin);
    update_actions(self);
}

static void
confirm(GtkWidget *widget, const char *action, GVariant *argument)
{
    static const QcJob job = {try_act, on_tried, try_free};
    QcActDialog *self = QC_ACT_DIALOG(widget);
    Try *try = g_new0(Try, 1);

    try->dialog = g_object_ref(self);
    if (self->act.field != NULL) {
        g_free(*self->act.field);
        *self->act.field = g_strdup(text_of(self->field));
    }
    if (*text_of(self->reason) != '\0')
        try->reason = g_strdup(text_of(self->reason));
    if (asks_pin(self)) {
        guint chosen = adw_combo_row_get_selected(ADW_COMBO_ROW(self->supervisor));

        try->supervisor = g_strdup(gtk_string_list_get_string(self->supervisors, chosen));
        try->pin = g_strdup(text_of(self->pin));
    }
    self->busy = TRUE;
    update_actions(self);
    qc_desk_add(qc_application_get_desk(QC_APP, self->act.desk), &job, self, try, NULL);
}

static void
cancel(GtkWidget *widget, const char *action, GVariant *argument)
{
    gtk_window_close(GTK_WINDOW(widget));
}

/* An act that is under way cannot be called back, so its outcome must be seen. */
static gboolean
close_request(GtkWindow *window)
{
    return QC_ACT_DIALOG(window)->busy ||
           GTK_WINDOW_CLASS(qc_act_dialog_parent_class)->close_request(window);
}

static void
type_digit(GtkWidget *widget, const char *action, GVariant *digit)
{
    GtkEditable *pin = GTK_EDITABLE(QC_ACT_DIALOG(widget)->pin);
    int end = (int)g_utf8_strlen(gtk_editable_get_text(pin), -1);

    gtk_editable_insert_text(pin, g_variant_get_string(digit, NULL), -1, &end);
    gtk_editable_set_position(pin, end);
}

static void
erase_digit(GtkWidget *widget, const char *action, GVariant *argument)
{
    GtkEditable *pin = GTK_EDITABLE(QC_ACT_DIALOG(widget)->pin);
    int end = (int)g_utf8_strlen(gtk_editable_get_text(pin), -1);

    gtk_editable_delete_text(pin, MAX(end - 1, 0), end);
}

static void
open_dialog(QcActDialog *self)
{
    show_fields(self);
    gtk_window_present(GTK_WINDOW(self));
    if (self->act.field != NULL)
        gtk_widget_grab_focus(self->field);
    else if (self->act.reason != QC_REASON_NONE)
        gtk_widget_grab_focus(self->reason);
    else if (asks_pin(self))
        gtk_widget_grab_focus(self->pin);
}

static gboolean
read_supervisors(QcStation *station, gpointer data, GCancellable *cancellable, GError **error)
{
    GPtrArray **people = data;

    *people = qc_authority_list_supervisors(station, error);
    return *people != NULL;
}

static void
free_supervisors(gpointer data)
{
    g_clear_pointer((GPtrArray **)data, g_ptr_array_unref);
    g_free(data);
}

static void
on_supervisors_read(gpointer dialog, gpointer data, const GError *error)
{
    QcActDialog *self = dialog;

    offer_supervisors(self, g_steal_pointer((GPtrArray **)data));
    if (error != NULL)
        show_problem(self, error);
    open_dialog(self);
}

static gboolean
is_open(void)
{
    g_autoptr(GList) windows = gtk_window_list_toplevels();

    for (GList *link = windows; link != NULL; link = link->next) {
        if (QC_IS_ACT_DIALOG(link->data))
            return TRUE;
    }
    return FALSE;
}

void
qc_act_dialog_present(gpointer owner, const QcAct *act, gpointer data)
{
    static const QcJob job = {read_supervisors, on_supervisors_read, free_supervisors};
    QcActDialog *self;

    /* A double tap asks twice before the first dialog is in view. */
    if (is_open()) {
        if (act->free_data != NULL)
            act->free_data(data);
        return;
    }
    self = g_object_new(QC_TYPE_ACT_DIALOG, "transient-for", gtk_widget_get_root(owner), "title",
                        act->heading, NULL);
    g_weak_ref_set(&self->owner, owner);
    self->act = *act;
    self->data = data;
    self->only_supervisor = g_strdup(act->supervisor);
    if (act->field != NULL) {
        adw_preferences_row_set_title(ADW_PREFERENCES_ROW(self->field), act->field_title);
        gtk_accessible_update_property(GTK_ACCESSIBLE(self->field), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                       act->field_title, -1);
        gtk_editable_set_text(GTK_EDITABLE(self->field), *act->field != NULL ? *act->field : "");
    }
    gtk_label_set_text(self->heading, act->heading);
    gtk_label_set_text(self->body, act->body);
    gtk_label_set_text(self->verb, act->verb);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->confirm), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   act->verb, -1);
    gtk_widget_add_css_class(self->confirm,
                             act->destructive ? "destructive-action" : "suggested-action");
    if (act->reason == QC_REASON_OPTIONAL)
        adw_preferences_row_set_title(ADW_PREFERENCES_ROW(self->reason), _("Reason (optional)"));
    if (act->needs_supervisor) {
        qc_desk_add(qc_application_get_desk(QC_APP, QC_DESK_RECORDS), &job, self,
                    g_new0(GPtrArray *, 1), NULL);
        return;
    }
    open_dialog(self);
}

static void
finalize(GObject *object)
{
    QcActDialog *self = QC_ACT_DIALOG(object);

    if (self->act.free_data != NULL)
        self->act.free_data(self->data);
    g_weak_ref_clear(&self->owner);
    g_free(self->only_supervisor);
    g_clear_pointer(&self->people, g_ptr_array_unref);
    G_OBJECT_CLASS(qc_act_dialog_parent_class)->finalize(object);
}

static void
qc_act_dialog_class_init(QcActDialogClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = finalize;
    GTK_WINDOW_CLASS(class)->close_request = close_request;
    gtk_widget_class_set_template_from_resource(widget_class, "/lcdqc/ui/dialogs/act-dialog.ui");
    gtk_widget_class_bind_template_child(widget_class, QcActDialog, heading);
    gtk_widget_class_bind_template_child(widget_class, QcActDialog, body);
    gtk_widget_class_bind_template_child(widget_class, QcActDialog, verb);
    gtk_widget_class_bind_template_child(widget_class, QcActDialog, problem);
    gtk_widget_class_bind_template_child(widget_class, QcActDialog, fields);
    gtk_widget_class_bind_template_child(widget_class, QcActDialog, field);
    gtk_widget_class_bind_template_child(widget_class, QcActDialog, reason);
    gtk_widget_class_bind_template_child(widget_class, QcActDialog, supervisor);
    gtk_widget_class_bind_template_child(widget_class, QcActDialog, supervisors);
    gtk_widget_class_bind_template_child(widget_class, QcActDialog, pin);
    gtk_widget_class_bind_template_child(widget_class, QcActDialog, keypad);
    gtk_widget_class_bind_template_child(widget_class, QcActDialog, no_supervisor);
    gtk_widget_class_bind_template_child(widget_class, QcActDialog, confirm);
    gtk_widget_class_bind_template_callback(widget_class, update_actions);
    gtk_widget_class_install_action(widget_class, "act.confirm", NULL, confirm);
    gtk_widget_class_install_action(widget_class, "act.cancel", NULL, cancel);
    gtk_widget_class_install_action(widget_class, "act.digit", "s", type_digit);
    gtk_widget_class_install_action(widget_class, "act.erase", NULL, erase_digit);
    /* No button takes the focus, so nothing that a scanner types can press one. */
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_F5, 0, "act.confirm", NULL);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_F2, 0, "act.cancel", NULL);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "act.cancel", NULL);
}

static void
qc_act_dialog_init(QcActDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
