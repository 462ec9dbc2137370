/* `lcdqc`: the commands that neither draw, export nor serve. */
#include <errno.h>
#include <stdlib.h>
#include <sys/auxv.h>
#include <unistd.h>

#include "station/cli/catalogue.h"
#include "station/cli/program.h"

#define COMPANION "lcdqc-full"

const QcCommand *const qc_program_commands[] = {
    qc_part_commands,
    qc_plan_commands,
    qc_lot_commands,
    qc_lot_life_commands,
    qc_correct_commands,
    qc_import_commands,
    qc_grade_commands,
    qc_test_commands,
    qc_bench_commands,
    qc_golden_commands,
    qc_trial_commands,
    qc_operator_commands,
    qc_audit_commands,
    qc_db_commands,
    qc_void_commands,
    qc_trace_commands,
    NULL,
};

/* Follows links to the program. Unlike /proc/self/exe, this works in a bare chroot. */
static char *
get_own_folder(void)
{
    const char *started = GSIZE_TO_POINTER(getauxval(AT_EXECFN));
    g_autofree char *own = started != NULL ? realpath(started, NULL) : NULL;

    return own != NULL ? g_path_get_dirname(own) : g_strdup(QC_BINDIR);
}

/* In the build folder the two programs lie side by side. An installed tree may have been moved. */
static char *
find_companion(void)
{
    g_autofree char *folder = get_own_folder();
    g_autofree char *beside = g_build_filename(folder, COMPANION, NULL);

    if (g_file_test(beside, G_FILE_TEST_EXISTS))
        return g_steal_pointer(&beside);
    return g_canonicalize_filename(QC_PRIVATE_DIR_FROM_BINDIR "/" COMPANION, folder);
}

gboolean
qc_program_take_or_hand_over(char **argv, GError **error)
{
    g_auto(GStrv) words = g_strdupv(argv);
    g_autofree char *companion = NULL;

    if (qc_catalogue_take_command(words) != NULL)
        return TRUE;
    companion = find_companion();
    execv(companion, argv);
    return qc_fail(error, QC_ERROR_STATION,
                   "%s: this part of lcdqc cannot be started: %s; install or build lcdqc again",
                   companion, g_strerror(errno));
}
