#include "station/cli/lot-text.h"

#include <stdio.h>

#include "station/cli/evidence-text.h"
#include "station/cli/table.h"

void
qc_print_plan(const QcPlan *plan, const QcTally *tally)
{
    g_autoptr(QcTable) table = qc_table_new();

    printf("%s, level %s, lot of %d: code letter %c\n", qc_standard_titles[plan->scheme.standard],
           qc_level_names[plan->scheme.level], plan->lot_size, plan->code_letter);
    qc_table_add(table, "Class\tAQL\tSeverity\tn\tAc\tRe\tInspect%s",
                 tally != NULL ? "\tInspected\tDefective" : "");
    for (QcClass class = QC_CLASS_MAJOR; class > QC_CLASS_NONE; class --) {
        const QcClassTally *counts = tally != NULL ? &tally->classes[class] : NULL;
        int index = counts != NULL ? counts->stage : 0;
        const QcStage *stage = &plan->classes[class].stages[index];
        int inspect = qc_plan_get_inspect(plan, class, index);
        g_autofree char *found =
            counts != NULL ? g_strdup_printf("\t%d\t%d", counts->inspected, counts->defective)
                           : g_strdup("");

        qc_table_add(table, "%s\t%s\t%s\t%d\t%d\t%d\t%d%s%s", qc_class_names[class],
                     qc_aql_format(plan->scheme.aql[class]),
                     qc_severity_names[plan->classes[class].severity], stage->n, stage->ac,
                     stage->re, inspect, inspect == plan->lot_size ? " (all)" : "", found);
    }
    qc_table_print(table);
}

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
    qc_table_add(table, "Opened\t%s by %s", opened, lot->opened_by);
    if (lot->closed_at != 0)
        qc_table_add(table, "Closed\t%s by %s", closed, lot->closed_by);
    if (sample != NULL)
        qc_table_add(table, "Approved sample\t%s", sample);
    qc_table_print(table);
    putchar('\n');
    qc_print_plan(&lot->plan, &status->progress->tally);
    qc_print_qualification(status->evidence, every_item);
    print_units(status->progress->units, all_units);
    qc_print_lot_cautions(status->evidence, all_units);
    putchar('\n');
    qc_print_decision(status);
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
