#include "tests/power/checks.h"

#include "db/connection.h"
#include "station/lot.h"
#include "tests/power/workloads.h"

static const char shapes_sql[] =
    "SELECT format('a unit with faults [%s] as %s with %d steps and %d readings', "
    "  sim_faults, verdict, "
    "  (SELECT count(*) FROM steps WHERE run_id = run.id), "
    "  (SELECT count(*) FROM measurements JOIN steps ON steps.id = step_id WHERE run_id = run.id)) "
    "FROM run_results AS run WHERE verdict NOT IN ('error', 'aborted') "
    "UNION SELECT format('an import of %d lots', count(*)) FROM lots WHERE name LIKE 'I_'";

static const char counted_sql[] =
    "SELECT serial FROM run_results AS run JOIN lots ON lots.id = lot_id "
    "WHERE name = '" OPEN_LOT "' AND (verdict IN ('pass', 'fail', 'incomplete') "
    "  OR run.id IN (SELECT run_id FROM draws) "
    "  OR run.id IN (SELECT run_id FROM steps WHERE verdict = 'fail' "
    "                OR name = 'supply-current' AND verdict = 'pass'))";

struct Checker {
    const char *folder;
    GHashTable *shapes;
    GHashTable *sound;   /* checksums of the pages of databases that have passed */
    GHashTable *records; /* of each image that has passed, by its checksum */
};

Checker *
checker_new(const char *folder)
{
    Checker *checker = g_new(Checker, 1);

    *checker = (Checker){
        folder,
        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, (GDestroyNotify)g_hash_table_unref),
    };
    return checker;
}

void
checker_free(Checker *checker)
{
    g_hash_table_unref(checker->shapes);
    g_hash_table_unref(checker->sound);
    g_hash_table_unref(checker->records);
    g_free(checker);
}

static void
add_shape(gpointer shape, gpointer value, gpointer shapes)
{
    g_hash_table_add(shapes, g_strdup(shape));
}

void
checker_learn(Checker *checker, Image *image)
{
    g_auto(Scene) scene = scene_new(checker->folder, SEED_CHECK);
    g_autoptr(GError) error = NULL;

    image_write(image, checker->folder);

    QcDb *db = qc_station_get_db(scene_get_station(&scene, 0), &error);
    g_autoptr(GHashTable) shapes = db != NULL ? select_texts(db, shapes_sql, &error) : NULL;

    g_assert_no_error(error);
    g_hash_table_foreach(shapes, add_shape, checker->shapes);
}

static gboolean
check_shapes(QcDb *db, GHashTable *known, GError **error)
{
    g_autoptr(GHashTable) shapes = select_texts(db, shapes_sql, error);
    GHashTableIter iter;
    const char *shape;

    if (shapes == NULL)
        return FALSE;
    g_hash_table_iter_init(&iter, shapes);
    while (g_hash_table_iter_next(&iter, (gpointer *)&shape, NULL)) {
        if (!g_hash_table_contains(known, shape))
            return qc_fail(error, QC_ERROR_STORAGE, "half stored: %s", shape);
    }
    return TRUE;
}

static gboolean
check_sample(QcStation *station, GError **error)
{
    g_autoptr(QcLotStatus) status = qc_lot_get_status(station, OPEN_LOT, error);
    g_autoptr(GHashTable) counted =
        status != NULL ? select_texts(qc_station_get_db(station, NULL), counted_sql, error) : NULL;

    return counted != NULL &&
           (status->progress->sample->n_drawn == (int)g_hash_table_size(counted) ||
            qc_fail(error, QC_ERROR_STORAGE,
                    "the sample has %d units, but something was learnt of %u",
                    status->progress->sample->n_drawn, g_hash_table_size(counted)));
}

static gboolean
verify(QcDb *db, GError **error)
{
    g_auto(GStrv) problems = qc_db_verify(db, error);

    return problems != NULL &&
           (problems[0] == NULL || qc_fail(error, QC_ERROR_STORAGE, "%s", problems[0]));
}

static char *
sum_pages(QcDb *db)
{
    sqlite3_int64 size = 0;
    guint8 *pages = sqlite3_serialize(db->sqlite, "main", &size, 0);

    g_assert_nonnull(pages);

    char *sum = g_compute_checksum_for_data(G_CHECKSUM_MD5, pages, size);

    sqlite3_free(pages);
    return sum;
}

/* Returns the records that the database had when it was opened. */
static GHashTable *
open_and_check(Checker *checker, Image *image, GError **error)
{
    g_auto(Scene) scene = scene_new(checker->folder, SEED_CHECK);
    QcStation *station = scene_get_station(&scene, 0);

    image_write(image, checker->folder);

    QcDb *db = qc_station_get_db(station, error);
    g_autoptr(GHashTable) records = db != NULL ? scene_list_records(db, error) : NULL;
    g_autofree char *sum = records != NULL ? sum_pages(db) : NULL;

    if (records == NULL || g_hash_table_contains(checker->sound, sum))
        return g_steal_pointer(&records);
    if (!check_shapes(db, checker->shapes, error) ||
        (g_hash_table_contains(records, "lot " OPEN_LOT) && !check_sample(station, error)) ||
        !workload_go_on(&scene, error) || !verify(db, error))
        return NULL;
    g_hash_table_add(checker->sound, g_steal_pointer(&sum));
    return g_steal_pointer(&records);
}

static GHashTable *
find_records(Checker *checker, Image *image, GError **error)
{
    g_autofree char *sum = image_sum(image);
    GHashTable *records = g_hash_table_lookup(checker->records, sum);

    if (records != NULL)
        return records;
    records = open_and_check(checker, image, error);
    if (records != NULL)
        g_hash_table_insert(checker->records, g_steal_pointer(&sum), records);
    return records;
}

static GHashTable *
find_backup_records(Checker *checker, GByteArray *backup, GError **error)
{
    g_autoptr(GHashTable) restored = image_new();

    if (backup->len == 0) {
        qc_fail(error, QC_ERROR_STORAGE, "the backup is empty");
        return NULL;
    }
    g_hash_table_insert(restored, g_strdup(DATABASE_NAME), g_byte_array_ref(backup));
    return find_records(checker, restored, error);
}

gboolean
checker_check(Checker *checker, Image *image, GHashTable *told, guint now, GError **error)
{
    GByteArray *backup = g_hash_table_lookup(image, BACKUP_NAME);
    GHashTable *records = find_records(checker, image, error);
    GHashTable *backed_up = NULL;
    GHashTableIter iter;
    const char *record;
    gpointer told_at;

    if (records == NULL ||
        (backup != NULL && (backed_up = find_backup_records(checker, backup, error)) == NULL))
        return FALSE;
    g_hash_table_iter_init(&iter, told);
    while (g_hash_table_iter_next(&iter, (gpointer *)&record, &told_at)) {
        gboolean is_there =
            g_str_has_prefix(record, IN_BACKUP)
                ? backed_up != NULL && g_hash_table_contains(backed_up, record + strlen(IN_BACKUP))
                : g_hash_table_contains(records, record);

        if (GPOINTER_TO_UINT(told_at) <= now && !is_there)
            return qc_fail(error, QC_ERROR_STORAGE, "told, and lost: %s", record);
    }
    return TRUE;
}
