#include "ui/review/lot-export.h"

#include <glib/gi18n.h>

#include "reports/export.h"
#include "ui/window.h"

#define MAX_STEM_BYTES 200
#define TOAST_S 12

typedef struct {
    char *lot;  /* its UUID */
    char *name; /* this and the next are NULL where the path was chosen */
    char *extension;
    char *path;
} Export;

static void
export_free(gpointer data)
{
    Export *export = data;

    g_free(export->lot);
    g_free(export->name);
    g_free(export->extension);
    g_free(export->path);
    g_free(export);
}

/* A name that any file system takes, and that neither hides the file nor leaves its folder. */
static char *
make_stem(const char *prefix, const char *name)
{
    GString *stem = g_string_new(prefix);

    for (const char *at = name; *at != '\0' && stem->len < MAX_STEM_BYTES;
         at = g_utf8_next_char(at)) {
        gunichar character = g_utf8_get_char(at);

        g_string_append_unichar(stem,
                                g_unichar_isalnum(character) || character == '-' ? character : '_');
    }
    return g_string_free(stem, FALSE);
}

char *
qc_export_find_free_path(const char *prefix, const char *name, const char *extension)
{
    const char *folder = g_get_user_special_dir(G_USER_DIRECTORY_DOCUMENTS);
    g_autofree char *stem = make_stem(prefix, name);
    char *path;

    if (folder == NULL || !g_file_test(folder, G_FILE_TEST_IS_DIR))
        folder = g_get_home_dir();
    path = g_strdup_printf("%s/%s%s", folder, stem, extension);
    for (int copy = 2; g_file_test(path, G_FILE_TEST_EXISTS); copy++) {
        g_free(path);
        path = g_strdup_printf("%s/%s (%d)%s", folder, stem, copy, extension);
    }
    return path;
}

static gboolean
write_report(QcStation *station, gpointer data, GCancellable *cancellable, GError **error)
{
    Export *export = data;
    QcDb *db = qc_station_get_db(station, error);

    if (export->path == NULL)
        export->path = qc_export_find_free_path("lot-", export->name, export->extension);
    return db != NULL && qc_report_export(db, export->lot, export->path, error);
}

static void
open_report(AdwToast *toast, GtkWidget *owner)
{
    gtk_show_uri(GTK_WINDOW(qc_window_of(owner)), g_object_get_data(G_OBJECT(toast), "uri"),
                 GDK_CURRENT_TIME);
}

void
qc_export_tell_saved(GtkWidget *owner, const char *path)
{
    g_autofree char *folder_path = g_path_get_dirname(path);
    g_autofree char *folder = g_filename_display_basename(folder_path);
    g_autofree char *name = g_filename_display_basename(path);
    g_autofree char *title = g_markup_printf_escaped(_("Saved “%s” in “%s”"), name, folder);
    AdwToast *toast = g_object_new(ADW_TYPE_TOAST, "title", title, "button-label", _("_Open"),
                                   "timeout", TOAST_S, NULL);

    g_object_set_data_full(G_OBJECT(toast), "uri", g_filename_to_uri(path, NULL, NULL), g_free);
    g_signal_connect_object(toast, "button-clicked", G_CALLBACK(open_report), owner, 0);
    qc_window_show_toast(qc_window_of(owner), toast);
}

static void
on_written(gpointer owner, gpointer data, const GError *error)
{
    gtk_widget_set_cursor(owner, NULL);
    if (error != NULL)
        qc_window_show_error(qc_window_of(owner), _("The Report Was Not Saved"), error);
    else
        qc_export_tell_saved(owner, ((const Export *)data)->path);
}

static void
start(GtkWidget *owner, const char *lot, const char *name, const char *extension, const char *path)
{
    static const QcJob job = {write_report, on_written, export_free};
    const Export export = {g_strdup(lot), g_strdup(name), g_strdup(extension), g_strdup(path)};

    gtk_widget_set_cursor_from_name(owner, "progress");
    qc_desk_add(qc_application_get_desk(QC_APP, QC_DESK_EXPORTS), &job, owner,
                g_memdup2(&export, sizeof export), NULL);
}

void
qc_export_to_documents(GtkWidget *owner, const QcLot *lot, const char *extension)
{
    start(owner, lot->uuid, lot->name, extension, NULL);
}

static void
on_place_chosen(GtkFileChooser *chooser, int response, GtkWidget *owner)
{
    g_autoptr(GFile) file =
        response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_file(chooser) : NULL;

    if (file != NULL && g_file_peek_path(file) != NULL)
        start(owner, g_object_get_data(G_OBJECT(chooser), "lot"), NULL, NULL,
              g_file_peek_path(file));
    else if (file != NULL)
        qc_window_tell(qc_window_of(owner), _("Not saved. Choose a local or mounted folder."));
    g_object_unref(chooser);
}

void
qc_export_to_chosen_place(GtkWidget *owner, const QcLot *lot)
{
    GtkFileChooserNative *chooser =
        gtk_file_chooser_native_new(_("Save the Report"), GTK_WINDOW(qc_window_of(owner)),
                                    GTK_FILE_CHOOSER_ACTION_SAVE, NULL, NULL);
    g_autoptr(GtkFileFilter) filter = gtk_file_filter_new();
    g_autoptr(GString) formats = g_string_new(NULL);
    g_autofree char *stem = make_stem("lot-", lot->name);
    g_autofree char *name = g_strconcat(stem, qc_report_get_extension(0), NULL);
    const char *extension;

    for (guint i = 0; (extension = qc_report_get_extension(i)) != NULL; i++) {
        gtk_file_filter_add_suffix(filter, extension + 1);
        g_string_append_printf(formats, "%s%s", i > 0 ? ", " : "", extension);
    }
    gtk_file_filter_set_name(filter, formats->str);
    gtk_file_chooser_add_filter(GTK_FILE_CHOOSER(chooser), filter);
    gtk_file_chooser_set_current_name(GTK_FILE_CHOOSER(chooser), name);
    g_object_set_data_full(G_OBJECT(chooser), "lot", g_strdup(lot->uuid), g_free);
    g_signal_connect_object(chooser, "response", G_CALLBACK(on_place_chosen), owner, 0);
    gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(chooser), TRUE);
    gtk_native_dialog_show(GTK_NATIVE_DIALOG(chooser));
}
