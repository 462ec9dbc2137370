/* Confirms an act that goes on record, with a reason and a supervisor's PIN where it needs them.
 * The dialog carries the act out itself, and stays open with the cause if that fails. */
#pragma once

#include "station/authority.h"
#include "ui/application.h"

#define QC_TYPE_ACT_DIALOG (qc_act_dialog_get_type())
G_DECLARE_FINAL_TYPE(QcActDialog, qc_act_dialog, QC, ACT_DIALOG, AdwWindow)

typedef enum {
    QC_REASON_NONE,
    QC_REASON_OPTIONAL,
    QC_REASON_REQUIRED,
} QcReasonNeed;

/* No text is markup. */
typedef struct {
    const char *heading;
    const char *body;
    const char *verb; /* on the button that confirms */
    QcReasonNeed reason;
    const char *field_title; /* of one more text to type, or NULL */
    char **field;            /* within the act's data: its first value, and then what was typed */
    gboolean needs_supervisor;
    const char *supervisor; /* the only one whose PIN will do, or NULL */
    /* Where that depends on what is typed; or NULL. In the desk's thread, before the work. */
    gboolean (*turns_out_to_need_supervisor)(QcStation *station, const char *reason, gpointer data);
    gboolean destructive;
    QcDeskKind desk;
    /* In the desk's thread, once for each try. @reason is NULL if none was typed. */
    gboolean (*work)(QcStation *station, const QcCredentials *credentials, const char *reason,
                     gpointer data, GError **error);
    /* In the main loop, after the work has succeeded and the dialog has closed. */
    void (*done)(gpointer owner, gpointer data);
    GDestroyNotify free_data; /* or NULL */
} QcAct;

/* @owner is a widget in the window. @act is copied, and the dialog takes @data. */
void qc_act_dialog_present(gpointer owner, const QcAct *act, gpointer data);
