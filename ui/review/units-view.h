/* A lot's units, with the attempts of the chosen one beside them. */
#pragma once

#include <adwaita.h>

#include "station/lot.h"

#define QC_TYPE_UNITS_VIEW (qc_units_view_get_type())
G_DECLARE_FINAL_TYPE(QcUnitsView, qc_units_view, QC, UNITS_VIEW, AdwBin)

/* @status must live until the next call. Within one lot the chosen unit stays chosen. */
void qc_units_view_show(QcUnitsView *self, const QcLotStatus *status);
/* FALSE if the lot has no such unit. */
gboolean qc_units_view_choose(QcUnitsView *self, const char *serial);
