/* A lot as it stands, and what is done with it. Its argument is "LOT" or "LOT\nSERIAL". */
#pragma once

#include "ui/page.h"

#define QC_TYPE_REVIEW_PAGE (qc_review_page_get_type())
G_DECLARE_FINAL_TYPE(QcReviewPage, qc_review_page, QC, REVIEW_PAGE, QcPage)

/* Reads the lot again. */
void qc_review_page_refresh(QcReviewPage *self);
/* The same, for a lot whose name is now @name. */
void qc_review_page_follow(QcReviewPage *self, const char *name);
