/* Has a supervisor change the severity of a supplier's part. */
#pragma once

#include <gtk/gtk.h>

#include "station/severity-change.h"

/* @change is copied, and its reason is asked for. @standing is what it acts on. @owner is a widget
 * in the window, and is given to @done once the change is stored. */
void qc_severity_dialog_present(gpointer owner, const QcSeverityChange *change,
                                const QcSwitchStanding *standing,
                                void (*done)(gpointer owner, gpointer data));
