#pragma once

#include "ui/page.h"

#define QC_TYPE_START_PAGE (qc_start_page_get_type())
G_DECLARE_FINAL_TYPE(QcStartPage, qc_start_page, QC, START_PAGE, QcPage)
