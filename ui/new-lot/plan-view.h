/* The plan of a lot that is not open yet, with its risks, pick list and viewing conditions. */
#pragma once

#include <adwaita.h>

#include "station/life/preview.h"

#define QC_TYPE_PLAN_VIEW (qc_plan_view_get_type())
G_DECLARE_FINAL_TYPE(QcPlanView, qc_plan_view, QC, PLAN_VIEW, AdwBin)

/* @preview has a plan. */
void qc_plan_view_show(QcPlanView *self, const QcLotPreview *preview);
