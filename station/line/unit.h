/* Tests one unit for a line, in the bench's thread. */
#pragma once

#include "station/engine.h"
#include "station/line/result.h"

/* The latest lot's progress, kept so that a result costs the same late in a lot as early. All zero
 * is none. */
typedef struct {
    gint64 lot_id;
    gint64 data_version;
    QcLotProgress *progress;
} QcLotMemo;

void qc_lot_memo_clear(QcLotMemo *memo);

/* Fills in @result, with a refusal if need be. Fails for trouble that would spoil the next unit
 * too: with QC_ERROR_STORAGE for the database, and any other error for the bench. */
gboolean qc_line_test_unit(QcStation *station, const QcRunRequest *request, const QcClient *client,
                           QcLotMemo *memo, QcLineResult *result, GCancellable *cancellable,
                           GError **error);
