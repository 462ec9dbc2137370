/* Precompiled for every library, since parsing GLib is most of the time that a file takes to build.
 * Each file still includes what it uses. */
#include <gio/gio.h>
