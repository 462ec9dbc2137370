#include "ui/start/operator-dialog.h"

#include <glib/gi18n.h>

#include "db/people.h"
#include "station/field.h"
#include "ui/application.h"
#include "ui/dialogs/act-dialog.h"
#include "ui/keys.h"

struct _QcOperatorDialog {
    AdwWindow parent;
    GtkWidget *listed;
    GtkListBox *people;
    GtkEditable *name;
    GtkLabel *problem;
    GPtrArray *known;  /* QcPerson */
    gboolean required; /* closing it without a choice ends the app */
};

G_DEFINE_FINAL_TYPE(QcOperatorDialog, qc_operator_dialog, ADW_TYPE_WINDOW)

static void
work_as(QcOperatorDialog *self, const char *name, gboolean confirmed)
{
    qc_application_set_operator(QC_APP, name, confirmed);
    self->required = FALSE;
    gtk_window_close(GTK_WINDOW(self));
}

static gboolean
check_pin(QcStation *station, const QcCredentials *credentials, const char *reason, gpointer name,
          GError **error)
{
    const QcCredentials own = {name, credentials->pin};
    g_autofree char *supervisor =
        qc_authority_approve(station, &own, "work under that name", error);

    return supervisor != NULL;
}

static void
work_as_supervisor(gpointer self, gpointer name)
{
    work_as(self, name, TRUE);
}

static void
ask_for_pin(QcOperatorDialog *self, const char *name)
{
    g_autofree char *heading = g_strdup_printf(_("Work as %s?"), name);
    const QcAct act = {
        .heading = heading,
        .body = _("A supervisor’s name needs its PIN. Reports show that the PIN was given."),
        .verb = _("Sign In"),
        .needs_supervisor = TRUE,
        .supervisor = name,
        .desk = QC_DESK_RECORDS,
        .work = check_pin,
        .done = work_as_supervisor,
        .free_data = g_free,
    };

    qc_act_dialog_present(self, &act, g_strdup(name));
}

static void
choose(QcOperatorDialog *self, const char *typed)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *name = qc_field_clean(_("name"), typed, QC_MAX_NAME_LENGTH, &error);
    const QcPerson *person = name != NULL ? qc_people_find(self->known, name) : NULL;

    if (name == NULL || (person != NULL && person->retired)) {
        gtk_label_set_text(
            self->problem,
            name == NULL ? error->message
                         : _("This operator is retired and cannot test. Choose another name."));
        gtk_widget_show(GTK_WIDGET(self->problem));
        return;
    }
    if (person != NULL && person->supervisor)
        ask_for_pin(self, person->name);
    else
        work_as(self, person != NULL ? person->name : name, FALSE);
}

static void
take_typed_name(GtkWidget *widget, const char *action, GVariant *argument)
{
    QcOperatorDialog *self = QC_OPERATOR_DIALOG(widget);

    choose(self, gtk_editable_get_text(self->name));
}

static void
pick_person(QcOperatorDialog *self, GObject *row)
{
    choose(self, ((const QcPerson *)g_object_get_data(row, "person"))->name);
}

static void
add_person(QcOperatorDialog *self, QcPerson *person)
{
    g_autoptr(GtkBuilder) parts = gtk_builder_new_from_resource("/lcdqc/ui/start/person-row.ui");
    GObject *row = gtk_builder_get_object(parts, "row");

    g_object_set(gtk_builder_get_object(parts, "avatar"), "text", person->name, NULL);
    g_object_set(gtk_builder_get_object(parts, "name"), "label", person->name, NULL);
    g_object_set(gtk_builder_get_object(parts, "role"), "visible", person->supervisor, NULL);
    g_object_set_data(row, "person", person);
    gtk_accessible_update_property(GTK_ACCESSIBLE(row), GTK_ACCESSIBLE_PROPERTY_LABEL, person->name,
                                   -1);
    gtk_list_box_append(self->people, GTK_WIDGET(row));
    gtk_widget_show(self->listed);
}

static gboolean
list_people(QcStation *station, gpointer people, GCancellable *cancellable, GError **error)
{
    QcDb *db = qc_station_get_db(station, error);
    GPtrArray *stored = db != NULL ? qc_db_list_people(db, error) : NULL;

    if (stored != NULL)
        g_ptr_array_extend_and_steal(people, stored);
    return stored != NULL;
}

/* Without records a name can still be typed; the start page says what is wrong with them. */
static void
show_people(gpointer owner, gpointer people, const GError *error)
{
    QcOperatorDialog *self = owner;

    g_ptr_array_unref(self->known);
    self->known = g_ptr_array_ref(people);
    for (guint i = 0; i < self->known->len; i++) {
        QcPerson *person = self->known->pdata[i];

        if (!person->retired)
            add_person(self, person);
    }
    gtk_widget_action_set_enabled(owner, "operator.set", TRUE);
}

static void
require_choice(gpointer window, gpointer people, const GError *error)
{
    const QcPerson *person = qc_people_find(people, qc_application_get_operator(QC_APP));
    g_autofree char *text = NULL;
    QcOperatorDialog *self;

    if (person == NULL || !person->supervisor || person->retired)
        return;
    self = g_object_new(QC_TYPE_OPERATOR_DIALOG, "transient-for", window, NULL);
    self->required = TRUE;
    text = g_strdup_printf(
        _("%s is a supervisor. Choose that name and give its PIN, or choose your own."),
        person->name);
    gtk_label_set_text(self->problem, text);
    gtk_widget_show(GTK_WIDGET(self->problem));
    gtk_window_present(GTK_WINDOW(self));
}

static GPtrArray *
new_people(void)
{
    return g_ptr_array_new_with_free_func((GDestroyNotify)qc_person_free);
}

void
qc_operator_dialog_require_if_supervisor(GtkWindow *window)
{
    static const QcJob job = {list_people, require_choice, (GDestroyNotify)g_ptr_array_unref};

    qc_desk_add(qc_application_get_desk(QC_APP, QC_DESK_RECORDS), &job, window, new_people(), NULL);
}

static gboolean
close_request(GtkWindow *window)
{
    if (!QC_OPERATOR_DIALOG(window)->required)
        return GTK_WINDOW_CLASS(qc_operator_dialog_parent_class)->close_request(window);
    g_application_quit(G_APPLICATION(QC_APP));
    return GDK_EVENT_STOP;
}

static void
finalize(GObject *object)
{
    g_ptr_array_unref(QC_OPERATOR_DIALOG(object)->known);
    G_OBJECT_CLASS(qc_operator_dialog_parent_class)->finalize(object);
}

static void
qc_operator_dialog_class_init(QcOperatorDialogClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = finalize;
    GTK_WINDOW_CLASS(class)->close_request = close_request;
    gtk_widget_class_set_template_from_resource(widget_class, "/lcdqc/ui/start/operator-dialog.ui");
    gtk_widget_class_bind_template_child(widget_class, QcOperatorDialog, listed);
    gtk_widget_class_bind_template_child(widget_class, QcOperatorDialog, people);
    gtk_widget_class_bind_template_child(widget_class, QcOperatorDialog, name);
    gtk_widget_class_bind_template_child(widget_class, QcOperatorDialog, problem);
    gtk_widget_class_bind_template_callback(widget_class, pick_person);
    gtk_widget_class_install_action(widget_class, "operator.set", NULL, take_typed_name);
}

static void
qc_operator_dialog_init(QcOperatorDialog *self)
{
    static const QcJob job = {list_people, show_people, (GDestroyNotify)g_ptr_array_unref};

    gtk_widget_init_template(GTK_WIDGET(self));
    self->known = g_ptr_array_new();
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "operator.set", FALSE);
    gtk_window_set_focus(GTK_WINDOW(self), GTK_WIDGET(self->name));
    qc_keys_bind(self, GDK_KEY_F5, "operator.set");
    qc_keys_bind(self, GDK_KEY_Escape, "window.close");
    qc_desk_add(qc_application_get_desk(QC_APP, QC_DESK_RECORDS), &job, self, new_people(), NULL);
}
