#include "station/line/machine.h"
#include "tests/db/scratch.h"

#define PLC "plc"
#define OTHER "other"
#define NEVER_MS 600000
#define FAULTS(...) ((const char *const[]){__VA_ARGS__, NULL})

typedef struct {
    QcMachine *machine;
    const QcMachineStatus *status;
    QcMachineConfig config;
    GHashTable *results; /* by ticket */
    GString *states;     /* each that was told, without repeats */
    QcLineState last_state;
} Line;

static void
note_change(const QcMachineStatus *status, gpointer data)
{
    Line *line = data;

    if (status->state != line->last_state)
        g_string_append_printf(line->states, " %s", qc_line_state_names[status->state]);
    line->last_state = status->state;
}

static void
note_result(guint64 ticket, const QcLineResult *result, gpointer data)
{
    g_assert_true(g_hash_table_insert(((Line *)data)->results, GUINT_TO_POINTER(ticket),
                                      qc_line_result_ref((QcLineResult *)result)));
}

static void
restart(Line *line)
{
    static const QcMachineObserver observer = {.changed = note_change, .result = note_result};
    g_autoptr(GError) error = NULL;

    g_clear_pointer(&line->machine, qc_machine_free);
    g_hash_table_remove_all(line->results);
    line->machine = qc_machine_new(&line->config, &error);
    g_assert_no_error(error);
    line->status = qc_machine_get_status(line->machine);
    line->last_state = line->status->state;
    qc_machine_add_observer(line->machine, &observer, line);
}

static void
open_lot(const Scratch *scratch, const char *name, int size)
{
    g_autoptr(QcLot) lot = scratch_new_lot(scratch, name, size);

    lot->simulated = TRUE;
    g_assert_true(qc_db_add_lot(scratch->db, lot, scratch->part, NULL));
}

/* With the lots "BIG", and "SMALL" of 3 units. */
static Line *
line_new(const Scratch *scratch)
{
    Line *line = g_new0(Line, 1);

    open_lot(scratch, "BIG", 1000);
    open_lot(scratch, "SMALL", 3);
    line->config =
        (QcMachineConfig){scratch->path, "sim", .answer_deadline_ms = NEVER_MS, .like_failures = 3};
    line->results = g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)qc_line_result_free);
    line->states = g_string_new(NULL);
    restart(line);
    return line;
}

static void
line_free(Line *line)
{
    qc_machine_free(line->machine);
    g_hash_table_unref(line->results);
    g_string_free(line->states, TRUE);
    g_free(line);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Line, line_free)

static guint64
begin(Line *line, QcStart start)
{
    g_autoptr(GError) error = NULL;
    guint64 ticket = qc_machine_start(line->machine, PLC, &start, &error);

    g_assert_no_error(error);
    return ticket;
}

static const QcLineResult *
await(Line *line, guint64 ticket)
{
    while (!g_hash_table_contains(line->results, GUINT_TO_POINTER(ticket)))
        g_main_context_iteration(NULL, TRUE);
    return g_hash_table_lookup(line->results, GUINT_TO_POINTER(ticket));
}

/* FALSE if the run ends first. */
static gboolean
await_question(Line *line)
{
    while (line->status->state == QC_LINE_STATE_BUSY)
        g_main_context_iteration(NULL, TRUE);
    return line->status->state == QC_LINE_STATE_WAITING;
}

#define BEGIN(line, ...) begin(line, (QcStart){__VA_ARGS__})
#define TEST(line, ...) await(line, BEGIN(line, __VA_ARGS__))

static QcRefusal
refusal_of(Line *line, const char *controller, QcStart start)
{
    g_autoptr(GError) error = NULL;
    guint64 ticket = qc_machine_start(line->machine, controller, &start, &error);

    return qc_refusal_from_error(ticket == 0 ? error : await(line, ticket)->refusal);
}

#define ASSERT_REFUSED(line, controller, refusal, ...) \
    g_assert_cmpint(refusal_of(line, controller, (QcStart){__VA_ARGS__}), ==, QC_REFUSAL_##refusal)

static QcRefusal
answer(Line *line, guint number, QcAnswer given)
{
    g_autoptr(GError) error = NULL;

    qc_machine_answer(line->machine, PLC, number, &given, &error);
    return qc_refusal_from_error(error);
}

static gint64
count_runs(const Scratch *scratch)
{
    return scratch_select_int(scratch->path, "SELECT count(*) FROM runs");
}

static void
test_result_is_held_until_acknowledged(Scratch *scratch, gconstpointer data)
{
    g_autoptr(Line) line = line_new(scratch);
    const QcLineResult *result = TEST(line, "BIG", " A ", .hold_result = TRUE);

    g_assert_cmpint(result->run->verdict, ==, QC_VERDICT_PASS);
    g_assert_cmpint(result->visual, ==, QC_VISUAL_OUTCOME_ANSWERED);
    g_assert_cmpstr(qc_line_result_find_reading(result, "idd")->unit, ==, "mA");
    ASSERT_REFUSED(line, PLC, UNACKNOWLEDGED, "BIG", "B");

    restart(line);
    g_assert_cmpint(line->status->state, ==, QC_LINE_STATE_VALID);
    g_assert_cmpstr(line->status->result->serial, ==, "A");
    g_assert_cmpint(line->status->result->progress->sample->tally.classes[QC_CLASS_MAJOR].inspected,
                    ==, 1);
    g_assert_true(qc_machine_acknowledge(line->machine, PLC, NULL));
    g_assert_cmpstr(line->states->str, ==, " busy valid ready");

    restart(line);
    g_assert_cmpint(line->status->state, ==, QC_LINE_STATE_READY);
    g_assert_null(line->status->result);
    g_assert_cmpint(TEST(line, "BIG", "B")->counter, ==, 2);
}

static void
test_another_bench_inherits_nothing(Scratch *scratch, gconstpointer data)
{
    g_autoptr(Line) line = line_new(scratch);
    g_autofree char *path = g_build_filename(scratch->folder, "bench.yaml", NULL);
    const QcLineResult *result;

    TEST(line, "BIG", "A", .hold_result = TRUE);
    g_file_set_contents(path, "format: 1\nname: B\nsimulated: true\nwaive: {visual: No camera}\n",
                        -1, NULL);
    line->config.bench = path;
    restart(line);
    result = TEST(line, "BIG", "B", .visual = "ask");
    g_assert_cmpint(result->counter, ==, 1);
    g_assert_cmpint(result->visual, ==, QC_VISUAL_OUTCOME_WAIVED);
    g_assert_cmpint(result->run->verdict, ==, QC_VERDICT_PASS);
}

static void
test_refusal_takes_the_old_pass_away(Scratch *scratch, gconstpointer data)
{
    g_autoptr(Line) line = line_new(scratch);

    scratch_reject_lot(scratch);
    TEST(line, "BIG", "A");
    ASSERT_REFUSED(line, PLC, BAD_SERIAL, "BIG", NULL);
    g_assert_null(line->status->result);
    ASSERT_REFUSED(line, PLC, BAD_SERIAL, "BIG", "a\tb");
    ASSERT_REFUSED(line, PLC, UNKNOWN_LOT, NULL, "B");
    ASSERT_REFUSED(line, PLC, UNKNOWN_LOT, "NONE", "B");
    ASSERT_REFUSED(line, PLC, LOT_CLOSED, "L1", "B");
    ASSERT_REFUSED(line, PLC, BAD_REQUEST, "BIG", "B", .key = "");
    ASSERT_REFUSED(line, PLC, BAD_REQUEST, "BIG", "B", .visual = "guess");
    g_assert_null(line->status->result->run);
    g_assert_cmpint(line->status->state, ==, QC_LINE_STATE_READY);
    g_assert_cmpint(line->status->counter, ==, 1);
}

static void
test_one_controller_commands(Scratch *scratch, gconstpointer data)
{
    g_autoptr(Line) line = line_new(scratch);
    guint64 ticket = BEGIN(line, "BIG", .generate_serial = TRUE, .visual = "ask");

    g_assert_true(await_question(line));
    g_assert_nonnull(line->status->serial);
    ASSERT_REFUSED(line, PLC, BUSY, "BIG", "B");
    ASSERT_REFUSED(line, OTHER, NOT_IN_CONTROL, "BIG", "B");
    qc_machine_release_control(line->machine, OTHER);
    g_assert_false(qc_machine_clear_fault(line->machine, OTHER, NULL));
    qc_machine_release_control(line->machine, PLC);
    g_assert_true(qc_machine_answer(line->machine, OTHER, line->status->question_number,
                                    &(QcAnswer){QC_REPLY_NO}, NULL));
    /* The defect outranks the abort that follows it. */
    g_assert_true(qc_machine_abort(line->machine));
    g_assert_cmpint(await(line, ticket)->run->verdict, ==, QC_VERDICT_FAIL);
    g_assert_false(qc_machine_abort(line->machine));
}

static void
test_key_never_tests_twice(Scratch *scratch, gconstpointer data)
{
    g_autoptr(Line) line = line_new(scratch);
    guint64 ticket = BEGIN(line, "BIG", "A", .key = "k", .sim_faults = FAULTS("idd:20"));
    const QcLineResult *again;

    g_assert_cmpuint(BEGIN(line, "BIG", "A", .key = "k"), ==, ticket);
    ASSERT_REFUSED(line, PLC, KEY_CONFLICT, "BIG", "B", .key = "k");
    await(line, ticket);

    restart(line);
    BEGIN(line, "BIG", "B", .key = "unfinished", .visual = "ask");
    await_question(line);
    ASSERT_REFUSED(line, OTHER, NONE, "BIG", "A", .key = "k");
    ASSERT_REFUSED(line, PLC, KEY_CONFLICT, "SMALL", "A", .key = "k");
    again = TEST(line, "BIG", "A", .key = "k");
    g_assert_true(again->repeated);
    g_assert_cmpstr(again->telling_step->name, ==, "supply-current");
    g_assert_cmpint(again->counter, ==, 1);
    g_assert_cmpint(line->status->state, ==, QC_LINE_STATE_WAITING);

    restart(line);
    g_assert_cmpint(TEST(line, "BIG", "B", .key = "unfinished")->run->verdict, ==,
                    QC_VERDICT_ABORTED);
    g_assert_cmpint(count_runs(scratch), ==, 2);
}

static void
test_answers_are_checked(Scratch *scratch, gconstpointer data)
{
    g_autoptr(Line) line = line_new(scratch);
    guint64 ticket = BEGIN(line, "BIG", "A", .visual = "ask");
    guint number;

    while (await_question(line) && line->status->question->kind != QC_QUESTION_APPEARANCE) {
        number = line->status->question_number;
        g_assert_cmpint(answer(line, number - 1, (QcAnswer){QC_REPLY_YES}), ==,
                        QC_REFUSAL_NO_QUESTION);
        g_assert_cmpint(answer(line, number, (QcAnswer){QC_REPLY_YES}), ==, QC_REFUSAL_NONE);
    }
    number = line->status->question_number;
    g_assert_cmpint(answer(line, number, (QcAnswer){QC_REPLY_BACK}), ==, QC_REFUSAL_BAD_REQUEST);
    g_assert_cmpint(answer(line, number, (QcAnswer){QC_REPLY_NO}), ==, QC_REFUSAL_BAD_REQUEST);
    g_assert_cmpint(answer(line, number, (QcAnswer){QC_REPLY_NO, QC_CLASS_MINOR, (char *)"chip"}),
                    ==, QC_REFUSAL_NONE);
    g_assert_cmpstr(await(line, ticket)->run->detail, ==, "appearance: chip");
    g_assert_cmpint(line->status->result->visual, ==, QC_VISUAL_OUTCOME_ANSWERED);
}

static void
test_deadline_leaves_checks_pending(Scratch *scratch, gconstpointer data)
{
    g_autoptr(Line) line = line_new(scratch);
    const QcLineResult *result;

    line->config.answer_deadline_ms = 1;
    line->config.visual = "ask";
    restart(line);
    result = TEST(line, "BIG", "A");
    g_assert_cmpint(result->run->verdict, ==, QC_VERDICT_INCOMPLETE);
    g_assert_cmpint(result->visual, ==, QC_VISUAL_OUTCOME_PENDING);
    g_assert_cmpint(answer(line, 1, (QcAnswer){QC_REPLY_YES}), ==, QC_REFUSAL_NO_QUESTION);
}

static void
test_interlock_aborts_and_refuses(Scratch *scratch, gconstpointer data)
{
    g_autoptr(Line) line = line_new(scratch);
    guint64 ticket = BEGIN(line, "BIG", "A", .visual = "ask", .hold_result = TRUE);

    await_question(line);
    qc_machine_set_interlock(line->machine, FALSE);
    g_assert_cmpint(await(line, ticket)->run->verdict, ==, QC_VERDICT_ABORTED);
    g_assert_cmpint(line->status->result->visual, ==, QC_VISUAL_OUTCOME_NONE);
    qc_machine_acknowledge(line->machine, PLC, NULL);
    qc_machine_clear_fault(line->machine, PLC, NULL);
    ASSERT_REFUSED(line, PLC, FAULT, "BIG", "B");

    qc_machine_raise_fault(line->machine, QC_FAULT_WATCHDOG, "silence");
    g_assert_cmpint(line->status->fault, ==, QC_FAULT_INTERLOCK);
    qc_machine_set_interlock(line->machine, TRUE);
    g_assert_cmpstr(line->status->fault_detail, ==, "silence");
    qc_machine_clear_fault(line->machine, PLC, NULL);
    g_assert_cmpstr(line->states->str, ==, " busy waiting busy valid fault ready");
}

static void
fail_unit(Line *line, const char *serial, const char *fault)
{
    TEST(line, "BIG", serial, .sim_faults = FAULTS(fault));
}

static void
test_like_failures_raise_a_fault(Scratch *scratch, gconstpointer data)
{
    g_autoptr(Line) line = line_new(scratch);

    fail_unit(line, "1", "open:DB3");
    fail_unit(line, "2", "open:DB3");
    TEST(line, "BIG", "3");
    fail_unit(line, "4", "open:DB3");
    fail_unit(line, "5", "supply-short");
    fail_unit(line, "6", "open:DB3");
    fail_unit(line, "6", "open:DB3");
    fail_unit(line, "7", "absent");
    restart(line);
    fail_unit(line, "8", "open:DB3");
    qc_machine_clear_fault(line->machine, PLC, NULL);
    fail_unit(line, "9", "open:DB3");
    g_assert_cmpint(line->status->fault, ==, QC_FAULT_LIKE_FAILURES);

    restart(line);
    g_assert_nonnull(strstr(line->status->fault_detail, "3 units in a row failed in step bus"));
    qc_machine_clear_fault(line->machine, PLC, NULL);
    restart(line);
    fail_unit(line, "10", "open:DB3");
    g_assert_cmpint(line->status->state, ==, QC_LINE_STATE_READY);
}

static void
test_lot_is_decided_once(Scratch *scratch, gconstpointer data)
{
    g_autoptr(Line) line = line_new(scratch);
    g_autoptr(QcLot) lot = qc_db_get_lot(scratch->db, "SMALL", NULL);
    g_autoptr(QcRun) other = NULL;
    const QcLineResult *result;

    TEST(line, "SMALL", "A", .key = "first");
    g_assert_cmpint(TEST(line, "SMALL", "B", .visual = "skip")->progress->sample->tally.remaining,
                    ==, 2);
    /* Another program's unit is counted too. */
    other = scratch_start(scratch->db, lot, "C");
    scratch_finish(scratch->db, other, QC_VERDICT_PASS);
    ASSERT_REFUSED(line, PLC, BAD_SERIAL, "SMALL", "D");
    g_assert_cmpint(TEST(line, "SMALL", "A")->progress->sample->tally.remaining, ==, 1);
    result = TEST(line, "SMALL", "B", .key = "last");
    g_assert_cmpint(result->decision, ==, QC_DECISION_ACCEPT);
    g_assert_true(result->decided_lot);
    g_assert_false(TEST(line, "SMALL", "C")->decided_lot);
    g_assert_true(TEST(line, "SMALL", "B", .key = "last")->decided_lot);
    g_assert_false(TEST(line, "SMALL", "A", .key = "first")->decided_lot);
}

static void
test_unstored_verdict_is_never_told(Scratch *scratch, gconstpointer data)
{
    g_autoptr(Line) line = line_new(scratch);

    scratch_run_sql(scratch->path, "CREATE TRIGGER broken BEFORE INSERT ON verdicts "
                                   "BEGIN SELECT abs(-9223372036854775808); END");
    ASSERT_REFUSED(line, PLC, STATION, "BIG", "A", .key = "k");
    g_assert_cmpint(line->status->fault, ==, QC_FAULT_STORAGE);
    scratch_run_sql(scratch->path, "DROP TRIGGER broken");
    g_assert_cmpint(TEST(line, "BIG", "A", .key = "k")->run->verdict, ==, QC_VERDICT_ABORTED);
    qc_machine_clear_fault(line->machine, PLC, NULL);
    g_assert_cmpint(
        TEST(line, "BIG", "A")->progress->sample->tally.classes[QC_CLASS_MAJOR].inspected, ==, 1);
}

static void
test_bench_serves_one_machine(Scratch *scratch, gconstpointer data)
{
    g_autoptr(Line) line = line_new(scratch);
    g_autoptr(GError) error = NULL;

    g_assert_null(qc_machine_new(&line->config, &error));
    g_assert_error(error, QC_ERROR, QC_ERROR_STATION);
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    scratch_add_test("/machine/held", test_result_is_held_until_acknowledged, NULL);
    scratch_add_test("/machine/another-bench", test_another_bench_inherits_nothing, NULL);
    scratch_add_test("/machine/refusal", test_refusal_takes_the_old_pass_away, NULL);
    scratch_add_test("/machine/control", test_one_controller_commands, NULL);
    scratch_add_test("/machine/key", test_key_never_tests_twice, NULL);
    scratch_add_test("/machine/answers", test_answers_are_checked, NULL);
    scratch_add_test("/machine/deadline", test_deadline_leaves_checks_pending, NULL);
    scratch_add_test("/machine/interlock", test_interlock_aborts_and_refuses, NULL);
    scratch_add_test("/machine/like-failures", test_like_failures_raise_a_fault, NULL);
    scratch_add_test("/machine/decided", test_lot_is_decided_once, NULL);
    scratch_add_test("/machine/storage", test_unstored_verdict_is_never_told, NULL);
    scratch_add_test("/machine/taken", test_bench_serves_one_machine, NULL);
    return g_test_run();
}
