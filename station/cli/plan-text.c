#include "station/cli/plan-text.h"

#include <math.h>
#include <stdio.h>

#include "station/cli/table.h"

#define FIGURE_SIZE G_ASCII_DTOSTR_BUF_SIZE
#define FIGURE(format, value) format_figure((char[FIGURE_SIZE]){0}, format, value)
#define QUALITY(value) FIGURE((value) < 1000 ? "%.4g" : "%.0f", value)

static const char *
format_figure(char *buffer, const char *format, double value)
{
    return isnan(value) ? "none" : g_ascii_formatd(buffer, FIGURE_SIZE, format, value);
}

static void
add_stage(QcTable *table, const QcPlan *plan, const QcTally *tally, QcClass class, int index)
{
    const QcClassPlan *class_plan = &plan->classes[class];
    const QcStage *stage = &class_plan->stages[index];
    int inspect = qc_plan_get_inspect(plan, class, index);
    g_autoptr(GString) row = g_string_new(qc_class_names[class]);

    if (class_plan->n_stages > 1)
        g_string_append_printf(row, ", stage %d", index + 1);
    g_string_append_printf(row, "\t%s\t%s\t%d\t%s\t%d\t%d%s",
                           qc_aql_format(plan->scheme.aql[class]),
                           qc_severity_names[class_plan->severity], stage->n,
                           stage->ac < 0 ? "#" : FIGURE("%.0f", stage->ac), stage->re, inspect,
                           inspect == plan->lot_size ? " (all)" : "");
    if (tally != NULL && tally->classes[class].stage == index)
        g_string_append_printf(row, "\t%d\t%d", tally->classes[class].inspected,
                               tally->classes[class].defective);
    qc_table_add(table, "%s", row->str);
}

void
qc_print_plan(const QcPlan *plan, const QcTally *tally)
{
    const QcScheme *scheme = &plan->scheme;
    g_autoptr(QcTable) table = qc_table_new();
    g_autofree char *kind = qc_scheme_describe_kind(scheme);
    const char *counts =
        scheme->counting == QC_COUNTING_DEFECTS ? "\tInspected\tDefects" : "\tInspected\tDefective";

    if (qc_sampling_uses_tables(scheme->sampling))
        printf("%s, level %s, lot of %d: code letter %c\n%s\n",
               qc_standard_titles[scheme->standard], qc_level_names[scheme->level], plan->lot_size,
               plan->code_letter, kind);
    else
        printf("%s, lot of %d\n", kind, plan->lot_size);
    qc_table_add(table, "Class\tAQL\tSeverity\tn\tAc\tRe\tInspect%s", tally != NULL ? counts : "");
    for (QcClass c = QC_CLASS_MAJOR; c > QC_CLASS_NONE; c--) {
        for (int i = 0; i < plan->classes[c].n_stages; i++)
            add_stage(table, plan, tally, c, i);
    }
    qc_table_print(table);
    if (qc_plan_is_staged(plan))
        printf("All numbers are cumulative.%s\n",
               scheme->sampling == QC_SAMPLING_MULTIPLE ? " #: this stage cannot accept." : "");
}

static void
print_curve(const QcPlan *plan, QcClass defect_class, QcRiskModel model, int steps)
{
    g_autoptr(GArray) curve = qc_risk_get_curve(plan, defect_class, model, steps);
    g_autoptr(QcTable) table = qc_table_new();

    printf("\nOC curve, %s\n", qc_class_names[defect_class]);
    qc_table_add(table, "Quality\tAccepted\tAOQ\tATI\tASN");
    for (guint i = 0; i < curve->len; i++) {
        const QcRiskPoint *point = &g_array_index(curve, QcRiskPoint, i);

        qc_table_add(table, "%s\t%s %%\t%s\t%s\t%s", QUALITY(point->quality),
                     FIGURE("%6.2f", 100 * point->accept), FIGURE("%.4f", point->aoq),
                     FIGURE("%.1f", point->ati), FIGURE("%.1f", point->asn));
    }
    qc_table_print(table);
}

void
qc_print_risks(const QcPlan *plan, QcRiskModel model, int curve_steps)
{
    g_autoptr(QcTable) table = qc_table_new();

    printf("\nRisks (%s), with qualities in %s\n", qc_risk_model_names[model],
           plan->scheme.counting == QC_COUNTING_DEFECTS ? "defects per hundred units"
                                                        : "percent defective");
    qc_table_add(table, "Class\tAccepted at the AQL\tAccepted 95 %% at\tAccepted 10 %% at\tAOQL");
    for (QcClass c = QC_CLASS_MAJOR; c > QC_CLASS_NONE; c--) {
        QcRisks risks = qc_risk_summarise(plan, c, model);

        qc_table_add(table, "%s\t%s %%\t%s\t%s\t%s", qc_class_names[c],
                     FIGURE("%.1f", 100 * risks.accept_at_aql), QUALITY(risks.quality_95),
                     QUALITY(risks.quality_10), QUALITY(risks.aoql));
    }
    qc_table_print(table);
    for (QcClass c = QC_CLASS_MAJOR; c > QC_CLASS_NONE && curve_steps > 0; c--)
        print_curve(plan, c, model, curve_steps);
}
