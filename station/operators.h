/* The list of named operators. Once it has a supervisor, changing it needs a supervisor's PIN. */
#pragma once

#include "db/people.h"
#include "station/authority.h"

typedef enum {
    QC_OPERATOR_ADD,            /* also brings back someone who is retired */
    QC_OPERATOR_ADD_SUPERVISOR, /* also promotes an operator */
    QC_OPERATOR_RETIRE,
    QC_OPERATOR_SET_PIN,
} QcOperatorChange;

/* @new_pin is for a new supervisor and for QC_OPERATOR_SET_PIN; otherwise NULL. */
gboolean qc_operator_change(QcStation *station, QcOperatorChange change, const char *name,
                            const char *new_pin, const QcCredentials *credentials, GError **error);

/* Fails with an input error if the station's operator is retired. One who is not listed is fine. */
gboolean qc_operator_check_active(QcStation *station, GError **error);
