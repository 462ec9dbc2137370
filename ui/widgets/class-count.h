/* One column of the lot strip: the count in a class against its Ac and Re. */
#pragma once

#include <gtk/gtk.h>

#include "criteria/sampling/tally.h"

#define QC_TYPE_CLASS_COUNT qc_class_count_get_type()
G_DECLARE_FINAL_TYPE(QcClassCount, qc_class_count, QC, CLASS_COUNT, GtkWidget)

void qc_class_count_show(QcClassCount *self, const QcPlan *plan, const QcTally *lot_tally,
                         QcClass defect_class);
