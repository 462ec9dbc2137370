/* Precompiled for every library, since parsing GLib is most of the time that a file takes to build.
 * Each file still includes what it uses: .ci/lint parses it without this. */
#include <gio/gio.h>
