/* Stored lots. Times are microseconds since 1970, UTC. */
#pragma once

#include "criteria/decision/sample.h"
#include "db/corrections.h"
#include "db/deliveries.h"
#include "db/dispositions.h"

/* Owns its strings. */
typedef struct {
    gint64 id; /* the sequence number */
    char *uuid;
    char *code; /* as the supplier gave it */
    char *name; /* what finds this lot and no other: the code, unless lots share it (lot-names.c) */
    char *supplier;
    char *part_number;
    char *part_revision;
    char *criteria_sha256; /* of the frozen part definition */
    gboolean simulated;
    QcPlan plan;
    char *severity_reasons[QC_N_CLASSES]; /* QC_CLASS_NONE is unused */
    char *plan_chosen_by;                 /* who approved a plan other than the part's, or NULL */
    QcDelivery delivery;
    gint64 resubmits_id; /* of the rejected lot that this one presents again, or 0 */
    char *station;
    char *software;
    char *opened_by;
    gint64 opened_at;
    char *closed_by;         /* NULL while open */
    gint64 closed_at;        /* 0 while open */
    QcDecision decision;     /* as closed; pending while open */
    GPtrArray *dispositions; /* QcDisposition, oldest first; NULL in a lot not read back */
    GPtrArray *corrections;  /* QcCorrection; likewise */
    QcRules rules;           /* those that closed it, or else the current ones */
    gboolean cancelled;
} QcLot;

/* Stamps a new lot with a UUID, the time and the software's version. */
QcLot *qc_lot_new(void);
void qc_lot_free(QcLot *lot);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(QcLot, qc_lot_free)

/* Neither closed nor cancelled. */
gboolean qc_lot_is_open(const QcLot *lot);
/* "open", "closed" or "cancelled". */
const char *qc_lot_get_state_name(const QcLot *lot);
/* NULL unless it is cancelled. */
const QcCorrection *qc_lot_get_cancellation(const QcLot *lot);

/* The one that stands, which is the last; or NULL. */
const QcDisposition *qc_lot_get_disposition(const QcLot *lot);

/* Stores @lot durably with @part frozen, and fills in its id, its name and its part and criteria
 * fields. A code that its supplier has used already is an input error. */
gboolean qc_db_add_lot(QcDb *db, QcLot *lot, const QcPart *part, GError **error);
/* Each stores what @lot now says, in the caller's transaction: its code, supplier and delivery; or
 * its plan, with the reasons for its severities. */
gboolean qc_db_revise_delivery(QcDb *db, const QcLot *lot, GError **error);
gboolean qc_db_revise_plan(QcDb *db, const QcLot *lot, GError **error);
/* Durable. A lot that is closed, or has a unit under test, is an input error. Updates @lot. */
gboolean qc_db_close_lot(QcDb *db, QcLot *lot, QcDecision decision, const char *closed_by,
                         GError **error);

/* A closed or cancelled lot is an input error. */
gboolean qc_db_check_lot_is_open(QcDb *db, gint64 lot_id, GError **error);
/* So is one with a unit under test. */
gboolean qc_db_check_lot_is_idle(QcDb *db, const QcLot *lot, GError **error);

/* A name that finds no lot, or several, is an input error. */
QcLot *qc_db_get_lot(QcDb *db, const char *name, GError **error);
/* The part as the lot froze it. */
QcPart *qc_db_get_lot_part(QcDb *db, const QcLot *lot, GError **error);

/* Members that are zero or NULL do not filter. */
typedef struct {
    const char *part_number;
    const char *supplier;
    gboolean open_only;
    QcDecision closed_as;
    /* Within a lot's name, part, supplier or one of its serials. A to Z match in either case, and
     * no character is a wildcard. */
    const char *text;
    gboolean whole_text; /* it has to be all of the name, part, supplier or serial */
    int limit;
    gint64 opened_from;   /* included */
    gint64 opened_before; /* excluded */
} QcLotFilter;

/* QcLot, newest first. */
GPtrArray *qc_db_list_lots(QcDb *db, const QcLotFilter *filter, GError **error);
/* The same as gint64 ids, for a list that is read a page at a time. */
GArray *qc_db_find_lots(QcDb *db, const QcLotFilter *filter, GError **error);
QcLot *qc_db_get_lot_by_id(QcDb *db, gint64 id, GError **error);
/* Sets @serial, for the caller to free, to the lot's unit that the filter's text means. It is NULL
 * if there is none, or if the text rather means the lot's name. */
gboolean qc_db_find_matching_serial(QcDb *db, const QcLotFilter *filter, gint64 lot_id,
                                    char **serial, GError **error);

/* Sets @id to a lot that presents @rejected_id again and is not cancelled, or to 0. */
gboolean qc_db_find_resubmission(QcDb *db, gint64 rejected_id, gint64 except_id, gint64 *id,
                                 GError **error);
/* gint64 ids, newest first: the lots that have or had the order and the date code of @delivery. */
GArray *qc_db_find_lots_of_order(QcDb *db, const QcDelivery *delivery, GError **error);
