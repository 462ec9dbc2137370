#include "tests/power/trial.h"

#include <glib/gstdio.h>
#include <stdlib.h>

static char *
make_folder(void)
{
    g_autofree char *outer = g_dir_make_tmp("lcdqc-power-XXXXXX", NULL);
    g_autofree char *real = realpath(outer, NULL);
    char *folder = g_build_filename(real, "disk", NULL);

    g_assert_no_errno(g_mkdir(folder, 0777));
    return folder;
}

static void
play(Scene *scene, const Act *acts)
{
    for (const Act *act = acts; act->run != NULL; act++) {
        g_autoptr(GError) error = NULL;

        act->run(scene, act, &error);
        g_assert_no_error(error);
    }
}

static void
tell_again(gpointer record, gpointer told_at, gpointer told)
{
    g_hash_table_insert(told, g_strdup(record), told_at);
}

static Scene
start_scene(Trial *trial, Fault fault)
{
    Scene scene = scene_new(trial->folder, SEED_WORKLOAD);

    g_hash_table_foreach(trial->told_before, tell_again, scene.told);
    shim_start(trial->folder, trial->start, fault);
    return scene;
}

Trial *
trial_new(void)
{
    Trial *trial = g_new0(Trial, 1);

    trial->folder = make_folder();
    trial->checker = checker_new(trial->folder);
    return trial;
}

static void
empty_folder(const char *folder)
{
    g_autoptr(GHashTable) empty = image_new();

    image_write(empty, folder);
}

void
trial_free(Trial *trial)
{
    g_autofree char *outer = g_path_get_dirname(trial->folder);

    empty_folder(trial->folder);
    g_assert_no_errno(g_rmdir(trial->folder));
    g_assert_no_errno(g_rmdir(outer));
    checker_free(trial->checker);
    g_free(trial->folder);
    g_clear_pointer(&trial->start, g_hash_table_unref);
    g_clear_pointer(&trial->told_before, g_hash_table_unref);
    g_clear_pointer(&trial->told, g_hash_table_unref);
    recording_clear(&trial->faultless);
    g_free(trial);
}

static void
set_up(Trial *trial, const Act *setup)
{
    g_auto(Scene) scene = scene_new(trial->folder, SEED_SETUP);

    g_clear_pointer(&trial->start, g_hash_table_unref);
    g_clear_pointer(&trial->told_before, g_hash_table_unref);
    empty_folder(trial->folder);
    play(&scene, setup);
    trial->start = image_read(trial->folder);
    trial->told_before = g_steal_pointer(&scene.told);
    scene_close(&scene);
    checker_learn(trial->checker, trial->start);
}

void
trial_record(Trial *trial, const Workload *workload)
{
    if (trial->workload == NULL || trial->workload->setup != workload->setup)
        set_up(trial, workload->setup);
    trial->workload = workload;
    trial->n_disks = trial->n_surfaced = 0;
    g_clear_pointer(&trial->told, g_hash_table_unref);
    recording_clear(&trial->faultless);

    g_auto(Scene) scene = start_scene(trial, (Fault){0});

    scene.watchable = TRUE;
    play(&scene, workload->acts);
    scene_close(&scene);
    trial->told = g_steal_pointer(&scene.told);
    trial->faultless = shim_stop();

    g_autoptr(GHashTable) end = image_read(trial->folder);

    checker_learn(trial->checker, end);
}

gboolean
trial_call_is_sync(const Trial *trial, guint call)
{
    return g_array_index(trial->faultless.calls, CallKind, call - 1) == CALL_SYNC;
}

static gboolean
cut(Trial *trial, const Tape *tape, GHashTable *told, guint now, guint loss, GError **error)
{
    g_autoptr(GHashTable) image = tape_cut(tape, now, loss);

    trial->n_disks++;
    if (checker_check(trial->checker, image, told, now, error))
        return TRUE;
    g_prefix_error(error, "power cut after event %u of %u, with loss %u: ", now, tape->len, loss);
    return FALSE;
}

gboolean
trial_cut(Trial *trial, guint n_events, guint loss, GError **error)
{
    return cut(trial, trial->faultless.tape, trial->told, n_events, loss, error);
}

/* Where the failure could not be undone, a second try may be told that the act is done already. */
static gboolean
play_failing(Scene *scene, const Act *acts, const Failure *failure, GError **error)
{
    for (const Act *act = acts; act->run != NULL; act++) {
        g_autoptr(GError) first = NULL;
        g_autoptr(GError) second = NULL;

        if (act->run(scene, act, &first))
            continue;
        if (g_error_matches(first, QC_ERROR, QC_ERROR_INPUT))
            return qc_fail(error, QC_ERROR_STORAGE, "blamed on the user: %s", first->message);
        if (!failure->passes)
            break;
        shim_heal();
        if (!act->run(scene, act, &second) &&
            (failure->fault.later == 0 || !g_error_matches(second, QC_ERROR, QC_ERROR_INPUT)))
            return qc_fail(error, QC_ERROR_STORAGE, "cannot try again: %s", second->message);
    }
    return TRUE;
}

/* A draw rightly stays when its run ends in an error. */
static guint
count_results(GHashTable *told)
{
    g_autoptr(GList) records = g_hash_table_get_keys(told);
    guint count = 0;

    for (const GList *record = records; record != NULL; record = record->next)
        count += strstr(record->data, "draw ") == NULL;
    return count;
}

/* Only a disk that takes no more writes keeps a failed commit from being struck out. */
static gboolean
look_again(Trial *trial, Scene *scene, const Failure *failure, GError **error)
{
    guint n_told = count_results(scene->told);

    scene_reseed(SEED_AFTERMATH);
    if (!scene_look(scene, 0, error))
        return FALSE;
    if (count_results(scene->told) > n_told) {
        if ((failure->fault.later & 1U << CALL_WRITE) == 0)
            return qc_fail(error, QC_ERROR_STORAGE, "a record is there that was told as an error");
        trial->n_surfaced++;
    }
    return TRUE;
}

static gboolean
cut_where_told(Trial *trial, const Recording *recording, GHashTable *told, GError **error)
{
    g_autoptr(GHashTable) moments = g_hash_table_new(NULL, NULL);
    GHashTableIter iter;
    gpointer moment;

    g_hash_table_iter_init(&iter, told);
    while (g_hash_table_iter_next(&iter, NULL, &moment)) {
        guint now = GPOINTER_TO_UINT(moment);

        if (now >= recording->failed_at && g_hash_table_add(moments, moment) &&
            !cut(trial, recording->tape, told, now, LOSS_ALL, error))
            return FALSE;
    }
    return TRUE;
}

gboolean
trial_fail(Trial *trial, const Failure *failure, guint call, GError **error)
{
    Fault fault = failure->fault;

    fault.first_call = call;

    g_auto(Scene) scene = start_scene(trial, fault);
    gboolean played = play_failing(&scene, trial->workload->acts, failure, error);

    scene_close(&scene);
    shim_heal();
    played = played && look_again(trial, &scene, failure, error) &&
             (!trial_call_is_sync(trial, call) || workload_go_on(&scene, error));
    scene_close(&scene);

    g_auto(Recording) recording = shim_stop();

    g_assert_cmpuint(recording.failed_at, >, 0);
    if (played && cut_where_told(trial, &recording, scene.told, error) &&
        cut(trial, recording.tape, scene.told, recording.tape->len, LOSS_FIRST_SEED + call, error))
        return TRUE;
    g_prefix_error(error, "%s at call %u: ", failure->name, call);
    return FALSE;
}
