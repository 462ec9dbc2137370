/* Where the next unit is named. Signals:
 *   "entered" (const char *serial): as typed; NULL for a unit that has none;
 *   "retest" (const char *serial, const char *reason): the reason is NULL if none was needed;
 *   "declined": it is no retest. */
#pragma once

#include <adwaita.h>

#define QC_TYPE_SERIAL_BAR (qc_serial_bar_get_type())
G_DECLARE_FINAL_TYPE(QcSerialBar, qc_serial_bar, QC, SERIAL_BAR, AdwBin)

void qc_serial_bar_ask_serial(QcSerialBar *self);
void qc_serial_bar_ask_retest(QcSerialBar *self, const char *serial, gboolean needs_reason);
