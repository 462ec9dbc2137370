#include "station/diagnosis/diagnosis.h"
#include "tests/fixtures/controllers/rig.h"

typedef struct {
    const char *name;
    const char *part;
    QcBusMode mode;
    RigView view;
    const char *unseen; /* faults that leave a strap at the level which this bus needs */
} Bench;

static const Bench benches[] = {
    {"sed1530-8080/direct", RIG_DOT_MATRIX, QC_BUS_8080, RIG_VIEW_PINS, "open:C86"},
    {"sed1530-6800/direct", RIG_DOT_MATRIX, QC_BUS_6800, RIG_VIEW_PINS, ""},
    {"hx8347a/direct", RIG_TFT, QC_BUS_8080, RIG_VIEW_PINS, ""},
    {"sed1530-8080/translated", RIG_DOT_MATRIX, QC_BUS_8080, RIG_VIEW_TRANSLATED,
     "open:C86 stuck-low:C86 stuck-high:P/S"},
    {"sed1530-6800/translated", RIG_DOT_MATRIX, QC_BUS_6800, RIG_VIEW_TRANSLATED,
     "stuck-high:C86 stuck-high:P/S"},
    {"hx8347a/translated", RIG_TFT, QC_BUS_8080, RIG_VIEW_TRANSLATED, ""},
};

static Rig *
open_bench(const Bench *bench, const char *fault)
{
    Rig *rig = rig_new(bench->part, bench->mode, TRUE, fault);

    rig->view = bench->view;
    return rig;
}

/* As in a run, where init has had its try first. */
static char *
diagnose(Rig *rig)
{
    g_autoptr(GError) error = NULL;
    char *found = NULL;

    qc_display_init(rig->display, NULL, NULL);
    qc_diagnose_pins(rig->display, rig->part, &found, NULL, &error);
    g_assert_no_error(error);
    return found;
}

static char *
diagnose_fault(const Bench *bench, const char *fault)
{
    g_autoptr(Rig) rig = open_bench(bench, fault);
    char *found = diagnose(rig);

    g_test_message("%s: %s", fault, found != NULL ? found : "passes");
    return found;
}

/* The driven pins, in connector order. */
static GPtrArray *
list_pins(const Rig *rig, QcLineMask lines)
{
    GPtrArray *pins = g_ptr_array_new();

    for (guint i = 0; i < rig->part->pins->len; i++) {
        QcPin *pin = g_ptr_array_index(rig->part->pins, i);

        for (int line = 0; line < rig->tap.layout.n_lines; line++) {
            if ((lines >> line & 1) != 0 && g_str_equal(rig->tap.layout.pins[line], pin->name))
                g_ptr_array_add(pins, pin);
        }
    }
    return pins;
}

static void
expect_single(const Bench *bench, const QcPin *pin, const char *kind)
{
    g_autofree char *fault = g_strdup_printf("%s:%s", kind, pin->name);
    g_autofree char *found = diagnose_fault(bench, fault);
    g_autofree char *state = g_strdelimit(g_strdup(kind), "-", ' ');
    g_autofree char *subject = g_strdup_printf("%s (pin %d)", pin->name, pin->number);
    g_autofree char *exact = g_strdup_printf("%s is %s", subject, state);
    gboolean is_open = g_str_equal(kind, "open");

    if (strstr(bench->unseen, fault) != NULL) {
        g_assert_cmpstr(found, ==, NULL);
    } else if (bench->view == RIG_VIEW_PINS && (!is_open || pin->name[0] == 'D')) {
        g_assert_cmpstr(found, ==, exact);
    } else if (found == NULL || strstr(found, subject) == NULL || strchr(found, ';') != NULL ||
               strstr(found, is_open ? "open" : "stuck") == NULL) {
        g_test_fail_printf("%s is not among the causes offered", fault);
    }
}

static void
test_names_stuck_and_open_pins(gconstpointer bench)
{
    static const char *const kinds[] = {"stuck-low", "stuck-high", "open"};
    g_autoptr(Rig) rig = open_bench(bench, NULL);
    g_autoptr(GPtrArray) pins = list_pins(rig, ~rig->tap.layout.groups[QC_GROUP_SENSE]);

    g_assert_cmpuint(pins->len, >=, 16);
    for (guint i = 0; i < pins->len; i++) {
        for (gsize j = 0; j < G_N_ELEMENTS(kinds); j++)
            expect_single(bench, g_ptr_array_index(pins, i), kinds[j]);
    }
}

/* Behind a translator, only data pins of one byte can be told apart. Three neighbours of each pin
 * are tried, or with "-m slow" all. */
static void
test_names_bridges(gconstpointer data)
{
    const Bench *bench = data;
    g_autoptr(Rig) rig = open_bench(bench, NULL);
    const QcLineMask *groups = rig->tap.layout.groups;
    g_autoptr(GPtrArray) pins = list_pins(
        rig, bench->view == RIG_VIEW_PINS ? ~groups[QC_GROUP_SENSE] : groups[QC_GROUP_DATA]);

    for (guint i = 0; i < pins->len; i++) {
        for (guint j = i + 1; j < pins->len && (j <= i + 3 || g_test_slow()); j++) {
            const QcPin *a = g_ptr_array_index(pins, i);
            const QcPin *b = g_ptr_array_index(pins, j);
            g_autofree char *fault = g_strdup_printf("bridge:%s,%s", a->name, b->name);
            g_autofree char *found = diagnose_fault(bench, fault);
            g_autofree char *expected = g_strdup_printf("%s (pin %d) and %s (pin %d) are bridged",
                                                        a->name, a->number, b->name, b->number);

            if (bench->view == RIG_VIEW_PINS || i / 8 == j / 8)
                g_assert_cmpstr(found, ==, expected);
            else
                g_assert_nonnull(found);
        }
    }
}

static void
test_passes_a_good_module_and_leaves_it_working(gconstpointer bench)
{
    g_autoptr(Rig) rig = open_bench(bench, NULL);
    g_autoptr(QcPicture) picture = rig_draw_noise(rig, 1);
    g_autofree char *found = NULL;

    qc_sim_set_call_cost(rig->sim, 0);
    found = diagnose(rig);
    g_assert_cmpstr(found, ==, NULL);
    rig_show(rig, picture);
    rig_assert_shows(rig, picture);
    rig_assert_no_violations(rig);
}

static void
test_blames_no_pin_for_a_bad_cell(gconstpointer bench)
{
    g_autofree char *found = diagnose_fault(bench, "ram-bit:0,0 ram-bit:3,7");

    g_assert_cmpstr(found, ==, NULL);
}

static void
add_for_each_bench(const char *name, GTestDataFunc test)
{
    for (gsize i = 0; i < G_N_ELEMENTS(benches); i++) {
        g_autofree char *path = g_strdup_printf("/pins/%s/%s", benches[i].name, name);

        g_test_add_data_func(path, &benches[i], test);
    }
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_set_nonfatal_assertions();
    add_for_each_bench("passes-a-good-module", test_passes_a_good_module_and_leaves_it_working);
    add_for_each_bench("blames-no-pin-for-a-bad-cell", test_blames_no_pin_for_a_bad_cell);
    add_for_each_bench("names-stuck-and-open-pins", test_names_stuck_and_open_pins);
    add_for_each_bench("names-bridges", test_names_bridges);
    return g_test_run();
}
