#include "db/sql.h"

#include "db/sql-resources.h"

#include <stdlib.h>

static int
compare_names(const void *a, const void *b)
{
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

static GStrv
load_folder(const char *folder)
{
    GResource *resource = qc_sql_get_resource();
    g_auto(GStrv) names = g_resource_enumerate_children(resource, folder, 0, NULL);
    g_autoptr(GStrvBuilder) texts = g_strv_builder_new();

    qsort(names, g_strv_length(names), sizeof *names, compare_names);
    for (char **name = names; *name != NULL; name++) {
        g_autofree char *path = g_strconcat(folder, *name, NULL);
        g_autoptr(GBytes) text = g_resource_lookup_data(resource, path, 0, NULL);

        g_strv_builder_add(texts, g_bytes_get_data(text, NULL));
    }
    return g_strv_builder_end(texts);
}

GHashTable *
qc_sql_load_queries(void)
{
    GHashTable *queries = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    g_auto(GStrv) files = load_folder("/lcdqc/db/queries/");

    for (char **file = files; *file != NULL; file++) {
        g_auto(GStrv) sections = g_strsplit(*file, "-- name: ", -1);

        for (char **section = sections + 1; *section != NULL; section++) {
            size_t name_length = strcspn(*section, "\n");

            if (!g_hash_table_insert(queries, g_strndup(*section, name_length),
                                     g_strdup(*section + name_length)))
                g_error("two queries are named %.*s", (int)name_length, *section);
        }
    }
    return queries;
}

GStrv
qc_sql_load_migrations(void)
{
    return load_folder("/lcdqc/db/migrations/");
}
