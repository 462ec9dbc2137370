/* The lot workflow: open, follow, close. */
#pragma once

#include "criteria/sampling/choice.h"
#include "db/evidence.h"
#include "db/runs.h"
#include "station/authority.h"

typedef struct {
    const char *name;
    const char *part; /* a shipped number or a file */
    const char *supplier;
    int size;             /* the quantity received */
    int quantity_ordered; /* 0 where it is not known; the strings below are NULL then */
    const char *order;
    const char *date_code;
    const char *received_on; /* "2026-12-21" */
    const char *label;       /* the carton label, as it was scanned */
    const char *resubmits;   /* the name of the rejected lot that this one presents again */
    int per_box;
    int boxes_per_carton;
    const char *pick_seed; /* in decimal; NULL to draw one */
    QcPlanChoice plan;     /* all zero for the part's own scheme; any other needs a supervisor */
    const QcCredentials *credentials;
} QcLotRequest;

/* A lot and its units, as of one moment. */
typedef struct {
    QcLot *lot;
    QcLotProgress *progress;
    QcLotEvidence *evidence;
    GPtrArray *attempt_notes; /* QcAttemptNote */
    GStrv notices; /* what to point out about a lot that was just opened or corrected; or NULL */
} QcLotStatus;

void qc_lot_status_free(QcLotStatus *status);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(QcLotStatus, qc_lot_status_free)

/* What the lot closed as, or else what its units and qualification say so far. */
QcDecision qc_lot_status_get_decision(const QcLotStatus *status);

/* Finds a lot by its name as typed or scanned. */
QcLot *qc_lot_find(QcStation *station, const char *name, GError **error);

/* On normal; the supplier's history has its say when the lot is stored. */
gboolean qc_lot_choose_plan(QcPlan *plan, const QcPart *part, const QcLotRequest *request,
                            GError **error);

/* Whether @request departs from its part's scheme, or its part from the known text without an
 * approval. Sets @change to the latter, for the caller to free, or to NULL. Lets a client refuse a
 * bad plan before it asks for a PIN, and ask only where one is needed. */
gboolean qc_lot_needs_approval(QcStation *station, const QcLotRequest *request, gboolean *needed,
                               QcCriteriaChange **change, GError **error);
QcLotStatus *qc_lot_open(QcStation *station, const QcLotRequest *request, GError **error);
QcLotStatus *qc_lot_get_status(QcStation *station, const char *name, GError **error);
/* For telling the decision, at a cost that does not grow with the lot: it has a brief progress,
 * which includes the unit @serial (or NULL), and neither evidence nor notes. */
QcLotStatus *qc_lot_get_brief_status(QcStation *station, const char *name, const char *serial,
                                     GError **error);
/* For a lot whose name may have changed. */
QcLotStatus *qc_lot_get_status_by_id(QcStation *station, gint64 id, GError **error);

/* Closes the lot if it is decided. One that is undecided, or closed already, stays as it is. */
QcLotStatus *qc_lot_close(QcStation *station, const char *name, GError **error);
