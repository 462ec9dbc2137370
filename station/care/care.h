/* What a check of the bench finds. Nothing in this folder prints. */
#pragma once

#include "fixtures/bench.h"

typedef enum {
    QC_CARE_OK,
    QC_CARE_SKIPPED, /* not checked; the text says what that would take */
    QC_CARE_WARNING, /* units can be tested, with a reservation */
    QC_CARE_FAULT,   /* the bench needs repair */
} QcCareLevel;

extern const char *const qc_care_level_names[];

typedef struct {
    QcCareLevel level;
    const char *topic; /* "file", "part", "instrument", "calibration", "supplies", "lines" */
    char *subject;     /* a step, an instrument or pins, by name; may be empty */
    char *text;
} QcCareFinding;

/* An array of QcCareFinding. */
GPtrArray *qc_care_findings_new(void);
/* @topic is static. */
void qc_care_add(GPtrArray *findings, QcCareLevel level, const char *topic, const char *subject,
                 const char *format, ...) G_GNUC_PRINTF(5, 6);
guint qc_care_count(const GPtrArray *findings, QcCareLevel level);

/* Opens the bench, and gives a simulated one an empty socket so that it has instruments. That is
 * the socket of *@socket_for, which the caller frees after qc_bench_unmount(). */
gboolean qc_care_open_idle(QcBench *bench, QcPart **socket_for, GError **error);
