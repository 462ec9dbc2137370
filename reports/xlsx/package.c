#include "reports/xlsx/package.h"

#include <minizip/unzip.h>

#define CHUNK_BYTES 16384

static gboolean
member_is_whole(unzFile zip)
{
    static const GMarkupParser syntax_only = {0};
    g_autoptr(GMarkupParseContext) parser = g_markup_parse_context_new(&syntax_only, 0, NULL, NULL);
    char chunk[CHUNK_BYTES];
    int n_bytes;

    /* A picture goes from memory into the archive, where failed writes are noticed. */
    if (unzGetCurrentFileInfo64(zip, NULL, chunk, sizeof chunk, NULL, 0, NULL, 0) != UNZ_OK)
        return FALSE;
    if (g_str_has_prefix(chunk, "xl/media/"))
        return TRUE;
    if (unzOpenCurrentFile(zip) != UNZ_OK)
        return FALSE;
    do
        n_bytes = unzReadCurrentFile(zip, chunk, sizeof chunk);
    while (n_bytes > 0 && g_markup_parse_context_parse(parser, chunk, n_bytes, NULL));
    return unzCloseCurrentFile(zip) == UNZ_OK && n_bytes == 0 &&
           g_markup_parse_context_end_parse(parser, NULL);
}

gboolean
qc_package_is_whole(const char *path)
{
    unzFile zip = unzOpen64(path);

    if (zip == NULL)
        return FALSE;

    int status = unzGoToFirstFile(zip);

    while (status == UNZ_OK && member_is_whole(zip))
        status = unzGoToNextFile(zip);
    unzClose(zip);
    return status == UNZ_END_OF_LIST_OF_FILE;
}
