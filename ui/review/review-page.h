/* A lot as it stands, and what is done with it. Its argument is "LOT" or "LOT\nSERIAL". */
#pragma once

#include "ui/page.h"

#define QC_TYPE_REVIEW_PAGE (qc_review_page_get_type())
G_DECLARE_FINAL_TYPE(QcReviewPage, qc_review_page, QC, REVIEW_PAGE, QcPage)

/* Reads the lot again, and then chooses the unit @serial unless that is NULL. */
void qc_review_page_refresh(QcReviewPage *self, const char *serial);
