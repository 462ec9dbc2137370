#include "station/cli/table.h"

#include <stdio.h>

#define MAX_COLUMNS 16
#define GUTTER 2

struct QcTable {
    GPtrArray *rows; /* GStrv */
    int widths[MAX_COLUMNS];
};

static int
width_on_screen(const char *text)
{
    int width = 0;

    for (; *text != '\0'; text = g_utf8_next_char(text)) {
        gunichar character = g_utf8_get_char(text);

        if (!g_unichar_iszerowidth(character))
            width += g_unichar_iswide(character) ? 2 : 1;
    }
    return width;
}

QcTable *
qc_table_new(void)
{
    QcTable *table = g_new0(QcTable, 1);

    table->rows = g_ptr_array_new_with_free_func((GDestroyNotify)g_strfreev);
    return table;
}

void
qc_table_free(QcTable *table)
{
    g_ptr_array_unref(table->rows);
    g_free(table);
}

void
qc_table_add(QcTable *table, const char *format, ...)
{
    g_autofree char *line = NULL;
    g_autofree char *valid = NULL;
    va_list arguments;
    GStrv cells;

    va_start(arguments, format);
    line = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    valid = g_utf8_make_valid(line, -1);
    cells = g_strsplit(valid, "\t", MAX_COLUMNS);
    for (int i = 0; cells[i] != NULL; i++)
        table->widths[i] = MAX(table->widths[i], width_on_screen(cells[i]));
    g_ptr_array_add(table->rows, cells);
}

void
qc_table_print(const QcTable *table)
{
    for (guint row = 0; row < table->rows->len; row++) {
        GStrv cells = g_ptr_array_index(table->rows, row);
        g_autoptr(GString) line = g_string_new(NULL);

        for (int i = 0; cells[i] != NULL; i++)
            g_string_append_printf(line, "%s%*s", cells[i],
                                   table->widths[i] - width_on_screen(cells[i]) + GUTTER, "");
        puts(g_strchomp(line->str));
    }
}

char *
qc_table_format_time(gint64 microseconds)
{
    g_autoptr(GDateTime) time = g_date_time_new_from_unix_utc(microseconds / G_USEC_PER_SEC);

    return g_date_time_format(time, "%Y-%m-%d %H:%M UTC");
}
