/* One defect class of a plan: AQL, severity, n, Ac and Re. */
#pragma once

#include <adwaita.h>

#include "station/life/preview.h"

#define QC_TYPE_CLASS_CARD (qc_class_card_get_type())
G_DECLARE_FINAL_TYPE(QcClassCard, qc_class_card, QC, CLASS_CARD, GtkBox)

void qc_class_card_show(QcClassCard *self, const QcLotPreview *preview, QcClass defect_class);
