/* Texts of a part that differ from the known one, and who approved them. */
#pragma once

#include "db/lots.h"

/* Owns all that it points to. */
typedef struct {
    char *reference;    /* "the shipped text, revision 3" */
    GStrv differences;  /* never empty */
    gint64 approval_id; /* or 0 */
    char *approved_by;  /* NULL without an approval, and for a text in use before the upgrade */
} QcCriteriaChange;

void qc_criteria_change_free(QcCriteriaChange *change);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(QcCriteriaChange, qc_criteria_change_free)

/* "Differs from the shipped text, revision 3; approved by kim". The caller frees it. */
char *qc_criteria_change_describe(const QcCriteriaChange *change);

/* Of the stored texts, oldest first. The caller frees them. */
GStrv qc_db_list_part_numbers(QcDb *db, GError **error);
/* Sets @reference, for the caller to free, to the stored text that a file of this number and
 * revision has to agree with, or to NULL if the number is new. */
gboolean qc_db_get_reference_part(QcDb *db, const char *number, const char *revision,
                                  QcPart **reference, GError **error);
/* Sets @id to 0 if this very text has none. */
gboolean qc_db_find_part_approval(QcDb *db, const QcPart *part, gint64 *id, GError **error);
/* Durable. Returns its id, or 0. */
gint64 qc_db_add_part_approval(QcDb *db, const QcPart *part, const char *approved_by,
                               GError **error);

gboolean qc_db_add_criteria_change(QcDb *db, gint64 lot_id, const QcCriteriaChange *change,
                                   GError **error);
/* Sets @change, for the caller to free, or to NULL if the lot has none. */
gboolean qc_db_get_criteria_change(QcDb *db, gint64 lot_id, QcCriteriaChange **change,
                                   GError **error);
