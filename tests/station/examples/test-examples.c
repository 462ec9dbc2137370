/* The bench files in docs/examples. Nothing here opens a bench, so no device is touched. */
#include "station/sequence.h"

typedef struct {
    const char *file;
    const char *part;
    gboolean fits;
} Case;

static const Case cases[] = {
    {"character.yaml", "PYC2002D2W-SYL", TRUE},    {"character.yaml", "C162EXBSYLY6WT", TRUE},
    {"character.yaml", "PC2004LRU-AWT-H-Q", TRUE}, {"character.yaml", "PT0322432T-A601", FALSE},
    {"dot-matrix.yaml", "PG9732LRS", TRUE},        {"dot-matrix.yaml", "C162EXBSYLY6WT", FALSE},
    {"tft.yaml", "PT0322432T-A601", TRUE},         {"tft.yaml", "PG9732LRS", FALSE},
};

static void
assert_no_role_missing(QcBench *bench, const QcPart *part)
{
    for (guint i = 0; i < part->steps->len; i++) {
        const QcStepSpec *step = g_ptr_array_index(part->steps, i);

        for (const QcRole *role = qc_sequence_get_roles(step->kind); *role != QC_N_ROLES; role++) {
            if (qc_bench_get_instrument(bench, *role) == NULL)
                g_test_fail_printf("%s needs the %s", step->name, qc_role_names[*role]);
        }
    }
}

static void
test_example(gconstpointer data)
{
    const Case *example = data;
    g_autofree char *path = g_build_filename(EXAMPLES, example->file, NULL);
    g_autoptr(GError) error = NULL;
    g_autoptr(QcPart) part = qc_part_load(example->part, NULL);
    g_autoptr(QcBench) bench = qc_bench_load(path, &error);

    g_assert_no_error(error);
    g_assert_nonnull(part);
    qc_sequence_check_bench(bench, part, NULL, &error);
    if (example->fits) {
        g_assert_no_error(error);
        assert_no_role_missing(bench, part);
    } else {
        g_assert_error(error, QC_ERROR, QC_ERROR_INPUT);
    }
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *name = g_strdup_printf("/examples/%s/%s/%s", cases[i].file,
                                                cases[i].fits ? "fits" : "refuses", cases[i].part);

        g_test_add_data_func(name, &cases[i], test_example);
    }
    return g_test_run();
}
