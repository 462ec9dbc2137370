/* Stored findings, with their rulings and photos. They are stored and read with their step. */
#pragma once

#include "criteria/defects/grade.h"
#include "db/db.h"

#define QC_MAX_PHOTO_BYTES (10 << 20)

/* Owns all that it points to. */
typedef struct {
    QcFinding *finding; /* one that was read from the database comes without its photos */
    QcRuling ruling;
    GArray *photo_numbers; /* gint64, for qc_db_get_photo(); filled in when it is stored */
} QcGradedFinding;

/* An array that owns the QcGradedFinding put into it. */
GPtrArray *qc_graded_findings_new(void);
/* Adds copies. */
void qc_graded_findings_add(GPtrArray *graded, const QcFinding *finding, const QcRuling *ruling);

/* Whether @breach is the ruling of one of them. */
gboolean qc_graded_findings_tell_of(const GPtrArray *graded, const QcRuling *breach);
/* "12, 13", or NULL without photos. The caller frees it. */
char *qc_graded_finding_list_photos(const QcGradedFinding *graded);

/* An array that owns the QcRuling put into it. */
GArray *qc_breaches_new(void);
/* Adds a copy. */
void qc_breaches_add(GArray *breaches, const QcRuling *breach);

/* "jpg" or "png", by the file's first bytes. Anything else, or more than QC_MAX_PHOTO_BYTES, is an
 * input error. */
const char *qc_photo_get_extension(GBytes *photo, GError **error);

/* An unknown number is an input error. */
GBytes *qc_db_get_photo(QcDb *db, gint64 number, GError **error);

/* Sets the number of a run's defects for each class that has any. */
gboolean qc_db_count_defects(QcDb *db, gint64 run_id, int defects[QC_N_CLASSES], GError **error);

/* Sets @run_id to the unit's attempt whose pending checks can be answered, or to 0. */
gboolean qc_db_find_run_to_answer(QcDb *db, gint64 lot_id, const char *serial, gint64 *run_id,
                                  GError **error);

/* For db/runs.c, within its transaction or snapshot. */
gboolean qc_db_add_findings(QcDb *db, gint64 step_id, GPtrArray *graded, const GArray *breaches,
                            GError **error);
gboolean qc_db_read_findings(QcDb *db, gint64 step_id, GPtrArray *graded, GArray *breaches,
                             GError **error);
