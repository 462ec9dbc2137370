/* Appends to a certificate's last section, for the files of the certificate. A row ends when it is
 * full. */
#pragma once

#include "reports/certificate.h"

/* Spans. A field is a label and a value, and takes half a row or a whole one. */
enum {
    QC_SPAN_LABEL = 2,
    QC_SPAN_HALF = 3,
    QC_SPAN_WHOLE = 8,
};

typedef struct {
    const char *title;
    int span;
} QcTableHeading;

void qc_certificate_add_section(QcCertificate *certificate, const char *title);
/* The same, for one that the supplier is shown too. */
void qc_certificate_add_shared_section(QcCertificate *certificate, const char *title,
                                       QcShared shared);
/* Only for a row that does not start with a label. */
void qc_certificate_start_row(QcCertificate *certificate, QcRowKind kind);
/* @headings ends with a NULL title. */
void qc_certificate_start_table(QcCertificate *certificate, const QcTableHeading *headings);

/* Each returns the new cell. NULL, NAN and a time of 0 leave it empty. */
QcCertificateCell *qc_certificate_add_text(QcCertificate *certificate, int span, const char *text);
QcCertificateCell *qc_certificate_add_number(QcCertificate *certificate, int span, QcCellKind kind,
                                             double number);
/* @day is "2026-12-21". */
QcCertificateCell *qc_certificate_add_date(QcCertificate *certificate, int span, const char *day);

void qc_certificate_add_label(QcCertificate *certificate, const char *label);
QcCertificateCell *qc_certificate_add_field(QcCertificate *certificate, int span, const char *label,
                                            const char *text);
void qc_certificate_add_count_field(QcCertificate *certificate, const char *label, double count);
void qc_certificate_add_time_field(QcCertificate *certificate, const char *label, gint64 time_us);
/* A whole row in the colour of @tone. */
void qc_certificate_add_flag(QcCertificate *certificate, QcTone tone, const char *label,
                             const char *text);
void qc_certificate_add_note(QcCertificate *certificate, const char *text);

/* How many of a list's @n entries are shown, where one page has room for @room. */
guint qc_certificate_count_shown(const QcCertificate *certificate, guint n, guint room);

QcTone qc_decision_get_tone(QcDecision decision);

/* The sections that have files of their own. */
void qc_certificate_add_plan(QcCertificate *certificate, const QcReport *report);
void qc_certificate_add_evidence(QcCertificate *certificate, const QcReport *report);
void qc_certificate_add_changes(QcCertificate *certificate, const QcReport *report);
/* These rows go on from the decision. */
void qc_certificate_add_units_to_handle(QcCertificate *certificate, const QcReport *report);
