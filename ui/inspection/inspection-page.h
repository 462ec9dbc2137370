#pragma once

#include "ui/page.h"

#define QC_TYPE_INSPECTION_PAGE (qc_inspection_page_get_type())
G_DECLARE_FINAL_TYPE(QcInspectionPage, qc_inspection_page, QC, INSPECTION_PAGE, QcPage)
