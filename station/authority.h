/* What only a supervisor may do. */
#pragma once

#include "station/station.h"

/* Who vouches for an act. */
typedef struct {
    const char *supervisor; /* NULL for the operator, if a supervisor, or else the only one */
    const char *pin;        /* may be NULL while no supervisor is set up */
} QcCredentials;

/* QcPerson, by name. */
GPtrArray *qc_authority_list_supervisors(QcStation *station, GError **error);

/* Whether a supervisor is set up, so that a client must ask for a PIN. */
gboolean qc_authority_needs_pin(QcStation *station, gboolean *needed, GError **error);

/* Returns the name to record as having approved @act ("void attempt 1 of 007"), for the caller to
 * free: the operator's while no supervisor is set up. A wrong or missing PIN is an input error. A
 * wrong try is stored, so call this outside any transaction. */
char *qc_authority_approve(QcStation *station, const QcCredentials *credentials, const char *act,
                           GError **error);

/* Sets *@supervisor to whose PIN qc_authority_approve() would check, for the caller to free, or to
 * NULL while it would check none. @name is as in QcCredentials. */
gboolean qc_authority_find_supervisor(QcStation *station, const char *name, char **supervisor,
                                      GError **error);

/* As qc_authority_approve(), but sets *@approver to NULL while no supervisor is set up. */
gboolean qc_authority_approve_by_pin(QcStation *station, const QcCredentials *credentials,
                                     const char *act, char **approver, GError **error);
