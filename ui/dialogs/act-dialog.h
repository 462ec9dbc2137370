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
    gboolean needs_supervisor;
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
