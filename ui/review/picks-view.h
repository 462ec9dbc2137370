/* The units to take out of the delivery. */
#pragma once

#include <adwaita.h>

#include "station/lot.h"

#define QC_TYPE_PICKS_VIEW (qc_picks_view_get_type())
G_DECLARE_FINAL_TYPE(QcPicksView, qc_picks_view, QC, PICKS_VIEW, AdwBin)

/* @status must live until the next call. */
void qc_picks_view_show(QcPicksView *self, const QcLotStatus *status);
