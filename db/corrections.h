/* Mistakes in a lot's record that were put right, each with a reason. */
#pragma once

#include "db/db.h"

typedef enum {
    QC_CORRECTION_DETAIL,
    QC_CORRECTION_SERIAL,
    QC_CORRECTION_WITHDRAWAL,
    QC_CORRECTION_CANCELLATION,
} QcCorrectionKind;

extern const char *const qc_correction_names[];

/* One that was read back owns its strings. */
typedef struct {
    QcCorrectionKind kind;
    const char *subject;   /* the detail's name, or the unit's serial; NULL in a cancellation */
    const char *old_value; /* of a detail or a serial; NULL is not known */
    const char *new_value;
    const char *reason;
    const char *recorded_by;
    const char *approved_by; /* the supervisor who gave the PIN, or NULL */
    gint64 recorded_at;
} QcCorrection;

/* These write in the caller's transaction. @run_id is the last of a withdrawn unit, or else 0.
 * Returns the correction's id, or 0. */
gint64 qc_db_add_correction(QcDb *db, gint64 lot_id, const QcCorrection *correction, gint64 run_id,
                            GError **error);
/* Makes a run the next attempt of @serial. */
gboolean qc_db_move_run(QcDb *db, gint64 lot_id, gint64 correction_id, gint64 run_id,
                        const char *serial, GError **error);

/* QcCorrection, oldest first. */
GPtrArray *qc_db_list_corrections(QcDb *db, gint64 lot_id, GError **error);

/* "Withdrawn unit". */
const char *qc_correction_get_title(const QcCorrection *correction);
/* "0007: dropped on the floor (kim, approved by lee)". The caller frees it. */
char *qc_correction_describe(const QcCorrection *correction);
