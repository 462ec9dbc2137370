/* Asks for a supplier and a period, and saves the scorecard in the user's documents. */
#pragma once

#include "ui/history/day-entry.h"

#define QC_TYPE_SCORECARD_DIALOG (qc_scorecard_dialog_get_type())
G_DECLARE_FINAL_TYPE(QcScorecardDialog, qc_scorecard_dialog, QC, SCORECARD_DIALOG, AdwWindow)

/* The History page's filters, which the dialog starts from. The first row of each drop-down stands
 * for all. */
typedef struct {
    GtkDropDown *supplier;
    GtkDropDown *part;
    QcDayEntry *from;
    QcDayEntry *to;
} QcHistoryFilters;

void qc_scorecard_dialog_present(GtkWidget *page, const QcHistoryFilters *filters);
