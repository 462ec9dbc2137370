#include "station/diagnosis/diagnosis.h"
#include "tests/fixtures/controllers/rig.h"

#define TFT_PIXELS (240 * 320)

static Rig *
start(const char *part, QcBusMode mode, const char *faults, QcSimGramFormat format)
{
    Rig *rig = rig_new(part, mode, TRUE, faults);

    qc_sim_set_call_cost(rig->sim, 0);
    qc_sim_set_gram_format(rig->sim, format);
    rig_init(rig);
    return rig;
}

static Rig *
start_tft(const char *faults, QcSimGramFormat format)
{
    return start(RIG_TFT, QC_BUS_8080, faults, format);
}

static void
expect_memory(Rig *rig, const char *memory, const char *expected)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *found = NULL;

    qc_diagnose_memory(rig->display, memory, &found, NULL, &error);
    g_assert_no_error(error);
    g_assert_cmpstr(found, ==, expected);
}

static void
test_a_good_sed1530_passes_and_still_shows(void)
{
    for (QcBusMode mode = QC_BUS_8080; mode <= QC_BUS_6800; mode++) {
        g_autoptr(Rig) rig = start(RIG_DOT_MATRIX, mode, NULL, 0);
        g_autoptr(QcPicture) picture = rig_draw_noise(rig, 1);
        g_autofree char *found = NULL;

        expect_memory(rig, "ram", NULL);
        g_assert_true(qc_diagnose_status(rig->display, &found, NULL, NULL));
        g_assert_cmpstr(found, ==, NULL);
        rig_show(rig, picture);
        rig_assert_shows(rig, picture);
        rig_assert_no_violations(rig);
    }
}

static void
test_finds_a_status_that_does_not_follow(void)
{
    g_autoptr(Rig) rig = start(RIG_DOT_MATRIX, QC_BUS_8080, NULL, 0);
    g_autofree char *found = NULL;

    rig->view = RIG_VIEW_ALL_LOW;
    g_assert_true(qc_diagnose_status(rig->display, &found, NULL, NULL));
    g_assert_cmpstr(found, ==,
                    "the status's off bit, with the display off, reads 0 instead of 1; "
                    "the status's ADC bit, with the columns mirrored, reads 0 instead of 1");
}

static void
test_names_a_bad_ram_cell(void)
{
    g_autoptr(Rig) rig = start(RIG_DOT_MATRIX, QC_BUS_6800, "ram-bit:1055,7", 0);

    expect_memory(rig, "ram", "RAM address 0x41F bit 7 reads 1 where 0 was written");
}

static void
test_reads_gram_in_every_known_format(void)
{
    for (QcSimGramFormat format = 0; format < QC_SIM_GRAM_UNKNOWN; format++) {
        g_autoptr(Rig) good = start_tft(NULL, format);
        g_autofree char *found = NULL;

        g_assert_true(qc_diagnose_pins(good->display, good->part, &found, NULL, NULL));
        g_assert_cmpstr(found, ==, NULL);
        good->n_calls = 0;
        expect_memory(good, "gram", NULL);
        g_test_message("format %d: %d calls", format, good->n_calls);
        if (format == QC_SIM_GRAM_RGB565)
            g_assert_cmpint(good->n_calls, <, 13 * TFT_PIXELS);
        rig_assert_no_violations(good);
    }
}

static void
test_names_a_bad_pixel(void)
{
    g_autoptr(Rig) under_the_probe = start_tft("ram-bit:1,0", QC_SIM_GRAM_RGB565);
    g_autoptr(Rig) last = start_tft("ram-bit:76799,15", QC_SIM_GRAM_RGB666_PACKED);

    expect_memory(under_the_probe, "gram", "GRAM address 0x01 bit 0 reads 1 where 0 was written");
    expect_memory(last, "gram", "GRAM address 0x12BFF bit 15 reads 1 where 0 was written");
}

static void
test_an_unknown_format_is_no_defect(void)
{
    g_autoptr(Rig) rig = start_tft(NULL, QC_SIM_GRAM_UNKNOWN);
    g_autoptr(QcPicture) picture = rig_draw_noise(rig, 1);
    g_autoptr(GError) of_gram = NULL;
    g_autoptr(GError) of_pins = NULL;
    g_autofree char *found = NULL;

    g_assert_false(qc_diagnose_memory(rig->display, "gram", &found, NULL, &of_gram));
    g_assert_error(of_gram, QC_ERROR, QC_ERROR_UNREADABLE);
    g_assert_false(qc_diagnose_pins(rig->display, rig->part, &found, NULL, &of_pins));
    g_assert_error(of_pins, QC_ERROR, QC_ERROR_UNREADABLE);
    expect_memory(rig, "registers", NULL);
    rig_show(rig, picture);
    rig_assert_shows(rig, picture);
    rig_assert_no_violations(rig);
}

static void
test_a_stuck_pin_is_a_fault_in_every_format(void)
{
    for (QcSimGramFormat format = 0; format < QC_SIM_N_GRAM_FORMATS; format++) {
        g_autoptr(Rig) rig = start_tft("stuck-high:DB12", format);
        g_autofree char *found = NULL;

        g_assert_true(qc_diagnose_pins(rig->display, rig->part, &found, NULL, NULL));
        g_assert_cmpstr(found, ==, "DB12 (pin 19) is stuck high");
    }
}

static void
test_finds_a_register_that_does_not_hold(void)
{
    g_autoptr(Rig) rig = start_tft(NULL, QC_SIM_GRAM_RGB565);

    rig->view = RIG_VIEW_ALL_HIGH;
    expect_memory(rig, "registers", "register address 0x03 bit 0 reads 1 where 0 was written");
}

static void
test_checks_the_identity(void)
{
    static const char *const cases[][2] = {
        {NULL, NULL},
        {"open:LCM_ID", "the LCM_ID pin reads 1 instead of 0"},
        {"wrong-id",
         "the LCM_ID pin reads 1 instead of 0; the chip ID in R67h reads 0x75 instead of 0x47"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Rig) rig = start_tft(cases[i][0], QC_SIM_GRAM_RGB565);
        g_autofree char *found = NULL;

        g_assert_true(qc_diagnose_identity(rig->display, &found, NULL, NULL));
        g_assert_cmpstr(found, ==, cases[i][1]);
        rig_assert_no_violations(rig);
    }
}

static void
test_lost_lines_are_no_defect(void)
{
    g_autoptr(Rig) rig = start_tft(NULL, QC_SIM_GRAM_RGB565);
    g_autoptr(GError) error = NULL;
    g_autofree char *found = NULL;

    rig->fail_at_read = rig->n_reads + 1000;
    g_assert_false(qc_diagnose_memory(rig->display, "gram", &found, NULL, &error));
    g_assert_error(error, QC_ERROR, QC_ERROR_STATION);
    g_assert_null(found);
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/sed1530/a-good-one-passes", test_a_good_sed1530_passes_and_still_shows);
    g_test_add_func("/sed1530/status-does-not-follow", test_finds_a_status_that_does_not_follow);
    g_test_add_func("/sed1530/names-a-bad-cell", test_names_a_bad_ram_cell);
    g_test_add_func("/hx8347a/every-known-format", test_reads_gram_in_every_known_format);
    g_test_add_func("/hx8347a/names-a-bad-pixel", test_names_a_bad_pixel);
    g_test_add_func("/hx8347a/unknown-format", test_an_unknown_format_is_no_defect);
    g_test_add_func("/hx8347a/stuck-pin-in-every-format",
                    test_a_stuck_pin_is_a_fault_in_every_format);
    g_test_add_func("/hx8347a/register-does-not-hold", test_finds_a_register_that_does_not_hold);
    g_test_add_func("/hx8347a/identity", test_checks_the_identity);
    g_test_add_func("/hx8347a/lost-lines-are-no-defect", test_lost_lines_are_no_defect);
    return g_test_run();
}
