/* Suppliers' names. One that was renamed or merged goes on standing for the supplier it became. */
#pragma once

#include "db/db.h"

/* Sets @key to that of the supplier that @name stands for, and @current to the name that a
 * supervisor gave that one, or else to @name. @current may be NULL. The caller frees both. */
gboolean qc_db_resolve_supplier(QcDb *db, const char *name, char **key, char **current,
                                GError **error);
gboolean qc_db_is_same_supplier(QcDb *db, const char *a, const char *b, gboolean *same,
                                GError **error);

typedef struct {
    char *name; /* as first typed, or as a supervisor gave it */
    char *key;
} QcSupplier;

/* QcSupplier: every one that has a history, sorted. */
GPtrArray *qc_db_list_suppliers(QcDb *db, GError **error);
/* The one of @suppliers with that key, or NULL. */
const QcSupplier *qc_suppliers_find(const GPtrArray *suppliers, const char *key);

/* In the caller's transaction. From now on @old, and all that stood for it, stand for @name. */
gboolean qc_db_rename_supplier(QcDb *db, const QcSupplier *old, const char *name,
                               const char *reason, const char *approved_by, GError **error);
