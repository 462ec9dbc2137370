#pragma once

#include "ui/page.h"

#define QC_TYPE_HISTORY_PAGE (qc_history_page_get_type())
G_DECLARE_FINAL_TYPE(QcHistoryPage, qc_history_page, QC, HISTORY_PAGE, QcPage)
