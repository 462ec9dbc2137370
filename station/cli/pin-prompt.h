/* Asks for PINs: without echo on a terminal, and otherwise one line of standard input each.
 *
 *     g_auto(QcTypedCredentials) typed = {0};
 *
 *     if (!qc_call_get_credentials(call, &typed, error) ||
 *         !act(call->station, &typed.credentials, error))
 */
#pragma once

#include "station/authority.h"
#include "station/cli/command.h"

#define QC_SUPERVISOR_HELP "who approves, if there are several supervisors; asks for the PIN"
/* The row of a command's options that qc_call_get_credentials() reads. */
#define QC_SUPERVISOR_OPTION \
    { \
        "supervisor", "NAME", QC_SUPERVISOR_HELP \
    }

typedef struct {
    QcCredentials credentials; /* borrows the two below */
    char *supervisor;
    char *pin;
} QcTypedCredentials;

void qc_typed_credentials_clear(QcTypedCredentials *typed);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(QcTypedCredentials, qc_typed_credentials_clear)

/* Asks only if a supervisor is set up. The PIN is checked later, by qc_authority_approve(). */
gboolean qc_call_get_credentials(QcCall *call, QcTypedCredentials *out, GError **error);

/* The same, for a command whose --supervisor means something else. @name may be NULL. */
gboolean qc_pin_prompt_credentials(QcStation *station, const char *name, QcTypedCredentials *out,
                                   GError **error);

/* A new PIN for @name, which a terminal asks for twice. The caller frees it. */
char *qc_pin_prompt_new(const char *name, GError **error);
