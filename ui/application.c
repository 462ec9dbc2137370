#include "ui/application.h"

#include <glib-unix.h>
#include <glib/gi18n.h>

#include "station/field.h"
#include "ui/main-menu.h"
#include "ui/start/operator-dialog.h"
#include "ui/widgets/sounds.h"
#include "ui/window.h"

struct _QcApplication {
    AdwApplication parent;
    QcDesk *desks[QC_N_DESKS];
    QcSettings *settings;
    char *db_path;
    char *bench;
    char *operator_name;
};

G_DEFINE_FINAL_TYPE(QcApplication, qc_application, ADW_TYPE_APPLICATION)

QcApplication *
qc_application_new(void)
{
    /* Not unique: one computer may serve two benches. */
    return g_object_new(QC_TYPE_APPLICATION, "application-id", QC_APP_ID, "flags",
                        G_APPLICATION_NON_UNIQUE, "resource-base-path", "/lcdqc/ui", NULL);
}

QcDesk *
qc_application_get_desk(QcApplication *self, QcDeskKind kind)
{
    return self->desks[kind];
}

QcSettings *
qc_application_get_settings(QcApplication *self)
{
    return self->settings;
}

const char *
qc_application_get_operator(QcApplication *self)
{
    return self->operator_name;
}

static void
use_operator(QcApplication *self, const char *name, gboolean confirmed)
{
    g_autofree char *earlier = self->operator_name;

    self->operator_name = g_strdup(name);
    for (int i = 0; i < QC_N_DESKS; i++)
        qc_desk_set_operator(self->desks[i], name, confirmed);
}

void
qc_application_set_operator(QcApplication *self, const char *name, gboolean confirmed)
{
    use_operator(self, name, confirmed);
    qc_settings_set(self->settings, QC_SETTING_OPERATOR, self->operator_name);
    g_signal_emit_by_name(self, "operator-changed");
}

static void
restore_operator(QcApplication *self)
{
    g_autofree char *kept = qc_settings_get(self->settings, QC_SETTING_OPERATOR, "");
    g_autofree char *name = qc_field_clean("operator", kept, QC_MAX_NAME_LENGTH, NULL);

    use_operator(self, name != NULL ? name : g_get_user_name(), FALSE);
}

static gboolean
quit_on_signal(gpointer application)
{
    g_application_quit(application);
    return G_SOURCE_CONTINUE;
}

/* Each folder of the app has a style sheet of its own. */
static void
load_styles(void)
{
    g_auto(GStrv) folders = g_resources_enumerate_children("/lcdqc/ui", 0, NULL);

    for (char **folder = folders; *folder != NULL; folder++) {
        g_autofree char *path = g_strconcat("/lcdqc/ui/", *folder, "style.css", NULL);
        g_autoptr(GtkCssProvider) style = gtk_css_provider_new();

        if (!g_resources_get_info(path, 0, NULL, NULL, NULL))
            continue;
        gtk_css_provider_load_from_resource(style, path);
        gtk_style_context_add_provider_for_display(gdk_display_get_default(),
                                                   GTK_STYLE_PROVIDER(style),
                                                   GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
    }
}

static void
start_up(GApplication *application)
{
    QcApplication *self = QC_APPLICATION(application);

    G_APPLICATION_CLASS(qc_application_parent_class)->startup(application);
    load_styles();
    for (int i = 0; i < QC_N_DESKS; i++)
        self->desks[i] = qc_desk_new(self->db_path, self->bench);
    self->settings = qc_settings_load(self->desks[QC_DESK_RECORDS]);
    restore_operator(self);
    qc_main_menu_add_actions(self);
    g_unix_signal_add(SIGINT, quit_on_signal, self);
    g_unix_signal_add(SIGTERM, quit_on_signal, self);
    g_unix_signal_add(SIGHUP, quit_on_signal, self);
}

static void
activate(GApplication *application)
{
    GtkWindow *window = g_object_new(QC_TYPE_WINDOW, "application", application, NULL);

    qc_main_menu_restore_choices(QC_APPLICATION(application));
    gtk_window_present(window);
    qc_operator_dialog_require_if_supervisor(window);
}

static void
shut_down(GApplication *application)
{
    QcApplication *self = QC_APPLICATION(application);

    for (int i = 0; i < QC_N_DESKS; i++)
        g_clear_pointer(&self->desks[i], qc_desk_free);
    g_clear_pointer(&self->settings, qc_settings_free);
    qc_sound_shut_down();
    G_APPLICATION_CLASS(qc_application_parent_class)->shutdown(application);
}

static void
finalize(GObject *object)
{
    QcApplication *self = QC_APPLICATION(object);

    g_free(self->db_path);
    g_free(self->bench);
    g_free(self->operator_name);
    G_OBJECT_CLASS(qc_application_parent_class)->finalize(object);
}

static void
qc_application_class_init(QcApplicationClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
    G_APPLICATION_CLASS(class)->startup = start_up;
    G_APPLICATION_CLASS(class)->activate = activate;
    G_APPLICATION_CLASS(class)->shutdown = shut_down;
    g_signal_new("operator-changed", QC_TYPE_APPLICATION, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                 G_TYPE_NONE, 0);
}

static void
qc_application_init(QcApplication *self)
{
    const GOptionEntry options[] = {
        {"db", 0, 0, G_OPTION_ARG_FILENAME, &self->db_path, _("The database"), _("FILE")},
        {"bench", 0, 0, G_OPTION_ARG_FILENAME, &self->bench,
         _("A bench file, or sim for the simulated bench"), _("FILE")},
        {NULL},
    };

    g_application_add_main_option_entries(G_APPLICATION(self), options);
    g_application_set_option_context_summary(
        G_APPLICATION(self), _("Inspect lots of LCD modules.\nExample: lcdqc-gui --bench sim"));
}
