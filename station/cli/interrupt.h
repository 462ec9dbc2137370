/* Turns SIGINT, SIGTERM and SIGHUP into a cancellation, so that the engine can reach the safe
 * state. */
#pragma once

#include <gio/gio.h>

typedef struct QcInterrupt QcInterrupt;

QcInterrupt *qc_interrupt_new(void);
void qc_interrupt_free(QcInterrupt *interrupt);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(QcInterrupt, qc_interrupt_free)

/* Owned by @interrupt. */
GCancellable *qc_interrupt_get_cancellable(QcInterrupt *interrupt);
