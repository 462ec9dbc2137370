#include "reports/xlsx/package.h"

#include <minizip/unzip.h>

#define CHUNK_BYTES 16384
#define NAME_BYTES 128
#define SHEET_PREFIX "xl/worksheets/sheet"
#define ROWS_TAG "<sheetData>"

/* If any of the rows are missing, their end tag is skipped in their place, and the parse fails. */
static gboolean
parse_member(unzFile zip, long row_bytes)
{
    static const GMarkupParser syntax_only = {0};
    g_autoptr(GMarkupParseContext) parser = g_markup_parse_context_new(&syntax_only, 0, NULL, NULL);
    char chunk[CHUNK_BYTES];
    int n_bytes = unzReadCurrentFile(zip, chunk, sizeof chunk);
    const char *rows = n_bytes > 0 ? g_strstr_len(chunk, n_bytes, ROWS_TAG) : NULL;
    long head = rows != NULL ? rows + strlen(ROWS_TAG) - chunk : 0;
    long to_skip = rows != NULL ? head + row_bytes : 0;

    if (!g_markup_parse_context_parse(parser, chunk, head, NULL))
        return FALSE;
    for (; n_bytes > 0; n_bytes = unzReadCurrentFile(zip, chunk, sizeof chunk)) {
        long skipped = MIN(to_skip, n_bytes);

        to_skip -= skipped;
        if (!g_markup_parse_context_parse(parser, chunk + skipped, n_bytes - skipped, NULL))
            return FALSE;
    }
    return n_bytes == 0 && g_markup_parse_context_end_parse(parser, NULL);
}

static long
get_row_bytes(const char *name, const GArray *row_bytes)
{
    guint64 number = g_str_has_prefix(name, SHEET_PREFIX)
                         ? g_ascii_strtoull(name + strlen(SHEET_PREFIX), NULL, 10)
                         : 0;

    return number >= 1 && number <= row_bytes->len ? g_array_index(row_bytes, long, number - 1) : 0;
}

static gboolean
member_is_whole(unzFile zip, const GArray *row_bytes)
{
    char name[NAME_BYTES] = {0};

    if (unzGetCurrentFileInfo64(zip, NULL, name, sizeof name - 1, NULL, 0, NULL, 0) != UNZ_OK)
        return FALSE;
    /* A picture goes from memory into the archive, where failed writes are noticed. */
    if (g_str_has_prefix(name, "xl/media/"))
        return TRUE;
    if (unzOpenCurrentFile(zip) != UNZ_OK)
        return FALSE;

    gboolean parsed = parse_member(zip, get_row_bytes(name, row_bytes));

    return unzCloseCurrentFile(zip) == UNZ_OK && parsed;
}

gboolean
qc_package_is_whole(const char *path, const GArray *row_bytes)
{
    unzFile zip = unzOpen64(path);

    if (zip == NULL)
        return FALSE;

    int status = unzGoToFirstFile(zip);

    while (status == UNZ_OK && member_is_whole(zip, row_bytes))
        status = unzGoToNextFile(zip);
    unzClose(zip);
    return status == UNZ_END_OF_LIST_OF_FILE;
}
