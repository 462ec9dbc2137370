#include "criteria/part/shipped.h"

#include "criteria/names.h"
#include "criteria/parts-resource.h"

#include <string.h>

#define SUFFIX ".yaml"

static const char *const folders[] = {
    [QC_SHIPPED_PARTS] = "/lcdqc/parts/",
    [QC_SHIPPED_INSPECTIONS] = "/lcdqc/parts/inspection/",
};

static int
compare_names(const void *a, const void *b)
{
    return strcmp(*(char *const *)a, *(char *const *)b);
}

GStrv
qc_shipped_list(QcShippedKind kind)
{
    /* Calling for the resource, not looking it up by path, keeps it in a static link. */
    g_auto(GStrv) children = g_resource_enumerate_children(qc_parts_get_resource(), folders[kind],
                                                           G_RESOURCE_LOOKUP_FLAGS_NONE, NULL);
    GPtrArray *names = g_ptr_array_new();

    for (char **child = children; *child != NULL; child++) {
        if (g_str_has_suffix(*child, SUFFIX))
            g_ptr_array_add(names, g_strndup(*child, strlen(*child) - strlen(SUFFIX)));
    }
    g_ptr_array_sort(names, compare_names);
    g_ptr_array_add(names, NULL);
    return (GStrv)g_ptr_array_free(names, FALSE);
}

char *
qc_shipped_read(QcShippedKind kind, const char *name, char **file_name)
{
    g_auto(GStrv) names = qc_shipped_list(kind);
    int index = qc_names_find((const char *const *)names, name);
    g_autofree char *path = NULL;
    g_autoptr(GBytes) bytes = NULL;

    if (index < 0)
        return NULL;
    *file_name = g_strconcat(names[index], SUFFIX, NULL);
    path = g_strconcat(folders[kind], *file_name, NULL);
    bytes =
        g_resource_lookup_data(qc_parts_get_resource(), path, G_RESOURCE_LOOKUP_FLAGS_NONE, NULL);
    return g_strndup(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
}
