/* Approved samples, qualification items and doubts about the bench, as people read them. */
#pragma once

#include "db/evidence.h"

/* With the limits that it sets for @part. */
void qc_print_approval(const QcApproval *approval, const QcPart *part);
/* Leaves out the items that are not measured, unless @every_item. */
void qc_print_qualification(const QcLotEvidence *evidence, gboolean every_item);
/* Overdue instruments, and the first few warnings or with @all_warnings all. */
void qc_print_lot_cautions(const QcLotEvidence *evidence, gboolean all_warnings);
