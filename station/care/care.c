#include "station/care/care.h"

const char *const qc_care_level_names[] = {
    [QC_CARE_OK] = "ok",
    [QC_CARE_SKIPPED] = "skipped",
    [QC_CARE_WARNING] = "warning",
    [QC_CARE_FAULT] = "fault",
};

static void
finding_free(gpointer data)
{
    QcCareFinding *finding = data;

    g_free(finding->subject);
    g_free(finding->text);
    g_free(finding);
}

GPtrArray *
qc_care_findings_new(void)
{
    return g_ptr_array_new_with_free_func(finding_free);
}

void
qc_care_add(GPtrArray *findings, QcCareLevel level, const char *topic, const char *subject,
            const char *format, ...)
{
    QcCareFinding *finding = g_new0(QcCareFinding, 1);
    g_autofree char *text = NULL;
    va_list arguments;

    va_start(arguments, format);
    text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    /* It may quote whatever an instrument sent. */
    *finding = (QcCareFinding){level, topic, g_strdup(subject), g_utf8_make_valid(text, -1)};
    for (char *c = finding->text; *c != '\0'; c++)
        *c = g_ascii_iscntrl(*c) ? ' ' : *c;
    g_ptr_array_add(findings, finding);
}

guint
qc_care_count(const GPtrArray *findings, QcCareLevel level)
{
    guint count = 0;

    for (guint i = 0; i < findings->len; i++)
        count += ((const QcCareFinding *)findings->pdata[i])->level == level;
    return count;
}

gboolean
qc_care_open_idle(QcBench *bench, QcPart **socket_for, GError **error)
{
    static const char *const empty[] = {"absent", NULL};
    g_auto(GStrv) numbers = NULL;

    if (!qc_bench_is_simulated(bench))
        return qc_bench_open(bench, error);
    numbers = qc_part_list_shipped();
    for (int i = 0; numbers[i] != NULL; i++) {
        g_autoptr(QcPart) part = qc_part_load(numbers[i], error);

        if (part == NULL)
            return FALSE;
        if (qc_bench_mount(bench, part, empty, 0, NULL)) {
            *socket_for = g_steal_pointer(&part);
            return TRUE;
        }
    }
    return qc_fail(error, QC_ERROR_INPUT, "no shipped part fits the bench %s; name one with --part",
                   qc_bench_get_name(bench));
}
