/* What is on record about a lot as a whole: delivery, plan, findings and dispositions. */
#pragma once

#include <adwaita.h>

#include "station/lot.h"

#define QC_TYPE_FACTS_VIEW (qc_facts_view_get_type())
G_DECLARE_FINAL_TYPE(QcFactsView, qc_facts_view, QC, FACTS_VIEW, AdwBin)

/* Does not keep @status. */
void qc_facts_view_show(QcFactsView *self, const QcLotStatus *status);
