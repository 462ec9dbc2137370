#include "ui/settings.h"

#define GROUP "lcdqc"

struct QcSettings {
    GKeyFile *file;
    QcDesk *desk;
    char *path;
    GMutex lock; /* over file and unsaved */
    gboolean unsaved;
};

QcSettings *
qc_settings_load(QcDesk *desk)
{
    QcSettings *settings = g_new0(QcSettings, 1);

    settings->file = g_key_file_new();
    settings->desk = desk;
    settings->path = g_build_filename(g_get_user_config_dir(), "lcdqc", "gui.ini", NULL);
    g_mutex_init(&settings->lock);
    g_key_file_load_from_file(settings->file, settings->path, G_KEY_FILE_NONE, NULL);
    return settings;
}

static char *
take_unsaved_text(QcSettings *settings)
{
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&settings->lock);

    if (!settings->unsaved)
        return NULL;
    settings->unsaved = FALSE;
    return g_key_file_to_data(settings->file, NULL, NULL);
}

/* Settings are a convenience, so a read-only home stops no work. */
static gboolean
save(QcStation *station, gpointer data, GCancellable *cancellable, GError **error)
{
    QcSettings *settings = data;
    g_autofree char *text = take_unsaved_text(settings);
    g_autofree char *folder = g_path_get_dirname(settings->path);

    if (text != NULL && (g_mkdir_with_parents(folder, 0700) != 0 ||
                         !g_file_set_contents(settings->path, text, -1, NULL)))
        g_message("%s cannot be written, so the app's choices are not kept", settings->path);
    return TRUE;
}

void
qc_settings_free(QcSettings *settings)
{
    save(NULL, settings, NULL, NULL);
    g_mutex_clear(&settings->lock);
    g_key_file_unref(settings->file);
    g_free(settings->path);
    g_free(settings);
}

char *
qc_settings_get(QcSettings *settings, const char *key, const char *fallback)
{
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&settings->lock);
    g_autofree char *value = g_key_file_get_string(settings->file, GROUP, key, NULL);

    return g_strdup(value != NULL && *value != '\0' ? value : fallback);
}

void
qc_settings_set(QcSettings *settings, const char *key, const char *value)
{
    static const QcJob job = {save};
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&settings->lock);

    g_key_file_set_string(settings->file, GROUP, key, value);
    settings->unsaved = TRUE;
    qc_desk_add(settings->desk, &job, NULL, settings, NULL);
}
