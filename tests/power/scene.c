#include "tests/power/scene.h"

#include "db/connection.h"
#include "tests/power/shim.h"

#define FIXED_TIME_S G_GINT64_CONSTANT(1800000000)

/* A dead run's verdict is not synced: after a power cut it is simply stored again. */
static const char records_sql[] =
    "SELECT 'lot ' || name FROM lots "
    "UNION SELECT 'closing ' || name || ' ' || decision "
    "      FROM lot_closings JOIN lots ON lots.id = lot_id "
    "UNION SELECT 'verdict ' || serial || ' ' || verdict || ' ' || uuid "
    "      FROM verdicts JOIN runs ON runs.id = run_id WHERE verdict <> 'aborted' "
    "UNION SELECT 'draw ' || uuid FROM draws JOIN runs ON runs.id = run_id "
    "UNION SELECT 'void ' || uuid FROM voids JOIN runs ON runs.id = run_id";

/* Takes the place of GLib's. */
gint64
g_get_real_time(void)
{
    return FIXED_TIME_S * G_USEC_PER_SEC;
}

void
scene_reseed(Seed seed)
{
    g_random_set_seed(seed);
    sqlite3_randomness(0, NULL);
}

Scene
scene_new(const char *folder, Seed seed)
{
    scene_reseed(seed);
    return (Scene){folder, .told = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL)};
}

void
scene_close(Scene *scene)
{
    shim_watch_syncs(NULL, NULL);
    g_clear_pointer(&scene->reading, qc_transaction_free);
    g_clear_pointer(&scene->machine, qc_machine_free);
    sqlite3_close(g_steal_pointer(&scene->foreign));
    g_clear_pointer(&scene->stations[1], qc_station_free);
    g_clear_pointer(&scene->stations[0], qc_station_free);
}

void
scene_clear(Scene *scene)
{
    scene_close(scene);
    g_clear_pointer(&scene->told, g_hash_table_unref);
}

char *
scene_build_path(const Scene *scene, const char *name)
{
    return g_build_filename(scene->folder, name, NULL);
}

QcStation *
scene_get_station(Scene *scene, int who)
{
    g_autofree char *path = scene_build_path(scene, DATABASE_NAME);

    if (scene->stations[who] == NULL)
        scene->stations[who] = qc_station_new(path, "sim", "inspector");
    return scene->stations[who];
}

void
scene_tell(Scene *scene, char *record)
{
    if (g_hash_table_contains(scene->told, record))
        g_free(record);
    else
        g_hash_table_insert(scene->told, record, GUINT_TO_POINTER(shim_now()));
}

void
scene_tell_verdict(Scene *scene, const QcRun *run)
{
    scene_tell(scene, g_strdup_printf("verdict %s %s %s", run->serial,
                                      qc_verdict_names[run->verdict], run->uuid));
}

static void
tell_copy(gpointer record, gpointer value, gpointer scene)
{
    scene_tell(scene, g_strdup(record));
}

gboolean
scene_look(Scene *scene, int who, GError **error)
{
    QcDb *db = qc_station_get_db(scene_get_station(scene, who), error);
    g_autoptr(GHashTable) records = db != NULL ? scene_list_records(db, error) : NULL;

    if (records != NULL)
        g_hash_table_foreach(records, tell_copy, scene);
    return records != NULL;
}

static int
add_text(void *texts, int n_columns, char **values, char **names)
{
    g_hash_table_add(texts, g_strdup(values[0]));
    return SQLITE_OK;
}

GHashTable *
select_texts(QcDb *db, const char *sql, GError **error)
{
    g_autoptr(GHashTable) texts = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    int code = sqlite3_exec(db->sqlite, sql, add_text, texts, NULL);

    return code == SQLITE_OK || qc_db_fail(db, code, error) ? g_steal_pointer(&texts) : NULL;
}

GHashTable *
scene_list_records(QcDb *db, GError **error)
{
    return select_texts(db, records_sql, error);
}
