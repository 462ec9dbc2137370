/* A check's marks while it is answered again. An answer can complete those that are on record, and
 * add others. It cannot take one away or make it less. */
#pragma once

#include "db/runs.h"
#include "station/client.h"

typedef struct {
    const QcStep *step; /* as it is on record */
    GPtrArray *marks;   /* QcFinding: those of @step come first */
    GPtrArray *open;    /* those of them that no answer has given again yet */
    gboolean given;     /* an answer has given any mark */
} QcRecordedMarks;

gboolean qc_recorded_marks_read(QcRecordedMarks *recorded, QcDb *db, const QcStep *step,
                                GError **error);
void qc_recorded_marks_clear(QcRecordedMarks *recorded);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(QcRecordedMarks, qc_recorded_marks_clear)

/* Completes the marks that @answer gives again, and leaves only its new ones in it. */
void qc_recorded_marks_take(QcRecordedMarks *recorded, QcAnswer *answer);

/* Refuses a new mark that may be a recorded one with other figures. With @wants_figures, it also
 * refuses to pass over a mark that awaits one. */
gboolean qc_recorded_marks_check(const QcRecordedMarks *recorded, gboolean wants_figures,
                                 GError **error);

/* A sentence to add to a question, or NULL if nothing is on record. The caller frees it. */
char *qc_recorded_marks_describe(const QcRecordedMarks *recorded);
