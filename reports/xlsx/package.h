/* The zip file that an .xlsx workbook is. */
#pragma once

#include <glib.h>

/* Whether every member of the file at @path reads back as well-formed XML. */
gboolean qc_package_is_whole(const char *path);
