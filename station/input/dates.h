/* Dates as people of any country write them. */
#pragma once

#include "criteria/error.h"

typedef enum {
    QC_DATE_ORDER_UNKNOWN,
    QC_DATE_ORDER_DAY_FIRST,
    QC_DATE_ORDER_MONTH_FIRST,
} QcDateOrder;

/* The order that @text proves its writer to use, as 25/12/2026 does. */
QcDateOrder qc_date_find_order(const char *text);

/* Returns "2026-12-21", for the caller to free. A time after the date is dropped. With an unknown
 * @order, 01/02/2026 is an input error. */
char *qc_date_read(const char *text, QcDateOrder order, GError **error);

/* Sets @time_us to when the day in @text begins in the local zone, or the day @days_later. */
gboolean qc_date_read_local_start(const char *text, guint days_later, gint64 *time_us,
                                  GError **error);
