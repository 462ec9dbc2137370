#include <glib/gi18n.h>
#include <locale.h>
#include <signal.h>

#include "ui/application.h"

int
main(int argc, char **argv)
{
    g_autoptr(QcApplication) application = NULL;

    setlocale(LC_ALL, "");
    bindtextdomain(GETTEXT_PACKAGE, LOCALEDIR);
    bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");
    textdomain(GETTEXT_PACKAGE);
    /* A closed pipe or a file size limit must not end the process while a module is powered. */
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);

    application = qc_application_new();
    return g_application_run(G_APPLICATION(application), argc, argv);
}
