/* The audit trail. Committing a transaction adds its entry, so no writer has to. */
#pragma once

#include "db/db.h"

/* Who this connection's entries name, and whether a PIN confirmed it. Until it is set: the login
 * name and the host name. */
void qc_db_set_author(QcDb *db, const char *operator_name, gboolean confirmed, const char *station);
/* Words the open transaction's entry, in place of what its rows would give. */
void qc_db_set_action(QcDb *db, const char *action);

typedef struct {
    gint64 sequence;
    gint64 stored_at;
    const char *operator_name;
    const char *station;
    gint64 lot_id;   /* or 0 */
    const char *lot; /* or NULL */
    const char *action;
    const char *added;  /* the rows: "steps:12 measurements:30-34" */
    const char *hash;   /* 64 hex digits */
    gboolean confirmed; /* the operator's name, by that supervisor's PIN */
} QcAuditEntry;

/* @entry is valid only during the call. */
typedef void (*QcAuditVisitor)(const QcAuditEntry *entry, gpointer data);

/* Visits the entries of a lot in order, through an index, or with @lot_id 0 the whole trail. The
 * entry of a single step belongs to no lot; the start and the verdict of its run do. */
gboolean qc_db_visit_audit(QcDb *db, gint64 lot_id, QcAuditVisitor visit, gpointer data,
                           GError **error);

typedef enum {
    QC_CONFIRMED_NEVER,
    QC_CONFIRMED_AT_TIMES,
    QC_CONFIRMED_ALWAYS,
} QcConfirmation;

/* From a name to its QcConfirmation over a lot's entries. One never confirmed is not in it. */
GHashTable *qc_db_get_confirmations(QcDb *db, gint64 lot_id, GError **error);

#define QC_AUDIT_HASH_DIGITS 64

typedef struct {
    gint64 sequence;                     /* 0 while the trail is empty */
    char hash[QC_AUDIT_HASH_DIGITS + 1]; /* "" while the trail is empty */
} QcAuditHead;

gboolean qc_db_get_audit_head(QcDb *db, QcAuditHead *head, GError **error);

/* Sets @sequence to that of the entry whose hash starts with @digits, or to 0. Fewer than 16 hex
 * digits are an input error. */
gboolean qc_db_find_audit_hash(QcDb *db, const char *digits, gint64 *sequence, GError **error);
