#include "station/cli/lot-text.h"

#include <stdio.h>

#include "station/cli/attempt-text.h"
#include "station/cli/evidence-text.h"
#include "station/cli/life-text.h"
#include "station/cli/plan-text.h"
#include "station/cli/severity-text.h"
#include "station/cli/table.h"

static void
print_units(const GPtrArray *units, gboolean all_units)
{
    g_autoptr(QcTable) table = qc_table_new();
    guint listed = 0;

    qc_table_add(table, "Serial\tVerdict\tClass\tAttempts\tDetail");
    for (guint i = 0; i < units->len; i++) {
        const QcUnit *unit = g_ptr_array_index(units, i);

        if (!all_units && unit->verdict == QC_VERDICT_PASS)
            continue;
        qc_table_add(table, "%s\t%s\t%s\t%d\t%s", unit->serial, qc_verdict_names[unit->verdict],
                     qc_class_names[unit->defect_class], unit->attempts, unit->detail);
        listed++;
    }
    if (listed > 0) {
        putchar('\n');
        qc_table_print(table);
    }
}

void
qc_print_decision(const QcLotStatus *status)
{
    g_autofree char *decision =
        g_ascii_strup(qc_decision_names[qc_lot_status_get_decision(status)], -1);
    g_autofree char *reason = qc_lot_progress_explain(status->progress, &status->lot->plan);

    printf("Lot %s%s: %s. %s\n", status->lot->name, status->lot->simulated ? " (simulated)" : "",
           decision, reason);
}

static void
print_lot(const QcLotStatus *status, gboolean all_units, gboolean every_item)
{
    const QcLot *lot = status->lot;
    g_autoptr(QcTable) table = qc_table_new();
    g_autofree char *opened = qc_table_format_time(lot->opened_at);
    g_autofree char *closed = qc_table_format_time(lot->closed_at);
    g_autofree char *sample = qc_lot_evidence_describe_sample(status->evidence);

    qc_table_add(table, "Lot\t%s%s", lot->name, lot->simulated ? "  (SIMULATED)" : "");
    qc_table_add(table, "Part\t%s, criteria revision %s", lot->part_number, lot->part_revision);
    qc_table_add(table, "Supplier\t%s", lot->supplier);
    qc_table_add_delivery(table, lot);
    qc_table_add(table, "Opened\t%s by %s", opened, lot->opened_by);
    if (lot->closed_at != 0)
        qc_table_add(table, "Closed\t%s by %s", closed, lot->closed_by);
    if (sample != NULL)
        qc_table_add(table, "Approved sample\t%s", sample);
    qc_table_print(table);
    putchar('\n');
    qc_print_plan(&lot->plan, &status->progress->tally);
    qc_print_severity_reasons(&lot->plan, lot->severity_reasons);
    qc_print_qualification(status->evidence, every_item);
    qc_print_lot_findings(status->progress->lot_findings);
    print_units(status->progress->units, all_units);
    qc_print_attempt_notes(status->attempt_notes);
    qc_print_lot_cautions(status->evidence, all_units);
    putchar('\n');
    qc_print_decision(status);
    qc_print_dispositions(lot);
}

void
qc_print_lot(const QcLotStatus *status, gboolean all_units)
{
    print_lot(status, all_units, FALSE);
}

void
qc_print_lot_in_full(const QcLotStatus *status, gboolean all_units)
{
    print_lot(status, all_units, TRUE);
}
