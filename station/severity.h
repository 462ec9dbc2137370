/* The severity that a supplier's history gives a lot. It is fixed when the lot's first unit starts.
 * qc_db_list_standings() lists every supplier and part. */
#pragma once

#include "db/history.h"
#include "station/authority.h"

/* What a lot would get if it were opened now. QC_CLASS_NONE is unused in the arrays. */
typedef struct {
    QcSwitchStanding *standing;
    QcSeverity severity[QC_N_CLASSES];
    char *reasons[QC_N_CLASSES];
    gboolean offered; /* in some class, reduced inspection awaits a supervisor's consent */
    char *refusal;    /* why no lot can be opened, with the way out; else NULL */
} QcSeverityPreview;

void qc_severity_preview_free(QcSeverityPreview *preview);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(QcSeverityPreview, qc_severity_preview_free)

/* For a supplier as typed, on the station's kind of bench. @scheme is as in qc_db_get_standing().
 */
QcSwitchStanding *qc_severity_get_standing(QcStation *station, const char *supplier,
                                           const char *part_number, const QcScheme *scheme,
                                           GError **error);

/* For the station's kind of bench. Stores nothing. */
QcSeverityPreview *qc_severity_preview(QcStation *station, const char *supplier,
                                       const char *part_number, const QcScheme *scheme,
                                       gboolean resubmitted, GError **error);
/* The same, and looks @plan up again at those severities. A refusal is an input error. */
QcSeverityPreview *qc_severity_apply(QcStation *station, const char *supplier,
                                     const char *part_number, gboolean resubmitted, QcPlan *plan,
                                     GError **error);

/* Looks the plan of @lot up again at the severities that its supplier has now, and gives it the
 * reasons. Stores nothing. Discontinued inspection is an input error. */
gboolean qc_severity_assign(QcDb *db, QcLot *lot, const char *part_number, GError **error);

/* The same, and stores any change, if @lot has no unit yet and is undecided. Sets @refusal, for the
 * caller to free, where it cannot be started because inspection is discontinued. */
gboolean qc_severity_follow_history(QcDb *db, QcLot *lot, char **refusal, GError **error);
