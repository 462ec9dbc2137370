#include "station/cli/severity-text.h"

#include <stdio.h>

#include "station/cli/table.h"

void
qc_print_severity_reasons(const QcPlan *plan, char *const reasons[QC_N_CLASSES])
{
    const char *major = reasons[QC_CLASS_MAJOR];

    if (major == NULL)
        return;
    if (g_strcmp0(major, reasons[QC_CLASS_MINOR]) == 0) {
        printf("Why both are %s: %s\n", qc_severity_names[plan->classes[QC_CLASS_MAJOR].severity],
               major);
        return;
    }
    for (QcClass c = QC_CLASS_MAJOR; c > QC_CLASS_NONE; c--)
        printf("Why %s is %s: %s\n", qc_class_names[c],
               qc_severity_names[plan->classes[c].severity], reasons[c]);
}

static const char *
describe_state(const QcClassStanding *standing)
{
    return standing->offered ? "normal, reduced on offer"
                             : qc_switch_state_get_name(&standing->state);
}

void
qc_print_standing(const QcSwitchStanding *standing)
{
    g_autoptr(QcTable) table = qc_table_new();

    printf("%s from %s%s, %" G_GINT64_FORMAT " lot%s\n", standing->part_number, standing->supplier,
           standing->simulated ? " (SIMULATED)" : "", standing->n_lots,
           standing->n_lots == 1 ? "" : "s");
    for (QcClass c = QC_CLASS_MAJOR; c > QC_CLASS_NONE; c--) {
        const QcClassStanding *class_standing = &standing->classes[c];

        qc_table_add(table, "%s\t%s", qc_class_names[c], describe_state(class_standing));
        qc_table_add(table, "  Why\t%s", qc_switch_state_get_reason(&class_standing->state));
        qc_table_add(table, "  Next\t%s", class_standing->outlook);
    }
    qc_table_print(table);
}

void
qc_print_standings(const GPtrArray *standings)
{
    g_autoptr(QcTable) table = qc_table_new();

    qc_table_add(table, "Supplier\tPart\tLots\tMajor\tMinor");
    for (guint i = 0; i < standings->len; i++) {
        const QcSwitchStanding *standing = g_ptr_array_index(standings, i);

        qc_table_add(table, "%s\t%s%s\t%" G_GINT64_FORMAT "\t%s\t%s", standing->supplier,
                     standing->part_number, standing->simulated ? " (simulated)" : "",
                     standing->n_lots, describe_state(&standing->classes[QC_CLASS_MAJOR]),
                     describe_state(&standing->classes[QC_CLASS_MINOR]));
    }
    if (standings->len > 0)
        qc_table_print(table);
    else
        puts("No suppliers.");
}

void
qc_print_history(const GPtrArray *entries)
{
    g_autoptr(QcTable) table = qc_table_new();

    if (entries->len == 0)
        return;
    qc_table_add(table, "When\tLot\tClass\tEvent\tThen\tDetail");
    for (guint i = 0; i < entries->len; i++) {
        const QcHistoryEntry *entry = g_ptr_array_index(entries, i);
        g_autofree char *when = qc_table_format_time(entry->at);
        g_autofree char *detail =
            entry->lot != NULL
                ? g_strdup_printf("%d found in %d", entry->defective, entry->inspected)
                : g_strdup_printf("%s: %s", entry->by, entry->remark);

        qc_table_add(table, "%s\t%s\t%s\t%s\t%s\t%s", when, entry->lot != NULL ? entry->lot : "-",
                     qc_class_names[entry->defect_class], qc_switch_kind_titles[entry->kind],
                     entry->led_to, detail);
    }
    putchar('\n');
    qc_table_print(table);
}
