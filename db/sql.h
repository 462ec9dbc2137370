/* The SQL that is compiled in. Private to db/. */
#pragma once

#include <glib.h>

/* Maps NAME to the text after each "-- name: NAME" line in the files of db/queries. */
GHashTable *qc_sql_load_queries(void);

/* The text of each file in db/migrations, in order. */
GStrv qc_sql_load_migrations(void);
