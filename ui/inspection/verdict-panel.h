/* The large card between units: a verdict, or what the station waits for. */
#pragma once

#include <adwaita.h>

#include "station/lot.h"

#define QC_TYPE_VERDICT_PANEL (qc_verdict_panel_get_type())
G_DECLARE_FINAL_TYPE(QcVerdictPanel, qc_verdict_panel, QC, VERDICT_PANEL, AdwBin)

/* @status may be NULL. Returns the verdict that it shows. */
QcVerdict qc_verdict_panel_show_run(QcVerdictPanel *self, const QcRun *run,
                                    const QcLotStatus *status);
void qc_verdict_panel_show_loading(QcVerdictPanel *self);
void qc_verdict_panel_show_ready(QcVerdictPanel *self, const QcPart *part,
                                 const QcLotStatus *status);
void qc_verdict_panel_show_retest(QcVerdictPanel *self, const char *serial, gboolean has_valid);
/* Takes the place of the last verdict, which must not be read as this unit's. */
void qc_verdict_panel_show_refusal(QcVerdictPanel *self, const char *heading, const char *cause);
