#include "reports/certificate/rows.h"

static const char *const headlines[] = {
    [QC_DECISION_PENDING] = "NOT YET DECIDED",
    [QC_DECISION_ACCEPT] = "ACCEPTED",
    [QC_DECISION_REJECT] = "REJECTED",
};

static void
add_dispositions(QcCertificate *certificate, const QcLot *lot)
{
    qc_certificate_add_shared_section(certificate, NULL, QC_SHARED_BEFORE_EVIDENCE);
    if (lot->dispositions->len == 0 && lot->decision == QC_DECISION_REJECT && !lot->cancelled)
        qc_certificate_add_field(certificate, QC_SPAN_WHOLE, "Disposition", "None recorded yet.");
    for (guint i = 0; i < lot->dispositions->len; i++) {
        const QcDisposition *disposition = lot->dispositions->pdata[i];
        gboolean stands = disposition == qc_lot_get_disposition(lot);
        g_autofree char *text = qc_disposition_describe(disposition);

        qc_certificate_add_field(certificate, QC_SPAN_WHOLE,
                                 stands ? "Disposition" : "Earlier disposition", text);
        if (stands) {
            qc_certificate_add_field(certificate, QC_SPAN_HALF, "Computed decision",
                                     qc_decision_names[lot->decision]);
            qc_certificate_add_time_field(certificate, "Disposed (UTC)", disposition->recorded_at);
        }
    }
}

static void
add_order(QcCertificate *certificate, const QcDelivery *delivery)
{
    int ordered = delivery->quantity_ordered;

    if (delivery->order != NULL || ordered != 0) {
        qc_certificate_add_field(certificate, QC_SPAN_HALF, "Purchase order", delivery->order);
        qc_certificate_add_count_field(certificate, "Quantity ordered",
                                       ordered != 0 ? (double)ordered : NAN);
    }
    if (delivery->date_code != NULL || delivery->received_on != NULL) {
        qc_certificate_add_field(certificate, QC_SPAN_HALF, "Date code", delivery->date_code);
        qc_certificate_add_label(certificate, "Received");
        qc_certificate_add_date(certificate, QC_SPAN_HALF, delivery->received_on);
    }
    if (delivery->resubmits != NULL)
        qc_certificate_add_field(certificate, QC_SPAN_WHOLE, "Resubmits lot", delivery->resubmits);
}

static void
add_lot_findings(QcCertificate *certificate, const GPtrArray *findings)
{
    for (guint i = 0; i < findings->len; i++) {
        const QcLotFinding *finding = findings->pdata[i];
        g_autofree char *text = qc_lot_finding_describe(finding);

        if (finding->withdrawal == NULL)
            qc_certificate_add_flag(certificate, QC_TONE_BAD, "Lot finding", text);
        else
            qc_certificate_add_field(certificate, QC_SPAN_WHOLE, "Withdrawn finding", text);
    }
}

static void
add_delivery(QcCertificate *certificate, const QcReport *report)
{
    const QcLot *lot = report->lot;

    qc_certificate_add_shared_section(certificate, "Delivery", QC_SHARED_BEFORE_EVIDENCE);
    qc_certificate_add_field(certificate, QC_SPAN_HALF, "Lot", lot->code);
    qc_certificate_add_count_field(certificate, "Lot size", lot->plan.lot_size);
    qc_certificate_add_field(certificate, QC_SPAN_HALF, "Supplier", lot->supplier);
    qc_certificate_add_field(certificate, QC_SPAN_HALF, "Manufacturer", report->part->manufacturer);
    qc_certificate_add_field(certificate, QC_SPAN_HALF, "Part", lot->part_number);
    qc_certificate_add_field(certificate, QC_SPAN_HALF, "Criteria revision", lot->part_revision);
    qc_certificate_add_field(certificate, QC_SPAN_WHOLE, "Description", report->part->description);
    add_order(certificate, &lot->delivery);
    add_lot_findings(certificate, report->progress->lot_findings);
}

static void
add_names(QcCertificate *certificate, const char *label, const GPtrArray *names)
{
    g_autofree char *text = names->len > 0 ? g_strjoinv(", ", (char **)names->pdata) : NULL;

    qc_certificate_add_field(certificate, QC_SPAN_HALF, label, text);
}

static void
add_people(QcCertificate *certificate, const QcReport *report, const char *label,
           const char *const *names)
{
    g_autoptr(GPtrArray) people = g_ptr_array_new_null_terminated(0, g_free, TRUE);

    for (; names != NULL && *names != NULL; names++)
        g_ptr_array_add(people, qc_report_describe_person(report, *names));
    add_names(certificate, label, people);
}

static void
add_yield(QcCertificate *certificate, const QcReport *report)
{
    const QcYield *yield = &report->yield;
    const int tested = qc_sample_count_tested(report->progress->sample);

    if (yield->units == 0)
        return;
    qc_certificate_add_label(certificate, "First-pass yield");
    qc_certificate_add_number(certificate, QC_SPAN_HALF, QC_CELL_PERCENT, yield->first_pass_share);
    qc_certificate_add_label(certificate, "Final yield");
    qc_certificate_add_number(certificate, QC_SPAN_HALF, QC_CELL_PERCENT, yield->final_share);
    if (yield->units < tested) {
        g_autofree char *text = g_strdup_printf(
            "%d of the %d units tested; the rest have no valid attempt that is not voided.",
            yield->units, tested);

        qc_certificate_add_field(certificate, QC_SPAN_WHOLE, "Yields cover", text);
    }
}

static void
add_record(QcCertificate *certificate, const QcReport *report)
{
    const QcLot *lot = report->lot;
    g_autofree char *software = g_strconcat("lcdqc ", lot->software, NULL);
    g_autofree char *head = g_strdup_printf("%s (entry %" G_GINT64_FORMAT ")",
                                            report->audit_head.hash, report->audit_head.sequence);

    qc_certificate_add_section(certificate, "Record");
    add_people(certificate, report, "Opened by", (const char *const[]){lot->opened_by, NULL});
    qc_certificate_add_time_field(certificate, "Opened (UTC)", lot->opened_at);
    add_people(certificate, report, "Closed by",
               (const char *const[]){report->provisional ? "still open" : lot->closed_by, NULL});
    qc_certificate_add_time_field(certificate, "Closed (UTC)", lot->closed_at);
    qc_certificate_add_count_field(certificate, "Units tested",
                                   qc_sample_count_tested(report->progress->sample));
    qc_certificate_add_time_field(certificate, "First test (UTC)", report->first_test_at);
    qc_certificate_add_count_field(certificate, "Attempts", report->attempts);
    qc_certificate_add_time_field(certificate, "Last test (UTC)", report->last_test_at);
    add_yield(certificate, report);
    add_people(certificate, report, "Operators", (const char *const *)report->operators->pdata);
    qc_certificate_add_time_field(certificate, "Report made (UTC)", report->made_at);
    add_names(certificate, "Station", report->stations);
    add_names(certificate, "Bench", report->benches);
    qc_certificate_add_field(certificate, QC_SPAN_WHOLE, "Software", software);
    qc_certificate_add_field(certificate, QC_SPAN_WHOLE, "Lot UUID", lot->uuid);
    qc_certificate_add_field(certificate, QC_SPAN_WHOLE, "Criteria SHA-256", lot->criteria_sha256);
    qc_certificate_add_field(certificate, QC_SPAN_WHOLE, "Audit trail hash", head);
    qc_certificate_add_note(certificate,
                            "A name without (PIN) was typed or chosen, and no PIN confirmed it.");
}

static void
add_signatures(QcCertificate *certificate)
{
    qc_certificate_add_section(certificate, "Signatures");
    qc_certificate_start_row(certificate, QC_ROW_SIGNATURES);
    qc_certificate_add_field(certificate, QC_SPAN_HALF, "Inspected by\n(name, date)", NULL);
    qc_certificate_add_field(certificate, QC_SPAN_HALF, "Approved by\n(name, date)", NULL);
}

static void
section_free(gpointer data)
{
    QcCertificateSection *section = data;

    g_ptr_array_unref(section->rows);
    g_free(section);
}

QcCertificate *
qc_certificate_new(const QcReport *report, QcCertificateLength length)
{
    QcCertificate *certificate = g_new0(QcCertificate, 1);
    gboolean may_change = report->provisional && report->decision != QC_DECISION_PENDING;

    certificate->length = length;
    certificate->letterhead = &report->letterhead;
    certificate->title = "Incoming inspection report";
    certificate->status = qc_report_describe_status(report);
    certificate->headline =
        g_strconcat(report->lot->cancelled ? "CANCELLED" : headlines[report->decision],
                    may_change ? " (provisional)" : "", NULL);
    certificate->tone = qc_decision_get_tone(report->decision);
    certificate->explanation = g_strdup(report->explanation);
    certificate->sections = g_ptr_array_new_with_free_func(section_free);
    add_dispositions(certificate, report->lot);
    qc_certificate_add_units_to_handle(certificate, report);
    add_delivery(certificate, report);
    qc_certificate_add_plan(certificate, report);
    qc_certificate_add_changes(certificate, report);
    qc_certificate_add_evidence(certificate, report);
    add_record(certificate, report);
    add_signatures(certificate);
    return certificate;
}

void
qc_certificate_free(QcCertificate *certificate)
{
    if (certificate == NULL)
        return;
    g_free(certificate->status);
    g_free(certificate->headline);
    g_free(certificate->explanation);
    g_ptr_array_unref(certificate->sections);
    g_free(certificate);
}
