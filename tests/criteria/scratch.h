/* A folder for the files that tests write. G_TEST_OPTION_ISOLATE_DIRS would do, but it leaks by
 * design, which LeakSanitizer reports. */
#pragma once

#include <glib/gstdio.h>

static char *scratch_folder;

/* Returns the file's path, which the caller frees. @length is -1 for a string. */
static inline char *
write_scratch_file(const char *name, const char *bytes, gssize length)
{
    char *path = g_build_filename(scratch_folder, name, NULL);

    g_assert_true(g_file_set_contents(path, bytes, length, NULL));
    return path;
}

static inline int
run_tests_with_scratch_folder(void)
{
    g_autoptr(GDir) listing = NULL;
    const char *name;
    int status;

    scratch_folder = g_dir_make_tmp("lcdqc-XXXXXX", NULL);
    g_assert_nonnull(scratch_folder);
    status = g_test_run();
    listing = g_dir_open(scratch_folder, 0, NULL);
    while ((name = g_dir_read_name(listing)) != NULL) {
        g_autofree char *path = g_build_filename(scratch_folder, name, NULL);

        g_remove(path);
    }
    g_rmdir(scratch_folder);
    g_free(scratch_folder);
    return status;
}
