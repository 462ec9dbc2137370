/* A lot's delivery, findings, dispositions and pick list, for people. */
#pragma once

#include "station/cli/table.h"
#include "station/life/pick.h"

/* Adds a row of a label and a text for each thing that is known. */
void qc_table_add_delivery(QcTable *table, const QcLot *lot);

void qc_print_lot_findings(const GPtrArray *findings);
void qc_print_dispositions(const QcLot *lot);
void qc_print_picks(const QcLot *lot, const QcPickRequest *request, const GArray *picks);
