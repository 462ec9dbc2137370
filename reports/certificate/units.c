/* The units that someone still has to do something about. */
#include "reports/certificate/rows.h"

#define UNITS_ON_ONE_PAGE 12

void
qc_certificate_add_units_to_handle(QcCertificate *certificate, const QcReport *report)
{
    const QcSample *sample = report->progress->sample;
    guint limit = qc_certificate_count_shown(certificate, G_MAXUINT, UNITS_ON_ONE_PAGE);
    g_autofree char *holds = qc_sample_describe_holds(sample, limit);
    g_autofree char *defectives = qc_sample_describe_defectives(sample, limit);
    g_autofree char *unfinished = qc_sample_describe_unfinished(sample, limit);

    if (holds != NULL && report->provisional)
        qc_certificate_add_flag(certificate, QC_TONE_OPEN, "Waiting for", holds);
    if (defectives != NULL && report->decision == QC_DECISION_ACCEPT)
        qc_certificate_add_flag(certificate, QC_TONE_BAD, "Remove from the lot", defectives);
    if (unfinished != NULL && report->decision == QC_DECISION_ACCEPT)
        qc_certificate_add_flag(certificate, QC_TONE_OPEN, "Not fully checked", unfinished);
}
