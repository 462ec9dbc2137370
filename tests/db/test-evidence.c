#include "db/evidence.h"
#include "tests/db/scratch.h"

static void
approve(Scratch *scratch, const char *serial, gboolean simulated)
{
    g_autoptr(QcRun) run = scratch_new_run(scratch->lot, serial);

    run->verdict = QC_VERDICT_PASS;
    g_assert_true(qc_db_add_approval(scratch->db, scratch->part, simulated, run, NAN, NULL));
}

static gint64
expect_choice(Scratch *scratch, const char *serial)
{
    g_autoptr(QcApproval) approval = NULL;

    g_assert_true(qc_db_choose_approval(scratch->db, scratch->lot, &approval, NULL));
    g_assert_cmpstr(approval != NULL ? approval->sample->serial : NULL, ==, serial);
    return approval != NULL ? approval->id : 0;
}

static void
test_real_sample_is_not_for_a_simulated_lot(Scratch *scratch, gconstpointer data)
{
    approve(scratch, "real", FALSE);
    expect_choice(scratch, NULL);
    approve(scratch, "simulated", TRUE);
    approve(scratch, "real-2", FALSE);
    expect_choice(scratch, "simulated");
}

/* As when another station gives the lot its sample between this one's choosing and starting. */
static void
test_lot_refuses_a_run_with_another_sample(Scratch *scratch, gconstpointer data)
{
    g_autoptr(QcRun) first = scratch_new_run(scratch->lot, "1");
    g_autoptr(QcRun) second = scratch_new_run(scratch->lot, "2");
    GError *error = NULL;

    approve(scratch, "G1", TRUE);
    second->approval_id = expect_choice(scratch, "G1");
    approve(scratch, "G2", TRUE);
    first->approval_id = expect_choice(scratch, "G2");
    g_assert_true(qc_db_start_run(scratch->db, first, NULL));

    g_assert_false(qc_db_start_run(scratch->db, second, &error));
    g_assert_nonnull(strstr(error->message, "another approved sample"));
    g_clear_error(&error);
    second->approval_id = 0;
    g_assert_false(qc_db_start_run(scratch->db, second, NULL));
    second->approval_id = first->approval_id;
    g_assert_true(qc_db_start_run(scratch->db, second, NULL));
}

static gint64
run_with_meter(Scratch *scratch, gboolean overdue)
{
    g_autoptr(QcRun) run = scratch_new_run(scratch->lot, "1");
    QcUsedInstrument meter = {g_strdup("photometer"), g_strdup("bm7"), NULL, 1.02, -0.5,
                              g_strdup("2026-01-31"), overdue};

    g_ptr_array_add(run->instruments, g_memdup2(&meter, sizeof meter));
    g_ptr_array_add(run->warnings, g_strdup("short warm-up"));
    g_assert_true(qc_db_start_run(scratch->db, run, NULL));
    scratch_finish(scratch->db, run, QC_VERDICT_PASS);
    return run->id;
}

static void
test_instrument_that_falls_due_is_listed_again(Scratch *scratch, gconstpointer data)
{
    run_with_meter(scratch, FALSE);
    run_with_meter(scratch, TRUE);

    g_autoptr(QcRun) run = qc_db_get_run(scratch->db, run_with_meter(scratch, TRUE), NULL);
    g_autoptr(QcLotEvidence) evidence = qc_db_get_evidence(scratch->db, scratch->lot, NULL);

    g_assert_cmpuint(run->instruments->len, ==, 1);
    g_assert_cmpuint(evidence->instruments->len, ==, 2);
    g_assert_cmpuint(evidence->warnings->len, ==, 1);

    const QcUsedInstrument *meter = run->instruments->pdata[0];
    g_autofree char *in_date = qc_lot_instrument_describe_overdue(evidence->instruments->pdata[0]);
    g_autofree char *overdue = qc_lot_instrument_describe_overdue(evidence->instruments->pdata[1]);
    g_autofree char *warning = qc_lot_warning_describe(evidence->warnings->pdata[0]);

    g_assert_cmpfloat(meter->gain, ==, 1.02);
    g_assert_cmpfloat(meter->offset, ==, -0.5);
    g_assert_null(in_date);
    g_assert_cmpstr(overdue, ==, "photometer (bm7), due 2026-01-31, used in 2 attempts");
    g_assert_cmpstr(warning, ==, "short warm-up (3 attempts)");
    g_assert_cmpint(scratch_select_int(scratch->path, "SELECT count(*) FROM setups"), ==, 2);
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    scratch_add_test("/sample/kinds-stay-apart", test_real_sample_is_not_for_a_simulated_lot, NULL);
    scratch_add_test("/sample/one-for-a-lot", test_lot_refuses_a_run_with_another_sample, NULL);
    scratch_add_test("/setup/falls-due", test_instrument_that_falls_due_is_listed_again, NULL);
    return g_test_run();
}
