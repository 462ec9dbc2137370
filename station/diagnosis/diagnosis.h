/* Readback tests that find and name a module's electrical faults. Each returns FALSE only on a
 * station error, a cancellation or QC_ERROR_UNREADABLE. Otherwise *@fault is NULL, or a sentence
 * that the caller frees. */
#pragma once

#include "fixtures/controllers/display.h"

/* Walking ones and zeros: "DB3 (pin 10) is stuck low". It also works on a module whose init failed,
 * and leaves a good module initialised. */
gboolean qc_diagnose_pins(QcDisplay *display, const QcPart *part, char **fault,
                          GCancellable *cancellable, GError **error);

/* Toggles what the status register reports, and checks that it follows. */
gboolean qc_diagnose_status(QcDisplay *display, char **fault, GCancellable *cancellable,
                            GError **error);

/* Reads the module's ID pin and the controller's ID. */
gboolean qc_diagnose_identity(QcDisplay *display, char **fault, GCancellable *cancellable,
                              GError **error);

/* A march test over all of one memory: "DDRAM address 0x14 bit 3 reads 0 where 1 was written". */
gboolean qc_diagnose_memory(QcDisplay *display, const char *memory, char **fault,
                            GCancellable *cancellable, GError **error);
