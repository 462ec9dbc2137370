#pragma once

#include "ui/page.h"

#define QC_TYPE_REVIEW_PAGE (qc_review_page_get_type())
G_DECLARE_FINAL_TYPE(QcReviewPage, qc_review_page, QC, REVIEW_PAGE, QcPage)
