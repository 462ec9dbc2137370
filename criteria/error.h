/* The one error domain. The code says whose fault it is, which decides verdicts and exit codes. */
#pragma once

#include <gio/gio.h>

#define QC_ERROR (qc_error_quark())

/* A stop on request is G_IO_ERROR_CANCELLED, as GCancellable reports it. */
typedef enum {
    QC_ERROR_INPUT,      /* what the user typed or a file holds; nothing was changed */
    QC_ERROR_STATION,    /* the bench, an instrument or a link; never the module's fault */
    QC_ERROR_STORAGE,    /* the database or an output file could not be read or written */
    QC_ERROR_NO_ANSWER,  /* the bench works, but the module did not answer as its controller must */
    QC_ERROR_UNREADABLE, /* the bench cannot make sense of this readback; the step is not run */
    QC_ERROR_RANGE,      /* a meter that works cannot give this reading: too high, low or fine */
} QcError;

GQuark qc_error_quark(void);

/* Sets @error and returns FALSE, so that a failure is one statement. */
gboolean qc_fail(GError **error, QcError code, const char *format, ...) G_GNUC_PRINTF(3, 4);
