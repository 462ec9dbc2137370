#include "reports/pdf/nonconformance.h"

#include "reports/pdf/evidence.h"
#include "reports/pdf/sections.h"
#include "reports/pdf/table.h"

/* Keeps the form that the supplier fills in on one page. */
#define RESPONSE_HEIGHT 250

static void
put_shared_sections(QcPdf *pdf, const QcCertificate *certificate, QcShared shared)
{
    for (guint i = 0; i < certificate->sections->len; i++) {
        const QcCertificateSection *section = certificate->sections->pdata[i];

        if (section->shared == shared)
            qc_pdf_section(pdf, section);
    }
}

static void
put_figure(QcPdf *pdf, const QcLimit *limit, const QcFigure *figure)
{
    g_autofree char *found = qc_figure_describe(figure, limit);
    g_autofree char *required = qc_range_describe(&limit->range, limit->unit);

    qc_pdf_cell(pdf, QC_PDF_PLAIN, limit->title);
    qc_pdf_cell(pdf, QC_PDF_BAD, qc_class_names[QC_CLASS_MAJOR]);
    qc_pdf_cellf(pdf, QC_PDF_PLAIN, "Measured %s; required: %s%s%s", found, required,
                 figure->method != NULL ? "\nMethod: " : "",
                 figure->method != NULL ? figure->method : "");
    qc_pdf_cell(pdf, QC_PDF_PLAIN, limit->clause);
}

static void
put_failed_items(QcPdf *pdf, const QcReport *report)
{
    const GPtrArray *items = report->evidence->items;

    if (report->progress->failed_items == NULL)
        return;
    qc_pdf_heading(pdf, "Failed qualification items");
    qc_pdf_begin_table(pdf, qc_evidence_columns);
    for (guint i = 0; i < items->len; i++) {
        const QcItem *item = items->pdata[i];

        for (guint j = 0; j < item->figures->len; j++) {
            const QcFigure *figure = item->figures->pdata[j];

            if (figure->result == QC_ITEM_FAILED && !figure->superseded)
                put_figure(pdf, item->limit, figure);
        }
    }
    qc_pdf_end_table(pdf);
}

static void
put_summary(QcPdf *pdf, const QcReport *report)
{
    static const QcPdfColumn columns[] = {
        {"Defect", 30},
        {"Class", 10, PANGO_ALIGN_CENTER},
        {"Found", 10, PANGO_ALIGN_CENTER},
        {"Datasheet clause", 50},
        {NULL},
    };
    g_autofree char *uncounted = qc_report_describe_uncounted(report);

    qc_pdf_heading(pdf, "Defects in the sample");
    if (report->pareto->len == 0) {
        qc_pdf_paragraph(pdf, QC_PDF_PLAIN, "None.");
        return;
    }
    qc_pdf_begin_table(pdf, columns);
    for (guint i = 0; i < report->pareto->len; i++) {
        const QcParetoBar *bar = report->pareto->pdata[i];

        qc_pdf_cell(pdf, QC_PDF_PLAIN, bar->name);
        qc_pdf_cell(pdf, bar->defect_class == QC_CLASS_MAJOR ? QC_PDF_BAD : QC_PDF_OPEN,
                    qc_class_names[bar->defect_class]);
        qc_pdf_cellf(pdf, QC_PDF_PLAIN, "%d", bar->count);
        qc_pdf_cell(pdf, QC_PDF_PLAIN, bar->clause);
    }
    qc_pdf_end_table(pdf);
    qc_pdf_note(
        pdf,
        "A unit can have several defects. A faulty pin counts once, whatever else it makes fail.");
    if (uncounted != NULL)
        qc_pdf_note(pdf, uncounted);
}

static void
put_basis(QcPdf *pdf, const QcPart *part)
{
    g_autofree char *clauses =
        g_strdup_printf("Those of %s's datasheet for %s.", part->manufacturer, part->number);
    g_autofree char *viewing = NULL;

    qc_pdf_heading(pdf, "Basis");
    qc_pdf_fields(pdf, &(QcPdfField){"Clauses", clauses}, NULL);
    if (part->viewing_conditions == NULL)
        return;
    viewing = g_strdup_printf("%s (%s)", part->viewing_conditions, part->viewing_clause);
    qc_pdf_fields(pdf, &(QcPdfField){"Specified viewing", viewing}, NULL);
}

static void
put_response(QcPdf *pdf)
{
    qc_pdf_heading(pdf, "Issued by");
    qc_pdf_signatures(
        pdf, (const char *const[]){"Inspected by (name, date)", "Approved by (name, date)", NULL});
    qc_pdf_heading(pdf, "Supplier's response");
    qc_pdf_keep(pdf, RESPONSE_HEIGHT);
    qc_pdf_answer_box(pdf, "Containment: stock and further lots that may be affected");
    qc_pdf_answer_box(pdf, "Root cause");
    qc_pdf_answer_box(pdf, "Corrective action, and the first date code that has it");
    qc_pdf_signatures(pdf, (const char *const[]){"Return authorisation no.",
                                                 "For the supplier (name, date)", NULL});
}

gboolean
qc_pdf_nonconformance(QcPdf *pdf, const QcReport *report, const QcCertificate *certificate,
                      GError **error)
{
    qc_pdf_banner(pdf, qc_pdf_get_tone(certificate->tone), certificate->headline,
                  certificate->explanation);
    put_shared_sections(pdf, certificate, QC_SHARED_BEFORE_EVIDENCE);
    put_failed_items(pdf, report);
    put_summary(pdf, report);
    if (!qc_pdf_evidence(pdf, report, QC_FLAW_COUNTED, NULL, error))
        return FALSE;
    put_basis(pdf, report->part);
    put_shared_sections(pdf, certificate, QC_SHARED_AFTER_EVIDENCE);
    put_response(pdf);
    return TRUE;
}
