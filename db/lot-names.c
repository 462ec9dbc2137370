#include "db/lot-names.h"

#include "criteria/spelling.h"
#include "db/query.h"
#include "db/suppliers.h"

typedef struct {
    gint64 id;
    char *supplier;
    gboolean cancelled;
    gboolean open;
} Namesake;

static void
namesake_free(gpointer data)
{
    g_free(((Namesake *)data)->supplier);
    g_free(data);
}

/* Oldest first. */
static GPtrArray *
list_namesakes(QcDb *db, const char *code, GError **error)
{
    g_autoptr(GPtrArray) lots = g_ptr_array_new_with_free_func(namesake_free);
    g_auto(QcQuery) query = qc_query_start(db, "list-lots-of-code", QC_VALUES(QC_TEXT(code)));

    while (qc_query_next(&query)) {
        Namesake *lot = g_new(Namesake, 1);

        lot->id = qc_query_int(&query);
        lot->supplier = qc_query_dup(&query);
        lot->cancelled = qc_query_int(&query) != 0;
        lot->open = qc_query_int(&query) != 0;
        g_ptr_array_add(lots, lot);
    }
    return qc_query_check(&query, error) ? g_steal_pointer(&lots) : NULL;
}

static char *
name_among(const GPtrArray *lots, const char *code, gint64 id)
{
    const Namesake *own = NULL;
    guint n_standing = 0;

    for (guint i = 0; i < lots->len; i++) {
        const Namesake *lot = lots->pdata[i];

        n_standing += !lot->cancelled;
        if (lot->id == id)
            own = lot;
    }
    if (own == NULL || lots->len == 1 || (!own->cancelled && n_standing == 1))
        return g_strdup(code);
    return own->cancelled ? g_strdup_printf("%s#%" G_GINT64_FORMAT, code, id)
                          : g_strdup_printf("%s@%s", code, own->supplier);
}

char *
qc_db_name_lot(QcDb *db, gint64 id, GError **error)
{
    g_auto(QcQuery) query = qc_query_start(db, "get-lot-code", QC_VALUES(QC_INT(id)));
    g_autoptr(GPtrArray) lots = NULL;
    const char *code;

    if (!qc_query_expect_row(&query, error))
        return NULL;
    code = qc_query_text(&query);
    lots = list_namesakes(db, code, error);
    return lots != NULL ? name_among(lots, code, id) : NULL;
}

static gint64
choose_by_code(const GPtrArray *lots, const char *code, GError **error)
{
    g_autoptr(GString) names = g_string_new(NULL);
    const Namesake *standing = lots->pdata[lots->len - 1], *open = NULL;
    guint n_standing = 0, n_open = 0;

    for (guint i = 0; i < lots->len; i++) {
        const Namesake *lot = lots->pdata[i];

        if (lot->cancelled)
            continue;
        g_string_append_printf(names, "%s'%s@%s'", n_standing++ > 0 ? " or " : "", code,
                               lot->supplier);
        standing = lot;
        n_open += lot->open;
        open = lot->open ? lot : open;
    }
    if (n_standing <= 1)
        return standing->id;
    if (n_open == 1 && open != NULL)
        return open->id;
    qc_fail(error, QC_ERROR_INPUT, "%u suppliers have a lot %s; name it %s", n_standing, code,
            names->str);
    return 0;
}

static gboolean
fits_suffix(const Namesake *lot, const char *suffix)
{
    g_autofree char *number = g_strdup_printf("#%" G_GINT64_FORMAT, lot->id);
    g_autofree char *given = qc_supplier_make_key(suffix + 1);
    g_autofree char *own = qc_supplier_make_key(lot->supplier);

    return *suffix == '#' ? g_str_equal(suffix, number)
                          : !lot->cancelled && g_str_equal(given, own);
}

gint64
qc_db_find_named_lot(QcDb *db, const char *name, GError **error)
{
    g_autoptr(GPtrArray) whole = list_namesakes(db, name, error);
    gint64 id;

    if (whole == NULL)
        return 0;
    if (whole->len > 0)
        return choose_by_code(whole, name, error);
    for (const char *mark = strpbrk(name, "@#"); mark != NULL; mark = strpbrk(mark + 1, "@#")) {
        g_autofree char *code = g_strndup(name, mark - name);
        g_autoptr(GPtrArray) lots = list_namesakes(db, code, error);

        if (lots == NULL)
            return 0;
        for (guint i = 0; i < lots->len; i++) {
            if (fits_suffix(lots->pdata[i], mark))
                return ((const Namesake *)lots->pdata[i])->id;
        }
    }
    if (!qc_db_select_int(db, "find-lot-by-uuid", QC_VALUES(QC_TEXT(name)), &id, error))
        return 0;
    if (id == 0)
        qc_fail(error, QC_ERROR_INPUT, "there is no lot '%s' in %s; see 'lcdqc lot list'", name,
                qc_db_get_path(db));
    return id;
}

gboolean
qc_db_check_code_is_free(QcDb *db, const QcLot *lot, GError **error)
{
    g_autoptr(GPtrArray) lots = list_namesakes(db, lot->code, error);

    for (guint i = 0; lots != NULL && i < lots->len; i++) {
        const Namesake *other = lots->pdata[i];
        gboolean same;

        if (other->cancelled || other->id == lot->id)
            continue;
        if (!qc_db_is_same_supplier(db, other->supplier, lot->supplier, &same, error))
            return FALSE;
        if (same)
            return qc_fail(error, QC_ERROR_INPUT,
                           "lot '%s' already exists for %s; choose another name", lot->code,
                           other->supplier);
    }
    return lots != NULL;
}
