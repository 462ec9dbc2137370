/* Usage: test-lot-model [FIRST_SEED COUNT]. docs/measurements.md says what it proves. */
#include <glib/gstdio.h>

#include "tests/model/model.h"

#define OTHER_STEPS \
    "^  - \\{kind: (?!power-up|init|supply-current|appearance|pattern, subject: all-).*\\n"
#define OTHER_LIMITS "^  backlight-vf:.*\\n( .*\\n)*"

static guint32 first_seed = 1;
static guint32 n_sequences = 400;

/* A shipped part with a short sequence, which leaves more time for more lots. */
static QcPart *
load_short_part(const char *path)
{
    g_autoptr(QcPart) shipped = qc_part_load("PC2004LRU-AWT-H-Q", NULL);
    g_autoptr(GRegex) others =
        g_regex_new(OTHER_STEPS "|" OTHER_LIMITS, G_REGEX_MULTILINE, 0, NULL);
    g_autofree char *text =
        g_regex_replace_literal(others, shipped->source.part_yaml, -1, 0, "", 0, NULL);
    g_autoptr(GError) error = NULL;
    QcPart *part;

    g_assert_true(g_file_set_contents(path, text, -1, NULL));
    part = qc_station_load_part(path, &error);
    g_assert_no_error(error);
    g_assert_no_errno(g_remove(path));
    return part;
}

static void
play_all(const char *db_path, const QcPart *part)
{
    g_autoptr(QcStation) station = qc_station_new(db_path, "sim", "inspector-1");

    for (guint32 i = 0; i < n_sequences && !g_test_failed(); i++) {
        g_autofree char *problem = play_sequence(station, part, first_seed + i);

        if (problem != NULL) {
            g_printerr("%s", problem);
            g_test_fail();
        }
    }
}

static void
test_no_sequence_bends_a_decision(void)
{
    static const char *const names[N_COUNTS] = {"first tests", "retests",  "stops",
                                                "kills",       "errors",   "answers",
                                                "accepted",    "rejected", "answered both ways"};
    g_autofree char *folder = g_dir_make_tmp("lcdqc-model-XXXXXX", NULL);
    g_autofree char *db_path = g_build_filename(folder, "qc.db", NULL);
    g_autofree char *part_path = g_build_filename(folder, "part.yaml", NULL);
    g_autoptr(QcPart) part = load_short_part(part_path);
    g_autoptr(GDir) files = NULL;
    const char *name;

    play_all(db_path, part);
    for (Count count = 0; count < N_COUNTS && !g_test_failed(); count++) {
        g_test_message("%s: %d", names[count], counts[count]);
        g_assert_cmpint(counts[count], >, n_sequences / 20);
    }
    files = g_dir_open(folder, 0, NULL);
    while ((name = g_dir_read_name(files)) != NULL) {
        g_autofree char *path = g_build_filename(folder, name, NULL);

        g_assert_no_errno(g_remove(path));
    }
    g_assert_no_errno(g_rmdir(folder));
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    if (argc == 3) {
        first_seed = (guint32)g_ascii_strtoull(argv[1], NULL, 10);
        n_sequences = (guint32)g_ascii_strtoull(argv[2], NULL, 10);
    }
    g_test_add_func("/model/no-sequence-bends-a-decision", test_no_sequence_bends_a_decision);
    return g_test_run();
}
