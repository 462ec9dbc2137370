/* What someone changed: corrections of the record, and departures from the known criteria. They are
 * never cut short, since the signer has to see them all. */
#include "reports/certificate/rows.h"

/* Each once. */
static GPtrArray *
list_gains(const GPtrArray *instruments)
{
    GPtrArray *gains = g_ptr_array_new_null_terminated(0, g_free, TRUE);

    for (guint i = 0; i < instruments->len; i++) {
        const QcUsedInstrument *used = ((const QcLotInstrument *)instruments->pdata[i])->instrument;
        g_autofree char *text = qc_gain_describe(used->role, used->gain, used->offset);

        if (text != NULL && !g_ptr_array_find_with_equal_func(gains, text, g_str_equal, NULL))
            g_ptr_array_add(gains, g_steal_pointer(&text));
    }
    return gains;
}

static void
add_criteria_change(QcCertificate *certificate, const QcCriteriaChange *change)
{
    g_autofree char *summary = qc_criteria_change_describe(change);
    g_autofree char *differences = g_strjoinv("; ", change->differences);
    g_autofree char *text = g_strdup_printf("%s. %s", summary, differences);

    qc_certificate_add_flag(certificate, QC_TONE_OPEN, "Changed criteria", text);
}

void
qc_certificate_add_changes(QcCertificate *certificate, const QcReport *report)
{
    const GPtrArray *corrections = report->lot->corrections;
    const QcCriteriaChange *change = report->evidence->criteria_change;
    g_autoptr(GPtrArray) gains = list_gains(report->evidence->instruments);

    if (corrections->len == 0 && change == NULL && gains->len == 0)
        return;
    qc_certificate_add_shared_section(certificate, "Corrections and changes",
                                      QC_SHARED_AFTER_EVIDENCE);
    if (change != NULL)
        add_criteria_change(certificate, change);
    if (gains->len > 0) {
        g_autofree char *text = g_strjoinv("; ", (char **)gains->pdata);

        qc_certificate_add_flag(certificate, QC_TONE_OPEN, "Corrected readings", text);
    }
    for (guint i = 0; i < corrections->len; i++) {
        const QcCorrection *correction = corrections->pdata[i];
        g_autofree char *text = qc_correction_describe(correction);

        qc_certificate_add_flag(certificate, QC_TONE_OPEN, qc_correction_get_title(correction),
                                text);
    }
}
