/* A term as a small pill: icon, word and colour. The style class "large" makes it a heading. */
#pragma once

#include "ui/widgets/terms.h"

#define QC_TYPE_BADGE qc_badge_get_type()
G_DECLARE_FINAL_TYPE(QcBadge, qc_badge, QC, BADGE, GtkWidget)

GtkWidget *qc_badge_new(QcTerm term);
void qc_badge_show(QcBadge *self, QcTerm term);
