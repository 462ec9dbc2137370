#include "tests/db/scratch.h"

#include <sqlite3.h>

static void
add_reading(Scratch *scratch, const QcRun *run, QcStepVerdict verdict)
{
    g_autoptr(QcStep) step = qc_step_new(3, "supply-current", "4.2");
    QcMeasurement idd = {g_strdup("idd"),         g_strdup("all-on"), 1.2345, g_strdup("mA"),
                         {NAN, 1.5, FALSE, TRUE}, g_strdup("4.2"),    TRUE};

    step->verdict = verdict;
    g_ptr_array_add(step->measurements, g_memdup2(&idd, sizeof idd));
    g_assert_true(qc_db_add_step(scratch->db, run, step, NULL));
}

/* "serial:verdict:position:attempts" for each unit. */
static void
expect_units(Scratch *scratch, const char *expected)
{
    g_autoptr(QcLotProgress) progress = qc_db_get_progress(scratch->db, scratch->lot, NULL);
    g_autoptr(GString) actual = g_string_new(NULL);

    for (guint i = 0; i < progress->sample->units->len; i++) {
        const QcUnit *unit = progress->sample->units->pdata[i];

        g_string_append_printf(actual, "%s%s:%s:%d:%d", i > 0 ? " " : "", unit->serial,
                               qc_verdict_names[unit->verdict], unit->place.position,
                               (int)unit->attempts->len);
    }
    g_assert_cmpstr(actual->str, ==, expected);
}

static void
test_lot_reads_back_with_every_stage(Scratch *scratch, gconstpointer data)
{
    g_autoptr(QcLot) lot = scratch_new_lot(scratch, "L2", 1000);

    lot->plan.classes[QC_CLASS_MINOR] =
        (QcClassPlan){QC_SEVERITY_TIGHTENED, 2, {{20, -1, 2}, {40, 1, 2}}};
    g_assert_true(qc_db_add_lot(scratch->db, lot, scratch->part, NULL));

    g_autoptr(QcLot) stored = qc_db_get_lot(scratch->db, "L2", NULL);

    for (QcClass c = QC_CLASS_MINOR; c < QC_N_CLASSES; c++) {
        g_assert_cmpmem(&stored->plan.classes[c], sizeof(QcClassPlan), &lot->plan.classes[c],
                        sizeof(QcClassPlan));
        g_assert_cmpfloat(stored->plan.scheme.aql[c], ==, lot->plan.scheme.aql[c]);
    }
    g_assert_cmpint(stored->plan.code_letter, ==, lot->plan.code_letter);
    g_assert_cmpint(stored->opened_at, ==, lot->opened_at);
    g_assert_cmpstr(stored->criteria_sha256, ==, lot->criteria_sha256);
    g_assert_cmpint(stored->decision, ==, QC_DECISION_PENDING);
    g_assert_true(stored->simulated);
}

static void
test_definition_is_stored_once_per_text(Scratch *scratch, gconstpointer data)
{
    g_autoptr(QcLot) same = scratch_new_lot(scratch, "L2", 5);
    g_autoptr(QcLot) edited = scratch_new_lot(scratch, "L3", 5);
    g_autofree char *original = scratch->part->source.part_yaml;

    g_assert_true(qc_db_add_lot(scratch->db, same, scratch->part, NULL));
    scratch->part->source.part_yaml = g_strconcat(original, "# edited\n", NULL);
    g_assert_true(qc_db_add_lot(scratch->db, edited, scratch->part, NULL));

    g_autoptr(QcPart) frozen = qc_db_get_lot_part(scratch->db, same, NULL);

    g_assert_cmpstr(frozen->source.part_yaml, ==, original);
    g_assert_cmpint(scratch_select_int(scratch->path, "SELECT count(*) FROM part_definitions"), ==,
                    2);
}

static void
test_definition_is_shared_until_its_row_changes(Scratch *scratch, gconstpointer data)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(QcPart) first = qc_db_get_lot_part(scratch->db, scratch->lot, NULL);
    g_autoptr(QcPart) again = qc_db_get_lot_part(scratch->db, scratch->lot, NULL);

    g_assert_true(first == again);
    g_assert_cmpint(scratch_run_sql(scratch->path,
                                    "DROP TRIGGER part_definitions_refuse_update;"
                                    "UPDATE part_definitions SET part_yaml = part_yaml || '#'"),
                    ==, 0);
    g_assert_null(qc_db_get_lot_part(scratch->db, scratch->lot, &error));
    scratch_expect_error(&error, QC_ERROR_STORAGE, "does not match its hash");
}

static void
test_taken_name_is_refused(Scratch *scratch, gconstpointer data)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(QcLot) lot = scratch_new_lot(scratch, "L1", 5);

    qc_db_add_lot(scratch->db, lot, scratch->part, &error);
    scratch_expect_error(&error, QC_ERROR_INPUT, "already exists");
}

static void
expect_lots(Scratch *scratch, QcLotFilter filter, const char *expected)
{
    g_autoptr(GPtrArray) lots = qc_db_list_lots(scratch->db, &filter, NULL);
    g_autoptr(GString) actual = g_string_new(NULL);

    for (guint i = 0; i < lots->len; i++)
        g_string_append(actual, ((const QcLot *)lots->pdata[i])->name);
    g_assert_cmpstr(actual->str, ==, expected);
}

static void
test_lots_are_searched_for_plain_text(Scratch *scratch, gconstpointer data)
{
    g_autoptr(QcLot) lot = scratch_new_lot(scratch, "5%_\\", 5);
    g_autofree char *serial = NULL;

    g_assert_true(qc_db_add_lot(scratch->db, lot, scratch->part, NULL));
    scratch_test_unit(scratch, "SN-100", QC_VERDICT_PASS);
    scratch_test_unit(scratch, "SN-10", QC_VERDICT_PASS);
    expect_lots(scratch, (QcLotFilter){.text = "%"}, lot->name);
    expect_lots(scratch, (QcLotFilter){.text = "_"}, lot->name);
    expect_lots(scratch, (QcLotFilter){.text = "\\"}, lot->name);
    expect_lots(scratch, (QcLotFilter){.text = "l1"}, "L1");
    expect_lots(scratch, (QcLotFilter){.text = "n-1"}, "L1");
    expect_lots(scratch, (QcLotFilter){.text = "SN-1", .whole_text = TRUE}, "");
    expect_lots(scratch, (QcLotFilter){.text = "SN-10", .whole_text = TRUE}, "L1");
    expect_lots(scratch, (QcLotFilter){.text = "2004lru", .limit = 1}, lot->name);
    expect_lots(scratch, (QcLotFilter){.text = "SUP PLIER", .limit = 1}, lot->name);
    g_assert_true(qc_db_find_matching_serial(scratch->db, &(QcLotFilter){.text = "sn-10"},
                                             scratch->lot->id, &serial, NULL));
    g_assert_cmpstr(serial, ==, "SN-10");
}

static void
test_lots_are_listed_by_filter(Scratch *scratch, gconstpointer data)
{
    g_autoptr(QcLot) lot = scratch_new_lot(scratch, "L2", 5);

    g_assert_true(qc_db_add_lot(scratch->db, lot, scratch->part, NULL));
    scratch_reject_lot(scratch);
    expect_lots(scratch, (QcLotFilter){0}, "L2L1");
    expect_lots(scratch, (QcLotFilter){.limit = 1}, "L2");
    expect_lots(scratch, (QcLotFilter){.open_only = TRUE}, "L2");
    expect_lots(scratch, (QcLotFilter){.closed_as = QC_DECISION_REJECT}, "L1");
    expect_lots(scratch, (QcLotFilter){.closed_as = QC_DECISION_ACCEPT}, "");
    expect_lots(scratch, (QcLotFilter){.opened_from = lot->opened_at}, "L2");
    expect_lots(scratch, (QcLotFilter){.opened_before = lot->opened_at}, "L1");
    expect_lots(scratch, (QcLotFilter){.supplier = "supplier-2"}, "");
    expect_lots(scratch, (QcLotFilter){.part_number = "another"}, "");
    expect_lots(scratch, (QcLotFilter){.part_number = "pc2004lru-awt-h-q"}, "L2L1");
}

static void
test_latest_step_reads_back_with_its_limits(Scratch *scratch, gconstpointer data)
{
    g_autoptr(QcRun) run = scratch_start(scratch->db, scratch->lot, "007");

    add_reading(scratch, run, QC_STEP_PENDING);
    add_reading(scratch, run, QC_STEP_PASS);

    g_autoptr(QcRun) stored = qc_db_get_run(scratch->db, run->id, NULL);
    const QcStep *step = stored->steps->pdata[0];
    const QcMeasurement *idd = step->measurements->pdata[0];

    g_assert_cmpstr(stored->serial, ==, "007");
    g_assert_cmpuint(stored->steps->len, ==, 1);
    g_assert_cmpint(step->verdict, ==, QC_STEP_PASS);
    g_assert_cmpfloat(idd->value, ==, 1.2345);
    g_assert_true(isnan(idd->range.min));
    g_assert_cmpfloat(idd->range.max, ==, 1.5);
    g_assert_true(idd->range.max_exclusive);
    g_assert_cmpint(scratch_select_int(scratch->path, "SELECT count(*) FROM steps"), ==, 2);
}

static void
test_unit_is_placed_when_something_is_learnt(Scratch *scratch, gconstpointer data)
{
    scratch_test_unit(scratch, "A", QC_VERDICT_ERROR);
    scratch_test_unit(scratch, "C", QC_VERDICT_ERROR);
    scratch_test_unit(scratch, "B", QC_VERDICT_PASS);
    scratch_test_unit(scratch, "A", QC_VERDICT_FAIL);
    scratch_test_unit(scratch, "A", QC_VERDICT_PASS);
    scratch_test_unit(scratch, "C", QC_VERDICT_INCOMPLETE);
    expect_units(scratch, "B:pass:1:1 A:fail:2:3 C:incomplete:3:2");
}

static void
test_late_answer_displaces_nobody(Scratch *scratch, gconstpointer data)
{
    g_autoptr(QcRun) a = scratch_start(scratch->db, scratch->lot, "A");
    g_autoptr(QcRun) b = scratch_start(scratch->db, scratch->lot, "B");

    scratch_finish(scratch->db, a, QC_VERDICT_INCOMPLETE);
    scratch_finish(scratch->db, b, QC_VERDICT_INCOMPLETE);
    scratch_test_unit(scratch, "B", QC_VERDICT_FAIL);
    scratch_finish(scratch->db, a, QC_VERDICT_PASS);
    scratch_finish(scratch->db, b, QC_VERDICT_PASS);
    expect_units(scratch, "A:pass:1:1 B:fail:2:2");
}

static void
test_fail_cannot_become_a_pass(Scratch *scratch, gconstpointer data)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(QcRun) run = scratch_start(scratch->db, scratch->lot, "A");

    scratch_finish(scratch->db, run, QC_VERDICT_FAIL);
    run->verdict = QC_VERDICT_PASS;
    run->defect_class = QC_CLASS_NONE;
    qc_db_finish_run(scratch->db, run, &error);
    scratch_expect_error(&error, QC_ERROR_INPUT, "cannot be withdrawn");
}

static void
test_closed_lot_takes_nothing(Scratch *scratch, gconstpointer data)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(QcRun) early = scratch_start(scratch->db, scratch->lot, "A");
    g_autoptr(QcRun) late = scratch_new_run(scratch->lot, "B");
    g_autoptr(QcStep) step = qc_step_new(0, "appearance", NULL);

    scratch_finish(scratch->db, early, QC_VERDICT_INCOMPLETE);
    scratch_reject_lot(scratch);

    qc_db_start_run(scratch->db, late, &error);
    scratch_expect_error(&error, QC_ERROR_INPUT, "'L1' is already closed");
    qc_db_add_step(scratch->db, early, step, &error);
    scratch_expect_error(&error, QC_ERROR_INPUT, "closed");
    qc_db_finish_run(scratch->db, early, &error);
    scratch_expect_error(&error, QC_ERROR_INPUT, "closed");
    qc_db_close_lot(scratch->db, scratch->lot, QC_DECISION_ACCEPT, "inspector-1", &error);
    scratch_expect_error(&error, QC_ERROR_INPUT, "closed");
}

static void
test_no_record_can_change(Scratch *scratch, gconstpointer data)
{
    static const char *const tables[] = {
        "part_definitions", "lots",     "class_plans",  "plan_stages", "runs", "steps",
        "measurements",     "verdicts", "lot_closings",
    };
    g_autoptr(QcRun) run = scratch_start(scratch->db, scratch->lot, "A");

    add_reading(scratch, run, QC_STEP_PASS);
    scratch_finish(scratch->db, run, QC_VERDICT_PASS);
    scratch_reject_lot(scratch);
    for (size_t i = 0; i < G_N_ELEMENTS(tables); i++) {
        g_autofree char *update = g_strdup_printf("UPDATE %s SET id = id", tables[i]);
        g_autofree char *delete = g_strdup_printf("DELETE FROM %s", tables[i]);

        g_assert_cmpint(scratch_run_sql(scratch->path, update), ==, SQLITE_CONSTRAINT_TRIGGER);
        g_assert_cmpint(scratch_run_sql(scratch->path, delete), ==, SQLITE_CONSTRAINT_TRIGGER);
    }
}

static void
test_joined_writes_follow_the_outer_transaction(Scratch *scratch, gconstpointer data)
{
    QcTransaction *dropped = qc_db_begin(scratch->db, QC_TRANSACTION_WRITE, NULL);

    scratch_test_unit(scratch, "A", QC_VERDICT_PASS);
    qc_transaction_free(dropped);

    g_autoptr(QcTransaction) kept = qc_db_begin(scratch->db, QC_TRANSACTION_WRITE, NULL);

    scratch_test_unit(scratch, "B", QC_VERDICT_PASS);
    g_assert_true(qc_transaction_commit(kept, NULL));
    expect_units(scratch, "B:pass:1:1");
}

/* @data holds a name, the SQL that does the harm, and the words that must report it. */
static void
test_verify_finds(Scratch *scratch, gconstpointer data)
{
    const char *const *damage = data;

    scratch_reject_lot(scratch);

    g_auto(GStrv) before = qc_db_verify(scratch->db, NULL);

    g_assert_cmpstr(before[0], ==, NULL);
    g_assert_cmpint(scratch_run_sql(scratch->path, damage[1]), ==, SQLITE_OK);

    g_auto(GStrv) after = qc_db_verify(scratch->db, NULL);
    g_autofree char *problems = g_strjoinv("; ", after);

    if (strstr(problems, damage[2]) == NULL)
        g_test_fail_printf("'%s' does not say '%s'", problems, damage[2]);
}

static const char *const damages[][3] = {
    {"/verify/dropped-trigger", "DROP TRIGGER steps_refuse_update",
     "trigger steps_refuse_update is missing"},
    {"/verify/altered-trigger",
     "DROP TRIGGER lots_refuse_delete;"
     "CREATE TRIGGER lots_refuse_delete BEFORE DELETE ON lots BEGIN SELECT 1; END",
     "trigger lots_refuse_delete has been altered"},
    {"/verify/edited-definition",
     "DROP TRIGGER part_definitions_refuse_update;"
     "UPDATE part_definitions SET part_yaml = part_yaml || '#'",
     "does not match its hash"},
    {"/verify/unloadable-definition",
     "INSERT INTO part_definitions VALUES (9,"
     "'e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855', 'P', '1', '', NULL)",
     "does not load"},
    {"/verify/edited-decision",
     "DROP TRIGGER lot_closings_refuse_update; UPDATE lot_closings SET decision = 'accept'",
     "closed as accept, but its units give reject"},
    {"/verify/deleted-verdict", "DROP TRIGGER verdicts_refuse_delete; DELETE FROM verdicts",
     "run 1 (BAD) has lost its verdict"},
    {"/verify/deleted-run", "DROP TRIGGER runs_refuse_delete; DELETE FROM runs",
     "row 1 of verdicts refers to a row of runs"},
    {"/verify/broken-constraint",
     "PRAGMA ignore_check_constraints = ON;"
     "DROP TRIGGER runs_refuse_update; UPDATE runs SET attempt = 0",
     "the file is damaged"},
};

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    scratch_add_test("/lots/read-back", test_lot_reads_back_with_every_stage, NULL);
    scratch_add_test("/lots/frozen-definition", test_definition_is_stored_once_per_text, NULL);
    scratch_add_test("/lots/shared-definition", test_definition_is_shared_until_its_row_changes,
                     NULL);
    scratch_add_test("/lots/taken-name", test_taken_name_is_refused, NULL);
    scratch_add_test("/lots/filters", test_lots_are_listed_by_filter, NULL);
    scratch_add_test("/lots/search", test_lots_are_searched_for_plain_text, NULL);
    scratch_add_test("/lots/closed", test_closed_lot_takes_nothing, NULL);
    scratch_add_test("/runs/read-back", test_latest_step_reads_back_with_its_limits, NULL);
    scratch_add_test("/runs/first-valid-attempt", test_unit_is_placed_when_something_is_learnt,
                     NULL);
    scratch_add_test("/runs/late-answer", test_late_answer_displaces_nobody, NULL);
    scratch_add_test("/runs/fail-stays", test_fail_cannot_become_a_pass, NULL);
    scratch_add_test("/records/append-only", test_no_record_can_change, NULL);
    scratch_add_test("/records/joined", test_joined_writes_follow_the_outer_transaction, NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(damages); i++)
        scratch_add_test(damages[i][0], test_verify_finds, damages[i]);
    return g_test_run();
}
