/* Asks who is working, and tells the application. */
#pragma once

#include <adwaita.h>

#define QC_TYPE_OPERATOR_DIALOG (qc_operator_dialog_get_type())
G_DECLARE_FINAL_TYPE(QcOperatorDialog, qc_operator_dialog, QC, OPERATOR_DIALOG, AdwWindow)

/* If the name that the app starts with is a supervisor's, nobody works until they have given its
 * PIN or chosen another. */
void qc_operator_dialog_require_if_supervisor(GtkWindow *window);
