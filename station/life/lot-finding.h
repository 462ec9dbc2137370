/* Findings on a delivery as a whole, which reject its lot whatever the units show. */
#pragma once

#include "station/authority.h"
#include "station/lot.h"

QcLotStatus *qc_lot_add_finding(QcStation *station, const char *name, QcLotFindingKind kind,
                                const char *remark, GError **error);

typedef struct {
    const char *lot;
    int number; /* QcLotFinding.number */
    const char *reason;
} QcFindingWithdrawal;

/* Lets a client refuse before it asks for a PIN. */
gboolean qc_lot_check_withdrawal(QcStation *station, const QcFindingWithdrawal *withdrawal,
                                 GError **error);
/* Needs a supervisor. The finding stays on record. */
QcLotStatus *qc_lot_withdraw_finding(QcStation *station, const QcFindingWithdrawal *withdrawal,
                                     const QcCredentials *credentials, GError **error);
