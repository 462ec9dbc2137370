/* The operating characteristic curves of a plan's two classes. */
#pragma once

#include <adwaita.h>

#include "station/life/preview.h"

#define QC_TYPE_RISK_CHART (qc_risk_chart_get_type())
G_DECLARE_FINAL_TYPE(QcRiskChart, qc_risk_chart, QC, RISK_CHART, GtkWidget)

/* @preview has a plan. */
void qc_risk_chart_show(QcRiskChart *self, const QcLotPreview *preview);
