#include "station/line/discrete/outputs.h"

static QcOutput
choose_verdict_output(QcVerdict verdict, gboolean disturbed, const QcDiscreteWiring *wiring)
{
    if (verdict == QC_VERDICT_FAIL)
        return QC_OUTPUT_FAIL;
    if (verdict == QC_VERDICT_PASS && !disturbed)
        return QC_OUTPUT_PASS;
    if (verdict == QC_VERDICT_INCOMPLETE && wiring->outputs[QC_OUTPUT_INCOMPLETE].line.name != NULL)
        return QC_OUTPUT_INCOMPLETE;
    return QC_OUTPUT_ERROR;
}

guint
qc_discrete_outputs_of_result(const QcLineResult *result, gboolean disturbed,
                              const QcDiscreteWiring *wiring)
{
    guint outputs;

    if (result->refusal != NULL || result->run == NULL)
        return QC_OUTPUT_BIT(QC_OUTPUT_ERROR);
    outputs = QC_OUTPUT_BIT(choose_verdict_output(result->run->verdict, disturbed, wiring));
    if (result->visual == QC_VISUAL_OUTCOME_PENDING)
        outputs |= QC_OUTPUT_BIT(QC_OUTPUT_VISUAL_PENDING);
    if (result->visual == QC_VISUAL_OUTCOME_WAIVED)
        outputs |= QC_OUTPUT_BIT(QC_OUTPUT_VISUAL_WAIVED);
    if (result->unit != NULL && result->unit->verdict == QC_VERDICT_FAIL)
        outputs |= QC_OUTPUT_BIT(QC_OUTPUT_UNIT_DEFECTIVE);
    if (result->decision == QC_DECISION_ACCEPT)
        outputs |= QC_OUTPUT_BIT(QC_OUTPUT_LOT_ACCEPTED);
    if (result->decision == QC_DECISION_REJECT)
        outputs |= QC_OUTPUT_BIT(QC_OUTPUT_LOT_REJECTED);
    if (result->progress != NULL && result->progress->sample->holds->len > 0)
        outputs |= QC_OUTPUT_BIT(QC_OUTPUT_LOT_HELD);
    return outputs;
}
