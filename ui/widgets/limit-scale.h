/* The drawing in a gauge: a track, the band that the limits allow, and a mark in the text colour.
 */
#pragma once

#include <gtk/gtk.h>

#include "criteria/range.h"

#define QC_TYPE_LIMIT_SCALE qc_limit_scale_get_type()
G_DECLARE_FINAL_TYPE(QcLimitScale, qc_limit_scale, QC, LIMIT_SCALE, GtkWidget)

void qc_limit_scale_show(QcLimitScale *self, const QcRange *range, double value);
