#include "reports/pdf/lot-report.h"

#include "reports/pdf/evidence.h"
#include "reports/pdf/nonconformance.h"
#include "reports/pdf/sections.h"

typedef struct {
    const QcReport *report;
    const QcCertificate *certificate;
} Papers;

static gboolean
compose_nonconformance(QcPdf *pdf, gconstpointer data, GError **error)
{
    const Papers *papers = data;

    return qc_pdf_nonconformance(pdf, papers->report, papers->certificate, error);
}

static gboolean
compose_all(QcPdf *pdf, gconstpointer data, GError **error)
{
    const Papers *papers = data;
    const QcCertificate *certificate = papers->certificate;
    const char *annex = "Defects and marks";

    qc_pdf_banner(pdf, qc_pdf_get_tone(certificate->tone), certificate->headline,
                  certificate->explanation);
    for (guint i = 0; i < certificate->sections->len; i++)
        qc_pdf_section(pdf, certificate->sections->pdata[i]);
    if (papers->report->decision == QC_DECISION_REJECT) {
        qc_pdf_part(pdf, QC_NONCONFORMANCE_TITLE);
        if (!compose_nonconformance(pdf, papers, error))
            return FALSE;
    } else if (!qc_pdf_evidence(pdf, papers->report, QC_FLAW_COUNTED, &annex, error)) {
        return FALSE;
    }
    return qc_pdf_evidence(pdf, papers->report, QC_FLAW_OTHER, &annex, error);
}

/* @title is NULL for the certificate's own. */
static gboolean
write_papers(const QcReport *report, const char *title, QcPdfComposer compose, const char *path,
             GError **error)
{
    const QcLot *lot = report->lot;
    g_autoptr(QcCertificate) certificate = qc_certificate_new(report, QC_CERTIFICATE_IN_FULL);
    g_autoptr(GDateTime) time = g_date_time_new_from_unix_utc(report->made_at / G_USEC_PER_SEC);
    g_autofree char *made = g_date_time_format(time, "%Y-%m-%d %H:%M:%S UTC");
    g_autofree char *reference = g_strdup_printf("Lot UUID %s · report made %s", lot->uuid, made);
    g_autofree char *subject =
        g_strdup_printf("Lot %s · %s · %s", lot->name, lot->part_number, lot->supplier);
    const QcPdfMasthead masthead = {
        .title = title != NULL ? title : certificate->title,
        .subject = subject,
        .company = report->letterhead.company,
        .address = report->letterhead.address,
        .logo = report->letterhead.logo,
        .status = certificate->status,
        .reference = reference,
    };

    return qc_pdf_write(path, &masthead, compose, &(Papers){report, certificate}, error);
}

gboolean
qc_pdf_report_write(const QcReport *report, const char *path, GError **error)
{
    return write_papers(report, NULL, compose_all, path, error);
}

gboolean
qc_pdf_nonconformance_write(const QcReport *report, const char *path, GError **error)
{
    return write_papers(report, QC_NONCONFORMANCE_TITLE, compose_nonconformance, path, error);
}
