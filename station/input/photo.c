#include "station/input/photo.h"

#include <string.h>

#include "criteria/file.h"

static gboolean
starts_with(GBytes *bytes, const char *signature)
{
    gsize size;
    const char *data = g_bytes_get_data(bytes, &size);

    return size > strlen(signature) && memcmp(data, signature, strlen(signature)) == 0;
}

GBytes *
qc_photo_read(const char *path, GError **error)
{
    g_autofree char *name = g_filename_display_name(path);
    g_autoptr(GBytes) bytes = NULL;

    /* The path may come from a supplier's sheet, and opening a device or a pipe has effects. */
    if (g_file_test(path, G_FILE_TEST_EXISTS) && !g_file_test(path, G_FILE_TEST_IS_REGULAR)) {
        qc_fail(error, QC_ERROR_INPUT, "%s: is not a file; name a JPEG or PNG photo", name);
        return NULL;
    }
    bytes = qc_file_read(path, QC_MAX_PHOTO_BYTES, error);
    if (bytes == NULL)
        return NULL;
    if (starts_with(bytes, "\xff\xd8\xff") || starts_with(bytes, "\x89PNG\r\n\x1a\n"))
        return g_steal_pointer(&bytes);
    qc_fail(error, QC_ERROR_INPUT, "%s: is neither JPEG nor PNG; save the photo as one", name);
    return NULL;
}
