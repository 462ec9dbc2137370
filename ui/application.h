/* The app, and what all its pages share. */
#pragma once

#include <adwaita.h>

#include "ui/settings.h"

#define QC_APP_ID "org.lcdqc.Station"

#define QC_TYPE_APPLICATION (qc_application_get_type())
G_DECLARE_FINAL_TYPE(QcApplication, qc_application, QC, APPLICATION, AdwApplication)
#define QC_APP (QC_APPLICATION(g_application_get_default()))

/* Three desks, so that neither a unit under test nor an export holds up a list. */
typedef enum {
    QC_DESK_BENCH, /* the only one that may hold the bench */
    QC_DESK_RECORDS,
    QC_DESK_EXPORTS,
    QC_N_DESKS,
} QcDeskKind;

QcApplication *qc_application_new(void);

QcDesk *qc_application_get_desk(QcApplication *self, QcDeskKind kind);

QcSettings *qc_application_get_settings(QcApplication *self);

/* The signal "operator-changed" follows a change. */
const char *qc_application_get_operator(QcApplication *self);
/* @confirmed says that the name is a supervisor's, who gave the PIN. */
void qc_application_set_operator(QcApplication *self, const char *name, gboolean confirmed);
