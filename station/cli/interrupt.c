#include "station/cli/interrupt.h"

#include <glib-unix.h>

/* The engine blocks the main thread, so the signals are dispatched in a thread of their own. */
struct QcInterrupt {
    GCancellable *cancellable;
    GMainContext *context;
    GThread *thread;
    int finished;
};

static gboolean
cancel(gpointer cancellable)
{
    g_cancellable_cancel(cancellable);
    return G_SOURCE_CONTINUE;
}

static gpointer
dispatch_signals(gpointer data)
{
    QcInterrupt *interrupt = data;

    while (!g_atomic_int_get(&interrupt->finished))
        g_main_context_iteration(interrupt->context, TRUE);
    return NULL;
}

QcInterrupt *
qc_interrupt_new(void)
{
    static const int signals[] = {SIGINT, SIGTERM, SIGHUP};
    QcInterrupt *interrupt = g_new0(QcInterrupt, 1);

    interrupt->cancellable = g_cancellable_new();
    interrupt->context = g_main_context_new();
    for (gsize i = 0; i < G_N_ELEMENTS(signals); i++) {
        g_autoptr(GSource) source = g_unix_signal_source_new(signals[i]);

        g_source_set_callback(source, cancel, interrupt->cancellable, NULL);
        g_source_attach(source, interrupt->context);
    }
    interrupt->thread = g_thread_new("signals", dispatch_signals, interrupt);
    return interrupt;
}

void
qc_interrupt_free(QcInterrupt *interrupt)
{
    g_atomic_int_set(&interrupt->finished, TRUE);
    g_main_context_wakeup(interrupt->context);
    g_thread_join(interrupt->thread);
    g_main_context_unref(interrupt->context);
    g_object_unref(interrupt->cancellable);
    g_free(interrupt);
}

GCancellable *
qc_interrupt_get_cancellable(QcInterrupt *interrupt)
{
    return interrupt->cancellable;
}
