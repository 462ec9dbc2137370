/* Recomputes the chain one entry at a time, keeping only a tally for each table. */
#include "db/trail.h"

#define MAX_PROBLEMS 100

typedef struct {
    gint64 count;
    gint64 id_sum;       /* names the row, where just one is left over */
    gboolean incomplete; /* a row is missing, so the rest of its range went uncounted */
} Census;

typedef struct {
    QcDb *db;
    GPtrArray *problems;
    gint64 n_problems;
    GHashTable *covered; /* interned table name to Census */
    QcAuditHead previous;
} Walk;

static void
report(Walk *walk, char *sentence)
{
    if (++walk->n_problems <= MAX_PROBLEMS)
        g_ptr_array_add(walk->problems, sentence);
    else
        g_free(sentence);
}

static Census *
get_census(Walk *walk, const char *table)
{
    if (!g_hash_table_contains(walk->covered, table))
        g_hash_table_insert(walk->covered, (gpointer)table, g_new0(Census, 1));
    return g_hash_table_lookup(walk->covered, table);
}

/* @range is "steps:12" or "measurements:30-34". */
static gboolean
hash_range(Walk *walk, GChecksum *checksum, char *range, GError **error)
{
    char *rest = strchr(range, ':');

    if (rest == NULL)
        return qc_fail(error, QC_ERROR_STORAGE, "its list of rows has been changed");
    *rest = '\0';

    QcRowRef row = {.table = g_intern_string(range), .id = g_ascii_strtoll(rest + 1, &rest, 10)};
    gint64 last = *rest == '-' ? g_ascii_strtoll(rest + 1, NULL, 10) : row.id;
    Census *census = get_census(walk, row.table);

    for (; row.id <= last; row.id++) {
        if (!qc_trail_hash_row(walk->db, checksum, row, error)) {
            census->incomplete = TRUE;
            return FALSE;
        }
        census->count++;
        census->id_sum += row.id;
    }
    return TRUE;
}

static void
check_entry(const QcAuditEntry *entry, gpointer data)
{
    Walk *walk = data;
    g_autoptr(GChecksum) checksum = qc_trail_hash_entry(walk->previous.hash, entry);
    g_auto(GStrv) ranges = g_strsplit(entry->added, " ", -1);
    g_autofree char *problem = NULL;

    for (char **range = ranges; *range != NULL; range++) {
        g_autoptr(GError) cause = NULL;

        if (!hash_range(walk, checksum, *range, &cause) && problem == NULL)
            problem = g_strdup(cause->message);
    }
    if (problem == NULL && entry->sequence - 1 != walk->previous.sequence)
        problem = g_strdup_printf("the chain is cut between entry %" G_GINT64_FORMAT " and it",
                                  walk->previous.sequence);
    if (problem == NULL && g_strcmp0(g_checksum_get_string(checksum), entry->hash) != 0)
        problem = g_strdup_printf("it has been changed or moved, or one of its rows has (%s)",
                                  entry->added);
    if (problem != NULL)
        report(walk, g_strdup_printf("audit entry %" G_GINT64_FORMAT " (%s): %s", entry->sequence,
                                     entry->action, problem));
    walk->previous.sequence = entry->sequence;
    g_strlcpy(walk->previous.hash, entry->hash, sizeof walk->previous.hash);
}

static gboolean
check_coverage(Walk *walk, const char *table, GError **error)
{
    g_auto(QcQuery) query = qc_query_start_for_table(walk->db, "make-census-query", table, NULL);
    const Census *covered = get_census(walk, table);

    if (!qc_query_expect_row(&query, error))
        return FALSE;

    gint64 extra = qc_query_int(&query) - covered->count;

    if (extra == 1)
        report(walk, g_strdup_printf("row %" G_GINT64_FORMAT " of %s is in no audit entry",
                                     qc_query_int(&query) - covered->id_sum, table));
    else if (extra > 1)
        report(walk, g_strdup_printf("%" G_GINT64_FORMAT " rows of %s are in no audit entry", extra,
                                     table));
    return TRUE;
}

gboolean
qc_trail_check(QcDb *db, GPtrArray *problems, GError **error)
{
    g_autoptr(GHashTable) covered = g_hash_table_new_full(NULL, NULL, NULL, g_free);
    Walk walk = {.db = db, .problems = problems, .covered = covered};
    GHashTable *records = qc_trail_get_records(db, error);
    g_autoptr(GList) tables = records != NULL ? g_hash_table_get_keys(records) : NULL;

    if (records == NULL || !qc_db_visit_audit(db, 0, check_entry, &walk, error))
        return FALSE;
    tables = g_list_sort(tables, (GCompareFunc)strcmp);
    for (GList *table = tables; table != NULL; table = table->next) {
        if (!get_census(&walk, table->data)->incomplete &&
            !check_coverage(&walk, table->data, error))
            return FALSE;
    }
    if (walk.n_problems > MAX_PROBLEMS)
        g_ptr_array_add(problems,
                        g_strdup_printf("the audit trail has %" G_GINT64_FORMAT " more problems",
                                        walk.n_problems - MAX_PROBLEMS));
    return TRUE;
}
