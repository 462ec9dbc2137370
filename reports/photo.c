#include "reports/photo.h"

#include "db/findings.h"
#include "reports/export.h"
#include "reports/staged-file.h"

static gboolean
check_extension(const char *path, const char *own, GError **error)
{
    const char *dot = strrchr(path, '.');
    const char *given = dot != NULL ? dot + 1 : "";

    if (g_ascii_strcasecmp(given, "jpeg") == 0)
        given = "jpg";
    return g_ascii_strcasecmp(given, own) == 0 ||
           qc_fail(error, QC_ERROR_INPUT, "%s: the photo is a .%s file; end the name with that",
                   path, own);
}

gboolean
qc_photo_export(QcDb *db, gint64 number, const char *path, GError **error)
{
    g_autoptr(GBytes) photo = qc_db_get_photo(db, number, error);
    const char *extension = photo != NULL ? qc_photo_get_extension(photo, error) : NULL;
    g_autoptr(QcStagedFile) file = NULL;
    g_autoptr(GError) cause = NULL;

    if (extension == NULL || !check_extension(path, extension, error) ||
        !qc_export_check_is_not_database(db, path, error))
        return FALSE;
    file = qc_staged_file_new(path, error);
    if (file == NULL)
        return FALSE;
    if (!g_file_set_contents_full(qc_staged_file_get_path(file), g_bytes_get_data(photo, NULL),
                                  (gssize)g_bytes_get_size(photo), G_FILE_SET_CONTENTS_NONE, 0666,
                                  &cause))
        return qc_fail(error, QC_ERROR_STORAGE, "%s: %s", path, cause->message);
    return qc_staged_file_publish(file, error);
}
