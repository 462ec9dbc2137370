/* Stored figures for the items of a part that are not measured on every unit. */
#pragma once

#include "db/lots.h"

/* An item has the greatest result among its figures that stand. */
typedef enum {
    QC_ITEM_NOT_MEASURED,
    QC_ITEM_RECORDED, /* the datasheet gives no limit to judge it by */
    QC_ITEM_PASSED,
    QC_ITEM_FAILED,
    QC_N_ITEM_RESULTS,
} QcItemResult;

extern const char *const qc_item_result_names[];  /* stored and sent: "not-measured" */
extern const char *const qc_item_result_titles[]; /* for people: "not measured" */

/* One that is read from the database owns its strings. */
typedef struct {
    char *serial; /* or NULL */
    double value; /* in the item's unit */
    QcItemResult result;
    char *method;     /* or NULL */
    char *correction; /* why it supersedes the earlier figures of its item and serial; or NULL */
    char *recorded_by;
    gint64 recorded_at;
    gboolean superseded;
} QcFigure;

typedef struct {
    const QcLimit *limit;
    QcItemResult result;
    GPtrArray *figures; /* QcFigure, oldest first */
} QcItem;

/* Durable. A closed lot, or a correction with nothing to correct, is an input error. */
gboolean qc_db_add_figure(QcDb *db, const QcLot *lot, const QcLimit *limit, const QcFigure *figure,
                          GError **error);

/* QcItem, one for each qualification item of @part, which must outlive them. */
GPtrArray *qc_db_list_items(QcDb *db, const QcLot *lot, const QcPart *part, GError **error);

/* The caller frees what these return. */

/* "1 failed, 2 passed, 20 not measured" */
char *qc_qualification_summarise(const GPtrArray *items);
/* "571 nm on unit 0001" */
char *qc_figure_describe(const QcFigure *figure, const QcLimit *limit);
/* The first failed figure that stands, with its limit and clause; NULL if there is none. */
char *qc_item_describe_failure(const QcItem *item);
