#include "station/cli/plan-text.h"

#include <stdio.h>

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
