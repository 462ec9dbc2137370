/* The ways out of a mistake in a lot's record. Each asks first, and then shows the lot again. */
#pragma once

#include "station/life/form.h"
#include "ui/review/review-page.h"

/* Its title in the lot's details, translated; NULL for a field that the app does not correct. */
const char *qc_lot_detail_get_title(QcLotField field);
/* NULL where it is not known. The caller frees it. */
char *qc_lot_detail_format(const QcLot *lot, QcLotField field);

void qc_ask_to_correct_detail(QcReviewPage *page, const QcLot *lot, QcLotField field);
void qc_ask_to_cancel(QcReviewPage *page, const QcLot *lot);
void qc_ask_to_correct_serial(QcReviewPage *page, const QcLot *lot, const char *serial);
void qc_ask_to_withdraw_unit(QcReviewPage *page, const QcLot *lot, const char *serial);
