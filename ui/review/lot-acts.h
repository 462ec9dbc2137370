/* What a reviewer puts on a lot's record. Each asks first, and then refreshes @page. */
#pragma once

#include "station/lot.h"
#include "ui/review/review-page.h"

/* Says why, if the lot cannot be closed yet. */
void qc_ask_to_close(QcReviewPage *page, const QcLotStatus *status);
void qc_ask_to_void(QcReviewPage *page, const char *lot, const char *serial, int attempt);
void qc_ask_to_add_finding(QcReviewPage *page, const char *lot, QcLotFindingKind kind);
void qc_ask_to_withdraw_finding(QcReviewPage *page, const char *lot, int number);

/* A disposition that the station would take, and what it would ask for. */
typedef struct {
    QcDispositionKind kind;
    gboolean needs_reason;
    gboolean needs_supervisor;
} QcDispositionOffer;

/* QcDispositionOffer. For a desk's thread. */
GArray *qc_list_disposition_offers(QcStation *station, const char *lot);
void qc_ask_to_dispose(QcReviewPage *page, const QcLot *lot, const QcDispositionOffer *offer);

/* Translated. */
const char *qc_lot_finding_get_word(QcLotFindingKind kind);
