#include "criteria/file.h"

#include <errno.h>
#include <stdio.h>

/* Returns errno, or 0. */
static int
read_beyond(const char *path, gsize max_bytes, GString *data)
{
    FILE *file = fopen(path, "rbe");
    char block[16384];
    gsize length = sizeof block;
    int cause;

    if (file == NULL)
        return errno;
    while (length == sizeof block && data->len <= max_bytes) {
        length = fread(block, 1, sizeof block, file);
        g_string_append_len(data, block, (gssize)length);
    }
    cause = ferror(file) ? errno : 0;
    fclose(file);
    return cause;
}

GBytes *
qc_file_read(const char *path, gsize max_bytes, GError **error)
{
    g_autoptr(GString) data = g_string_new(NULL);
    g_autofree char *name = g_filename_display_name(path);
    int cause = read_beyond(path, max_bytes, data);

    if (cause != 0)
        qc_fail(error, QC_ERROR_INPUT, "%s: cannot be read (%s); check the path", name,
                g_strerror(cause));
    else if (data->len > max_bytes)
        qc_fail(error, QC_ERROR_INPUT, "%s: is over the limit of %zu KiB; is it the right file?",
                name, max_bytes / 1024);
    else
        return g_string_free_to_bytes(g_steal_pointer(&data));
    return NULL;
}
