/* Runs tables that give the two sides of a limit. */
#pragma once

#include "tests/criteria/marks.h"

#define MINOR "minor"
#define MAJOR "major"
#define INCOMPLETE "incomplete"

typedef struct {
    const char *good;
    const char *beyond;
    const char *class_beyond;
} Edge;

typedef struct {
    const char *name;
    const char *part;
    const Edge *edges;
    gsize n_edges;
} EdgeTable;

static inline void
check_edges(gconstpointer data)
{
    const EdgeTable *table = data;
    g_autoptr(QcPart) part = load_part(table->part);

    for (const Edge *edge = table->edges; edge < table->edges + table->n_edges; edge++) {
        assert_class(part, edge->good, "none");
        assert_class(part, edge->beyond, edge->class_beyond);
    }
}

static inline int
run_edge_tables(int *argc, char ***argv, const EdgeTable *tables, gsize n_tables)
{
    g_test_init(argc, argv, NULL);
    for (gsize i = 0; i < n_tables; i++) {
        g_autofree char *name = g_strconcat("/defects/edges/", tables[i].name, NULL);

        g_test_add_data_func(name, &tables[i], check_edges);
    }
    return g_test_run();
}
