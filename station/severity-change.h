/* A supervisor's say in a supplier's severity. */
#pragma once

#include "station/severity.h"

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
