/* Names the units of a sample that call for action. */
#include "criteria/decision/sample.h"

static char *
finish_list(GString *text, guint n_units, guint limit)
{
    if (n_units > limit)
        g_string_append_printf(text, "; and %u more", n_units - limit);
    return g_string_free(text, n_units == 0);
}

char *
qc_sample_describe_holds(const QcSample *sample, guint limit)
{
    GString *text = g_string_new(NULL);

    for (QcRemedy remedy = QC_REMEDY_ANSWER; remedy <= QC_REMEDY_WAIT; remedy++) {
        const char *joint = text->len > 0 ? "; " : "";
        gsize start = text->len;

        for (guint i = 0; i < MIN(sample->holds->len, limit); i++) {
            const QcUnit *unit = sample->holds->pdata[i];

            if (unit->remedy == remedy)
                g_string_append_printf(text, "%s%s", text->len > start ? ", " : joint,
                                       unit->serial);
        }
        if (text->len > start)
            g_string_append_printf(text, ": %s", qc_remedy_describe(remedy));
    }
    return finish_list(text, sample->holds->len, limit);
}

char *
qc_sample_describe_unfinished(const QcSample *sample, guint limit)
{
    GString *text = g_string_new(NULL);
    guint count = 0;

    for (guint i = 0; i < sample->units->len; i++) {
        const QcUnit *unit = sample->units->pdata[i];

        if (unit->place.position > 0 && !qc_verdict_is_valid(unit->verdict) && count++ < limit)
            g_string_append_printf(text, "%s%s", count > 1 ? ", " : "", unit->serial);
    }
    return finish_list(text, count, limit);
}

char *
qc_sample_describe_defectives(const QcSample *sample, guint limit)
{
    g_autoptr(GPtrArray) defectives = qc_sample_list_defectives(sample);
    GString *text = g_string_new(NULL);

    for (guint i = 0; i < MIN(defectives->len, limit); i++) {
        const QcUnit *unit = defectives->pdata[i];

        g_string_append_printf(
            text, "%s%s (%s%s)", i > 0 ? ", " : "", unit->serial,
            qc_class_names[unit->defect_class],
            qc_sample_counts_unit(sample, unit, unit->defect_class) ? "" : ", beyond the sample");
    }
    return finish_list(text, defectives->len, limit);
}
