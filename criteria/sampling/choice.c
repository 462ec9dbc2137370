#include "criteria/sampling/choice.h"

#include "criteria/names.h"

static gboolean
read_name(const char *const *names, const char *what, const char *text, int *value, GError **error)
{
    if (text != NULL)
        *value = qc_names_parse(names, what, text, error);
    return *value >= 0;
}

gboolean
qc_plan_choice_apply(const QcPlanChoice *choice, QcScheme *scheme, GError **error)
{
    int standard = scheme->standard, level = scheme->level;
    int sampling = scheme->sampling, counting = scheme->counting;

    if (!read_name(qc_standard_names, "standard", choice->standard, &standard, error) ||
        !read_name(qc_level_names, "level", choice->level, &level, error) ||
        !read_name(qc_sampling_names, "sampling", choice->sampling, &sampling, error) ||
        !read_name(qc_counting_names, "count", choice->counting, &counting, error))
        return FALSE;
    scheme->standard = standard;
    scheme->level = level;
    scheme->sampling = sampling;
    scheme->counting = counting;
    scheme->one_sample_size |= choice->one_sample_size;
    if (choice->fixed_n > 0 || (choice->sampling != NULL && sampling != QC_SAMPLING_FIXED))
        scheme->fixed_n = choice->fixed_n;
    for (QcClass c = QC_CLASS_MINOR; c < QC_N_CLASSES; c++) {
        if (choice->fixed_n > 0)
            scheme->fixed_ac[c] = choice->fixed_ac[c];
        if (choice->aql[c] != NULL && !qc_aql_parse(choice->aql[c], &scheme->aql[c], error))
            return FALSE;
    }
    return choice->counting == NULL || qc_scheme_check_counting(scheme, error);
}
