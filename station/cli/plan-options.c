#include "station/cli/plan-options.h"

gboolean
qc_call_get_plan_choice(const QcCall *call, QcPlanChoice *choice, GError **error)
{
    gboolean has_size = qc_call_has(call, "sample-size");
    int *ac = choice->fixed_ac;

    *choice = (QcPlanChoice){
        .standard = qc_call_get(call, "standard"),
        .level = qc_call_get(call, "level"),
        .aql[QC_CLASS_MAJOR] = qc_call_get(call, "major"),
        .aql[QC_CLASS_MINOR] = qc_call_get(call, "minor"),
        .sampling = qc_call_get(call, "sampling"),
        .counting = qc_call_get(call, "count"),
        .one_sample_size = qc_call_has(call, "one-sample-size"),
    };
    if (has_size != qc_call_has(call, "ac") || (!has_size && qc_call_has(call, "minor-ac")))
        return qc_fail(error, QC_ERROR_INPUT, "a fixed plan needs both --sample-size and --ac");
    if (!qc_call_get_int(call, "sample-size", 1, QC_MAX_FIXED_N, &choice->fixed_n, error) ||
        !qc_call_get_int(call, "ac", 0, QC_MAX_FIXED_AC, &ac[QC_CLASS_MAJOR], error))
        return FALSE;
    ac[QC_CLASS_MINOR] = ac[QC_CLASS_MAJOR];
    return qc_call_get_int(call, "minor-ac", 0, QC_MAX_FIXED_AC, &ac[QC_CLASS_MINOR], error);
}
