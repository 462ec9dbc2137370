#include "db/suppliers.h"

#include "criteria/spelling.h"
#include "db/query.h"

gboolean
qc_db_resolve_supplier(QcDb *db, const char *name, char **key, char **current, GError **error)
{
    g_autofree char *own_key = qc_supplier_make_key(name);
    g_auto(QcQuery) query = qc_query_start(db, "resolve-supplier-key", QC_VALUES(QC_TEXT(own_key)));
    gboolean renamed = qc_query_next(&query);

    if (!qc_query_check(&query, error))
        return FALSE;
    *key = renamed ? qc_query_dup(&query) : g_strdup(own_key);
    if (current != NULL)
        *current = renamed ? qc_query_dup(&query) : g_strdup(name);
    return TRUE;
}

gboolean
qc_db_is_same_supplier(QcDb *db, const char *a, const char *b, gboolean *same, GError **error)
{
    g_autofree char *key_a = NULL;
    g_autofree char *key_b = NULL;

    if (!qc_db_resolve_supplier(db, a, &key_a, NULL, error) ||
        !qc_db_resolve_supplier(db, b, &key_b, NULL, error))
        return FALSE;
    *same = g_str_equal(key_a, key_b);
    return TRUE;
}

static void
supplier_free(gpointer data)
{
    QcSupplier *supplier = data;

    g_free(supplier->name);
    g_free(supplier->key);
    g_free(supplier);
}

GPtrArray *
qc_db_list_suppliers(QcDb *db, GError **error)
{
    g_autoptr(GPtrArray) suppliers = g_ptr_array_new_with_free_func(supplier_free);
    g_auto(QcQuery) query = qc_query_start(db, "list-suppliers", NULL);

    while (qc_query_next(&query)) {
        QcSupplier *supplier = g_new(QcSupplier, 1);

        supplier->name = qc_query_dup(&query);
        supplier->key = qc_query_dup(&query);
        g_ptr_array_add(suppliers, supplier);
    }
    return qc_query_check(&query, error) ? g_steal_pointer(&suppliers) : NULL;
}

const QcSupplier *
qc_suppliers_find(const GPtrArray *suppliers, const char *key)
{
    for (guint i = 0; i < suppliers->len; i++) {
        const QcSupplier *supplier = suppliers->pdata[i];

        if (g_str_equal(supplier->key, key))
            return supplier;
    }
    return NULL;
}

static gboolean
add_keys_of(QcDb *db, const char *key, GHashTable *keys, GError **error)
{
    g_auto(QcQuery) query = qc_query_start(db, "list-keys-of-supplier", QC_VALUES(QC_TEXT(key)));

    while (qc_query_next(&query))
        g_hash_table_add(keys, qc_query_dup(&query));
    return qc_query_check(&query, error);
}

/* Every key gets a row of its own, so that no chain of names has to be followed. */
gboolean
qc_db_rename_supplier(QcDb *db, const QcSupplier *old, const char *name, const char *reason,
                      const char *approved_by, GError **error)
{
    g_autoptr(GHashTable) keys = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autofree char *new_key = qc_supplier_make_key(name);
    g_autoptr(GList) listed = NULL;

    if (!add_keys_of(db, old->key, keys, error) || !add_keys_of(db, new_key, keys, error))
        return FALSE;
    listed = g_list_sort(g_hash_table_get_keys(keys), (GCompareFunc)strcmp);
    for (GList *key = listed; key != NULL; key = key->next) {
        const QcValue *values = QC_VALUES(
            QC_TEXT(key->data), QC_TEXT(g_str_equal(key->data, old->key) ? old->name : name),
            QC_TEXT(new_key), QC_TEXT(name), QC_TEXT(reason), QC_TEXT(approved_by),
            QC_INT(g_get_real_time()));

        if (qc_db_insert(db, "add-supplier-name", values, error) == 0)
            return FALSE;
    }
    return TRUE;
}
