/* One defect class of a plan: AQL, severity, n, Ac and Re. */
#pragma once

#include <adwaita.h>

#include "station/life/preview.h"

#define QC_TYPE_CLASS_PLAN_CARD (qc_class_plan_card_get_type())
G_DECLARE_FINAL_TYPE(QcClassPlanCard, qc_class_plan_card, QC, CLASS_PLAN_CARD, GtkBox)

void qc_class_plan_card_show(QcClassPlanCard *self, const QcLotPreview *preview,
                             QcClass defect_class);
