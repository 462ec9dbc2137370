/* The summaries that triggers keep must say what the records say, whatever happens to a lot. */
#include "db/connection.h"
#include "tests/db/scratch.h"

#define N_LOTS 12
#define N_EVENTS 60
#define N_SERIALS 14

/* Stores a verdict, which may be the run's first or a later one. */
static void
judge(QcDb *db, QcRun *run, GRand *dice)
{
    int roll = g_rand_int_range(dice, 0, 10);

    if (roll < 2 || run->verdict == QC_VERDICT_FAIL)
        run->verdict = QC_VERDICT_FAIL;
    else if (roll < 8 || run->verdict == QC_VERDICT_PASS)
        run->verdict = QC_VERDICT_PASS;
    else
        run->verdict = QC_VERDICT_INCOMPLETE;
    run->defect_class = run->verdict == QC_VERDICT_FAIL
                            ? (QcClass)g_rand_int_range(dice, QC_CLASS_MINOR, QC_N_CLASSES)
                            : QC_CLASS_NONE;
    g_assert_true(qc_db_finish_run(db, run, NULL));
}

static void
play_event(QcDb *db, const QcLot *lot, GPtrArray *runs, GRand *dice)
{
    int roll = runs->len > 0 ? g_rand_int_range(dice, 0, 10) : 0;
    g_autofree char *serial = g_strdup_printf("S%d", g_rand_int_range(dice, 0, N_SERIALS));

    if (roll < 6)
        g_ptr_array_add(runs, scratch_start(db, lot, serial));

    QcRun *run = runs->pdata[roll < 6 ? runs->len - 1 : g_rand_int(dice) % runs->len];

    /* A run that is left without a verdict may get one after later runs. */
    if (roll > 0 && roll < 8) {
        judge(db, run, dice);
    } else if (roll >= 8 && run->voided.reason == NULL) {
        run->voided = (QcVoid){g_strdup("misread"), g_strdup("a"), g_strdup("b")};
        g_assert_true(qc_db_add_void(db, lot->id, run->id, &run->voided, NULL));
    }
}

static void
assert_brief_equals_full(QcDb *db, const QcLot *lot)
{
    g_autoptr(QcLotProgress) full = qc_db_get_progress(db, lot, NULL);

    for (guint i = 0; i < full->sample->units->len; i++) {
        const QcUnit *unit = full->sample->units->pdata[i];
        g_autoptr(QcLotProgress) brief = qc_db_get_brief_progress(db, lot, unit->serial, NULL);
        const QcUnit *told = qc_sample_find_unit(brief->sample, unit->serial);

        g_assert_cmpmem(&brief->sample->tally, sizeof(QcTally), &full->sample->tally,
                        sizeof(QcTally));
        g_assert_cmpint(brief->sample->n_drawn, ==, full->sample->n_drawn);
        g_assert_cmpuint(brief->sample->holds->len, ==, full->sample->holds->len);
        g_assert_cmpint(told->place.position, ==, unit->place.position);
        g_assert_cmpint(told->run_id, ==, unit->run_id);
    }
}

static gboolean
was_decided_by(QcDb *db, const QcLot *lot, const QcRun *run)
{
    gboolean decided;

    g_assert_true(qc_db_was_lot_decided_by(db, lot, run->id, &decided, NULL));
    return decided;
}

/* Returns how often the latest run was the one that decided the lot. */
static int
play_lot(Scratch *scratch, int number)
{
    static const QcClassPlan staged = {.n_stages = 2, .stages = {{4, 0, 2}, {8, 2, 3}}};
    g_autoptr(GRand) dice = g_rand_new_with_seed(number);
    g_autofree char *name = g_strdup_printf("R%d", number);
    g_autoptr(QcLot) lot = scratch_new_lot(scratch, name, 100);
    g_autoptr(GPtrArray) runs = g_ptr_array_new_with_free_func((GDestroyNotify)qc_run_free);
    g_autoptr(QcTransaction) transaction = qc_db_begin(scratch->db, QC_TRANSACTION_WRITE, NULL);
    int n_deciding = 0;

    lot->plan.classes[QC_CLASS_MAJOR] = staged;
    lot->plan.classes[QC_CLASS_MINOR] = (QcClassPlan){.n_stages = 1, .stages = {{6, 1, 2}}};
    g_assert_true(qc_db_add_lot(scratch->db, lot, scratch->part, NULL));
    for (int i = 0; i < N_EVENTS; i++) {
        play_event(scratch->db, lot, runs, dice);
        assert_brief_equals_full(scratch->db, lot);
        n_deciding += was_decided_by(scratch->db, lot, runs->pdata[runs->len - 1]);
    }
    g_assert_true(qc_transaction_commit(transaction, NULL));
    return n_deciding;
}

static void
assert_problems(QcDb *db, const char *expected)
{
    g_auto(GStrv) problems = qc_db_verify(db, NULL);
    g_autofree char *text = g_strjoinv("; ", problems);

    g_assert_cmpstr(text, ==, expected);
}

static void
test_triggers_follow_the_records(Scratch *scratch, gconstpointer data)
{
    int n_deciding = 0;

    scratch_reject_lot(scratch);
    for (int i = 0; i < N_LOTS; i++)
        n_deciding += play_lot(scratch, i);
    g_assert_cmpint(n_deciding, >, N_LOTS / 2);
    assert_problems(scratch->db, "");
}

static void
test_verify_finds_a_changed_summary(Scratch *scratch, gconstpointer sql)
{
    scratch_test_unit(scratch, "A", QC_VERDICT_PASS);
    scratch_test_unit(scratch, "B", QC_VERDICT_FAIL);
    g_assert_cmpint(scratch_run_sql(scratch->path, sql), ==, SQLITE_OK);
    assert_problems(scratch->db, strstr(sql, "open_lots") != NULL
                                     ? "lot 'L1' is open but is not listed as open"
                                     : "lot 'L1': notable_units does not match its runs");
}

static void
test_generated_serials_go_on_from_the_highest(Scratch *scratch, gconstpointer data)
{
    static const char *const taken[] = {"L1-U9999",  "L1-U10000",       "L1-U000012",
                                        "L1-U9999x", "L1-U12345678901", "L1-V20000"};
    g_autofree char *serial = NULL;

    for (size_t i = 0; i < G_N_ELEMENTS(taken); i++)
        scratch_test_unit(scratch, taken[i], QC_VERDICT_PASS);
    scratch_test_unit(scratch, "L1-U10007", QC_VERDICT_PASS);
    serial = qc_db_make_serial(scratch->db, scratch->lot->id, NULL);
    g_assert_cmpstr(serial, ==, "L1-U10008");
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    scratch_add_test("/places/follow-the-records", test_triggers_follow_the_records, NULL);
    scratch_add_test("/places/verify/missing", test_verify_finds_a_changed_summary,
                     "DELETE FROM notable_units");
    scratch_add_test("/places/verify/open-lots", test_verify_finds_a_changed_summary,
                     "DELETE FROM open_lots");
    scratch_add_test("/places/generated-serials", test_generated_serials_go_on_from_the_highest,
                     NULL);
    return g_test_run();
}
