/* Reads a finished workbook back. */
#pragma once

#include <glib.h>

/* Whether the archive opens and every part in it is complete XML. @row_bytes holds a long for each
 * sheet: the length of its rows, which are then measured and not parsed. */
gboolean qc_package_is_whole(const char *path, const GArray *row_bytes);
