/* The severity of a supplier's next lot, and a supervisor's say in it. qc_db_list_standings() lists
 * every supplier and part. */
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

/* For the station's kind of bench. Stores nothing. */
QcSeverityPreview *qc_severity_preview(QcStation *station, const char *supplier,
                                       const char *part_number, const QcScheme *scheme,
                                       gboolean resubmitted, GError **error);
/* The same, and looks @plan up again at those severities. A refusal is an input error. */
QcSeverityPreview *qc_severity_apply(QcStation *station, const char *supplier,
                                     const char *part_number, gboolean resubmitted, QcPlan *plan,
                                     GError **error);

/* For lot.c, inside the transactions that open and close a lot. @chosen_by approved a plan other
 * than the part's, or is NULL. */
gboolean qc_severity_assign(QcStation *station, QcLot *lot, const QcPart *part,
                            const char *chosen_by, GError **error);
gboolean qc_severity_record_closing(QcDb *db, const QcLot *lot, const QcLotProgress *progress,
                                    GError **error);

typedef struct {
    QcSwitchKind act; /* QC_SWITCH_CONSENT or one after it */
    const char *supplier;
    const char *part;     /* a number that has a history, a shipped number or a file */
    QcClass defect_class; /* QC_CLASS_NONE for every class that the act is open to */
    const char *reason;
} QcSeverityChange;

/* Whether @change would act on the class @c of @standing. */
gboolean qc_severity_change_applies(const QcSeverityChange *change,
                                    const QcSwitchStanding *standing, QcClass c);
/* An act that is open to no class is an input error. Lets a client refuse before it asks for a PIN.
 */
gboolean qc_severity_check_change(QcStation *station, const QcSeverityChange *change,
                                  GError **error);
/* Durable. Returns the new standing. */
QcSwitchStanding *qc_severity_change(QcStation *station, const QcSeverityChange *change,
                                     const QcCredentials *credentials, GError **error);

/* QcSwitchStanding: those of one supplier, on either kind of bench. @part may be NULL, or as in
 * QcSeverityChange. Finding none is an input error. */
GPtrArray *qc_severity_find_standings(QcStation *station, const char *supplier, const char *part,
                                      GError **error);
