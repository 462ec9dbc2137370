/* How the audit trail is written and checked. Private to db/. */
#pragma once

#include "db/audit.h"
#include "db/query.h"

#define QC_HASH_BYTES 32

typedef struct {
    const char *table; /* interned */
    gint64 id;
} QcRowRef;

/* What a connection keeps for its next entry. */
typedef struct {
    char *operator_name;
    gboolean confirmed;
    char *station;
    char *action; /* or NULL */
    gboolean adopting;
    GArray *rows;        /* QcRowRef: what the open transaction has added */
    GHashTable *records; /* the interned names of the tables to cover; NULL until needed */
} QcTrail;

/* trail.c */
void qc_trail_start(QcDb *db);
void qc_trail_clear(QcTrail *trail);
/* Counts every stored row as added by the open transaction, for a database that had no trail. */
gboolean qc_trail_adopt(QcDb *db, GError **error);
/* Stores the open transaction's entry, if it has added a record. */
gboolean qc_trail_seal(QcDb *db, GError **error);
/* Adds an entry, in the open transaction, for an act that stores no record. */
gboolean qc_trail_add_note(QcDb *db, const char *action, GError **error);
/* Forgets the transaction that has ended. */
void qc_trail_reset(QcTrail *trail);
/* A set of interned names, which @db owns. */
GHashTable *qc_trail_get_records(QcDb *db, GError **error);

/* trail-action.c. @rows holds QcRowRef. */
gboolean qc_trail_is_step(QcDb *db, const GArray *rows);
char *qc_trail_describe(QcDb *db, const GArray *rows, GError **error);
/* Sets @lot_id to the lot that the row's foreign keys lead to, or to 0. */
gboolean qc_trail_find_lot(QcDb *db, QcRowRef row, gint64 *lot_id, GError **error);

/* trail-hash.c. An entry's hash is that of its own fields, and then of each row that it adds. */
GChecksum *qc_trail_hash_entry(const char *previous_hash, const QcAuditEntry *entry);
gboolean qc_trail_hash_row(QcDb *db, GChecksum *checksum, QcRowRef row, GError **error);

/* trail-check.c. Adds a sentence to @problems for each that it finds. */
gboolean qc_trail_check(QcDb *db, GPtrArray *problems, GError **error);
