/* The instruments that a run was measured with, and what it was warned of. */
#pragma once

#include "db/lots.h"

/* One role of the bench, as it stood at the time. Owns its strings. */
typedef struct {
    char *role;
    char *device;
    char *identity; /* or NULL */
    double gain;
    double offset;
    char *calibration_due; /* "2027-03-31", or NULL */
    gboolean overdue;
} QcUsedInstrument;

void qc_used_instrument_free(QcUsedInstrument *instrument);

/* "current-meter: gain 0.5, offset 0", or NULL for a gain of 1 and no offset. The caller frees it.
 */
char *qc_gain_describe(const char *role, double gain, double offset);

typedef struct {
    QcUsedInstrument *instrument;
    int n_runs;
    gint64 first_run_id;
    gint64 last_run_id;
} QcLotInstrument;

/* QcLotInstrument, by first use. A changed identity or calibration makes a further entry. */
GPtrArray *qc_db_list_lot_instruments(QcDb *db, const QcLot *lot, GError **error);

/* "photometer (bm7), due 2026-01-31, used in 12 attempts", or NULL if it was not overdue. The
 * caller frees it. */
char *qc_lot_instrument_describe_overdue(const QcLotInstrument *entry);

typedef struct {
    char *text;
    int n_runs;
} QcLotWarning;

/* The text with its count of attempts. The caller frees it. */
char *qc_lot_warning_describe(const QcLotWarning *warning);

/* QcLotWarning, each text once, by first appearance. */
GPtrArray *qc_db_list_lot_warnings(QcDb *db, const QcLot *lot, GError **error);

/* For db/ itself, in the caller's transaction. Returns the id of the setup with these instruments
 * (QcUsedInstrument) and warnings (strings), storing it if it is new; or 0. */
gint64 qc_db_freeze_setup(QcDb *db, const GPtrArray *instruments, const GPtrArray *warnings,
                          GError **error);
/* Appends to both arrays. */
gboolean qc_db_read_setup(QcDb *db, gint64 id, GPtrArray *instruments, GPtrArray *warnings,
                          GError **error);
