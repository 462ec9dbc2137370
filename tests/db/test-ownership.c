#include "tests/db/scratch.h"

#include <sys/wait.h>
#include <unistd.h>

static QcVerdict
verdict_at_next_open(const char *path, gint64 run_id)
{
    g_autoptr(QcDb) db = scratch_open(path);
    g_autoptr(QcRun) run = qc_db_get_run(db, run_id, NULL);

    g_assert_nonnull(run);
    return run->verdict;
}

/* Returns once the child has stored run 1 and one step. No connection may cross a fork. */
static pid_t
start_run_in_child(Scratch *scratch)
{
    int status;

    g_clear_pointer(&scratch->db, qc_db_free);

    pid_t child = fork();

    g_assert_cmpint(child, >=, 0);
    if (child == 0) {
        QcDb *db = scratch_open(scratch->path);
        QcRun *run = scratch_start(db, scratch->lot, "S1");

        g_assert_true(qc_db_hold_simulated_bench(db, NULL));
        g_assert_true(qc_db_add_step(db, run, qc_step_new(0, "power-up", NULL), NULL));
        raise(SIGSTOP);
        _exit(1);
    }
    g_assert_no_errno(waitpid(child, &status, WUNTRACED));
    g_assert_true(WIFSTOPPED(status));
    return child;
}

static void
kill_child(pid_t child)
{
    g_assert_no_errno(kill(child, SIGKILL));
    g_assert_no_errno(waitpid(child, NULL, 0));
}

static void
test_run_is_aborted_only_once_its_process_died(Scratch *scratch, gconstpointer data)
{
    pid_t child = start_run_in_child(scratch);
    QcVerdict while_alive = verdict_at_next_open(scratch->path, 1);

    kill_child(child);
    g_assert_cmpint(while_alive, ==, QC_VERDICT_RUNNING);
    g_assert_cmpint(verdict_at_next_open(scratch->path, 1), ==, QC_VERDICT_ABORTED);
    g_assert_cmpint(scratch_select_int(scratch->path, "SELECT count(*) FROM steps"), ==, 1);
}

static void
test_bench_is_free_only_once_its_holder_died(Scratch *scratch, gconstpointer data)
{
    g_autoptr(GError) error = NULL;
    pid_t child = start_run_in_child(scratch);

    scratch->db = scratch_open(scratch->path);
    qc_db_hold_simulated_bench(scratch->db, &error);
    kill_child(child);
    scratch_expect_error(&error, QC_ERROR_STATION, "in use");
    g_assert_true(qc_db_hold_simulated_bench(scratch->db, NULL));
    g_assert_true(qc_db_hold_simulated_bench(scratch->db, NULL));
}

static void
test_live_run_is_seen_through_a_symlink(Scratch *scratch, gconstpointer data)
{
    g_autoptr(QcRun) run = scratch_start(scratch->db, scratch->lot, "S1");
    g_autofree char *alias = g_build_filename(scratch->folder, "alias.db", NULL);

    g_assert_no_errno(symlink(scratch->path, alias));
    g_assert_cmpint(verdict_at_next_open(alias, run->id), ==, QC_VERDICT_RUNNING);
    g_assert_cmpint(verdict_at_next_open(scratch->path, run->id), ==, QC_VERDICT_RUNNING);
}

static void
test_own_live_run_keeps_the_lot_open(Scratch *scratch, gconstpointer data)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(QcRun) run = scratch_start(scratch->db, scratch->lot, "S1");

    qc_db_close_lot(scratch->db, scratch->lot, QC_DECISION_REJECT, "inspector-1", &error);
    scratch_expect_error(&error, QC_ERROR_INPUT, "'S1' under test");
}

static void
test_closing_a_lot_aborts_dead_runs(Scratch *scratch, gconstpointer data)
{
    QcDb *other = scratch_open(scratch->path);
    g_autoptr(QcRun) run = scratch_start(other, scratch->lot, "S1");

    qc_db_free(other);
    scratch_reject_lot(scratch);

    g_autoptr(QcRun) stored = qc_db_get_run(scratch->db, run->id, NULL);

    g_assert_cmpint(stored->verdict, ==, QC_VERDICT_ABORTED);
}

static void
test_run_whose_verdict_was_not_stored_is_given_up(Scratch *scratch, gconstpointer data)
{
    g_autoptr(QcRun) run = scratch_start(scratch->db, scratch->lot, "S1");

    run->verdict = QC_VERDICT_FAIL; /* without a class, which the schema refuses */
    g_assert_false(qc_db_finish_run(scratch->db, run, NULL));
    g_assert_cmpint(verdict_at_next_open(scratch->path, run->id), ==, QC_VERDICT_ABORTED);
}

static gpointer
test_units_on_new_connections(gpointer data)
{
    const Scratch *scratch = data;

    for (int i = 0; i < 15; i++) {
        g_autoptr(QcDb) db = scratch_open(scratch->path);
        g_autoptr(QcRun) run = scratch_start(db, scratch->lot, "S1");

        scratch_finish(db, run, QC_VERDICT_PASS);
    }
    return NULL;
}

static void
test_writers_wait_and_abort_no_live_run(Scratch *scratch, gconstpointer data)
{
    GThread *writers[4];

    for (size_t i = 0; i < G_N_ELEMENTS(writers); i++)
        writers[i] = g_thread_new(NULL, test_units_on_new_connections, scratch);
    for (size_t i = 0; i < G_N_ELEMENTS(writers); i++)
        g_thread_join(writers[i]);
    g_assert_cmpint(scratch_select_int(scratch->path, "SELECT max(attempt) FROM runs"), ==, 60);
    g_assert_cmpint(scratch_select_int(scratch->path, "SELECT count(*) FROM verdicts"), ==, 60);
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    scratch_add_test("/ownership/dead-run", test_run_is_aborted_only_once_its_process_died, NULL);
    scratch_add_test("/ownership/bench", test_bench_is_free_only_once_its_holder_died, NULL);
    scratch_add_test("/ownership/symlink", test_live_run_is_seen_through_a_symlink, NULL);
    scratch_add_test("/ownership/close-with-live-run", test_own_live_run_keeps_the_lot_open, NULL);
    scratch_add_test("/ownership/close-with-dead-run", test_closing_a_lot_aborts_dead_runs, NULL);
    scratch_add_test("/ownership/given-up", test_run_whose_verdict_was_not_stored_is_given_up,
                     NULL);
    scratch_add_test("/ownership/many-writers", test_writers_wait_and_abort_no_live_run, NULL);
    return g_test_run();
}
