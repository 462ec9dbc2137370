/* Whether a scheme makes sense, and how it reads. */
#include "criteria/sampling/plan.h"

#define MAX_PERCENT_DEFECTIVE_AQL 10

static double
get_highest_aql(const QcScheme *scheme)
{
    return MAX(scheme->aql[QC_CLASS_MAJOR], scheme->aql[QC_CLASS_MINOR]);
}

QcCounting
qc_scheme_get_counting(const QcScheme *scheme)
{
    return get_highest_aql(scheme) > MAX_PERCENT_DEFECTIVE_AQL ? QC_COUNTING_DEFECTS
                                                               : scheme->counting;
}

gboolean
qc_scheme_check_counting(const QcScheme *scheme, GError **error)
{
    if (qc_scheme_get_counting(scheme) != scheme->counting)
        return qc_fail(error, QC_ERROR_INPUT,
                       "AQL %s is for counting defects, not defectives; count defects, or use "
                       "%d or less",
                       qc_aql_format(get_highest_aql(scheme)), MAX_PERCENT_DEFECTIVE_AQL);
    return TRUE;
}

static gboolean
check_fixed(const QcScheme *scheme, GError **error)
{
    int ac = MAX(scheme->fixed_ac[QC_CLASS_MAJOR], scheme->fixed_ac[QC_CLASS_MINOR]);

    if (scheme->fixed_n < 1)
        return qc_fail(error, QC_ERROR_INPUT, "a fixed plan needs a sample size and Ac; give both");
    if (ac >= scheme->fixed_n && qc_scheme_get_counting(scheme) == QC_COUNTING_DEFECTIVES)
        return qc_fail(error, QC_ERROR_INPUT,
                       "with Ac %d, a sample of %d accepts every lot; give an Ac under the sample "
                       "size",
                       ac, scheme->fixed_n);
    return TRUE;
}

gboolean
qc_scheme_check(const QcScheme *scheme, GError **error)
{
    gboolean staged =
        scheme->sampling == QC_SAMPLING_DOUBLE || scheme->sampling == QC_SAMPLING_MULTIPLE;

    if (staged &&
        (scheme->standard == QC_STANDARD_ISO_2859_1 || scheme->standard == QC_STANDARD_GB_2828_87))
        return qc_fail(error, QC_ERROR_INPUT,
                       "the %s plans of %s are not known, and those of MIL-STD-105 are no "
                       "substitute; use single sampling, or agree on mil-std-105e or z1.4",
                       qc_sampling_names[scheme->sampling], qc_standard_titles[scheme->standard]);
    if (scheme->sampling == QC_SAMPLING_FIXED)
        return check_fixed(scheme, error);
    if (scheme->fixed_n > 0)
        return qc_fail(error, QC_ERROR_INPUT,
                       "%s sampling sets its own sample size and Ac; leave them out, or choose "
                       "fixed sampling",
                       qc_sampling_names[scheme->sampling]);
    return TRUE;
}

gboolean
qc_scheme_equal(const QcScheme *a, const QcScheme *b)
{
    for (QcClass c = QC_CLASS_MINOR; c < QC_N_CLASSES; c++) {
        if (a->aql[c] != b->aql[c] || (a->fixed_n > 0 && a->fixed_ac[c] != b->fixed_ac[c]))
            return FALSE;
    }
    return a->standard == b->standard && a->level == b->level && a->sampling == b->sampling &&
           qc_scheme_get_counting(a) == qc_scheme_get_counting(b) &&
           a->one_sample_size == b->one_sample_size && a->fixed_n == b->fixed_n;
}

char *
qc_scheme_describe_kind(const QcScheme *scheme)
{
    static const char *const titles[] = {
        [QC_SAMPLING_SINGLE] = "Single sampling",
        [QC_SAMPLING_DOUBLE] = "Double sampling",
        [QC_SAMPLING_MULTIPLE] = "Multiple sampling",
        [QC_SAMPLING_ZERO_ACCEPTANCE] = "Zero-acceptance plan derived from the single plan",
        [QC_SAMPLING_FIXED] = "Fixed plan",
        [QC_SAMPLING_FULL] = "100 % inspection",
    };
    gboolean shared = scheme->one_sample_size && qc_sampling_uses_tables(scheme->sampling);

    return g_strdup_printf("%s, counting %s%s", titles[scheme->sampling],
                           qc_counting_names[qc_scheme_get_counting(scheme)],
                           shared ? ", one sample size where the tables allow" : "");
}

char *
qc_scheme_describe(const QcScheme *scheme)
{
    g_autofree char *kind = qc_scheme_describe_kind(scheme);
    GString *text = g_string_new(kind);

    if (scheme->sampling == QC_SAMPLING_FIXED)
        g_string_append_printf(text, "; n %d, Ac %d major and %d minor", scheme->fixed_n,
                               scheme->fixed_ac[QC_CLASS_MAJOR], scheme->fixed_ac[QC_CLASS_MINOR]);
    if (qc_sampling_uses_tables(scheme->sampling))
        g_string_append_printf(text, "; %s, level %s", qc_standard_titles[scheme->standard],
                               qc_level_names[scheme->level]);
    g_string_append_printf(text, "; AQL %s major and %s minor",
                           qc_aql_format(scheme->aql[QC_CLASS_MAJOR]),
                           qc_aql_format(scheme->aql[QC_CLASS_MINOR]));
    return g_string_free(text, FALSE);
}
