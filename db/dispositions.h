/* What is done with the goods once their lot is decided. It never alters that decision. */
#pragma once

#include "db/db.h"

typedef enum {
    QC_DISPOSITION_ACCEPT,
    QC_DISPOSITION_RETURN,
    QC_DISPOSITION_SORT,
    QC_DISPOSITION_CONCESSION,
    QC_DISPOSITION_SCRAP,
} QcDispositionKind;

extern const char *const qc_disposition_names[];  /* as typed: "sort" */
extern const char *const qc_disposition_titles[]; /* as printed: "sort 100 %" */

typedef struct {
    QcDispositionKind kind;
    char *reason; /* or NULL */
    char *recorded_by;
    char *approved_by; /* NULL where no approval was needed */
    gint64 recorded_at;
} QcDisposition;

/* Durable. @reason and @approved_by may be NULL. */
gboolean qc_db_add_disposition(QcDb *db, gint64 lot_id, QcDispositionKind kind, const char *reason,
                               const char *recorded_by, const char *approved_by, GError **error);

/* QcDisposition, oldest first. */
GPtrArray *qc_db_list_dispositions(QcDb *db, gint64 lot_id, GError **error);

/* "scrap: water damage (kim)". The caller frees it. */
char *qc_disposition_describe(const QcDisposition *disposition);
