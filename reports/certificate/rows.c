#include "reports/certificate/rows.h"

static void
row_free(gpointer data)
{
    QcCertificateRow *row = data;

    for (int i = 0; i < row->n_cells; i++)
        g_free(row->cells[i].text);
    g_free(row);
}

void
qc_certificate_add_section(QcCertificate *certificate, const char *title)
{
    QcCertificateSection *section = g_new0(QcCertificateSection, 1);

    section->title = title;
    section->rows = g_ptr_array_new_with_free_func(row_free);
    g_ptr_array_add(certificate->sections, section);
}

void
qc_certificate_add_shared_section(QcCertificate *certificate, const char *title, QcShared shared)
{
    const GPtrArray *sections = certificate->sections;

    qc_certificate_add_section(certificate, title);
    ((QcCertificateSection *)sections->pdata[sections->len - 1])->shared = shared;
}

static GPtrArray *
get_rows(const QcCertificate *certificate)
{
    const GPtrArray *sections = certificate->sections;

    return ((QcCertificateSection *)sections->pdata[sections->len - 1])->rows;
}

void
qc_certificate_start_row(QcCertificate *certificate, QcRowKind kind)
{
    QcCertificateRow *row = g_new0(QcCertificateRow, 1);

    row->kind = kind;
    g_ptr_array_add(get_rows(certificate), row);
}

static int
count_free_columns(const GPtrArray *rows)
{
    if (rows->len == 0)
        return 0;

    const QcCertificateRow *row = rows->pdata[rows->len - 1];
    int columns = QC_CERTIFICATE_COLUMNS;

    for (int i = 0; i < row->n_cells; i++)
        columns -= row->cells[i].span;
    return columns;
}

/* Takes @text. */
static QcCertificateCell *
add_cell(QcCertificate *certificate, int span, QcCellKind kind, char *text)
{
    GPtrArray *rows = get_rows(certificate);

    g_assert(span <= count_free_columns(rows));

    QcCertificateRow *row = rows->pdata[rows->len - 1];
    QcCertificateCell *cell = &row->cells[row->n_cells++];

    cell->kind = kind;
    cell->span = span;
    cell->text = text;
    cell->centred = kind == QC_CELL_HEADING || (row->kind == QC_ROW_TABLE && kind != QC_CELL_TEXT);
    return cell;
}

void
qc_certificate_start_table(QcCertificate *certificate, const QcTableHeading *headings)
{
    qc_certificate_start_row(certificate, QC_ROW_HEADINGS);
    for (const QcTableHeading *heading = headings; heading->title != NULL; heading++)
        add_cell(certificate, heading->span, QC_CELL_HEADING, g_strdup(heading->title));
}

QcCertificateCell *
qc_certificate_add_text(QcCertificate *certificate, int span, const char *text)
{
    return add_cell(certificate, span, QC_CELL_TEXT, g_strdup(text != NULL ? text : ""));
}

static char *
format_number(QcCellKind kind, double number)
{
    char digits[G_ASCII_DTOSTR_BUF_SIZE];

    if (kind == QC_CELL_AQL)
        return g_strdup(qc_aql_format(number));
    if (kind == QC_CELL_PERCENT)
        return g_strconcat(g_ascii_formatd(digits, sizeof digits, "%.1f", 100 * number), " %",
                           NULL);
    return g_strdup(g_ascii_formatd(digits, sizeof digits, "%.0f", number));
}

QcCertificateCell *
qc_certificate_add_number(QcCertificate *certificate, int span, QcCellKind kind, double number)
{
    if (isnan(number))
        return qc_certificate_add_text(certificate, span, NULL);

    QcCertificateCell *cell = add_cell(certificate, span, kind, format_number(kind, number));

    cell->number = number;
    return cell;
}

QcCertificateCell *
qc_certificate_add_date(QcCertificate *certificate, int span, const char *day)
{
    g_autofree char *midnight = g_strconcat(day != NULL ? day : "", "T00:00:00Z", NULL);
    g_autoptr(GDateTime) time = g_date_time_new_from_iso8601(midnight, NULL);

    if (time == NULL)
        return qc_certificate_add_text(certificate, span, day);

    QcCertificateCell *cell = add_cell(certificate, span, QC_CELL_DATE, g_strdup(day));

    cell->time_us = g_date_time_to_unix(time) * G_USEC_PER_SEC;
    return cell;
}

void
qc_certificate_add_label(QcCertificate *certificate, const char *label)
{
    if (count_free_columns(get_rows(certificate)) == 0)
        qc_certificate_start_row(certificate, QC_ROW_FIELDS);
    add_cell(certificate, QC_SPAN_LABEL, QC_CELL_LABEL, g_strdup(label));
}

QcCertificateCell *
qc_certificate_add_field(QcCertificate *certificate, int span, const char *label, const char *text)
{
    qc_certificate_add_label(certificate, label);
    return qc_certificate_add_text(certificate, span, text);
}

void
qc_certificate_add_count_field(QcCertificate *certificate, const char *label, double count)
{
    qc_certificate_add_label(certificate, label);
    qc_certificate_add_number(certificate, QC_SPAN_HALF, QC_CELL_NUMBER, count);
}

void
qc_certificate_add_time_field(QcCertificate *certificate, const char *label, gint64 time_us)
{
    g_autoptr(GDateTime) time = g_date_time_new_from_unix_utc(time_us / G_USEC_PER_SEC);

    qc_certificate_add_label(certificate, label);
    if (time_us == 0 || time == NULL)
        qc_certificate_add_text(certificate, QC_SPAN_HALF, NULL);
    else
        add_cell(certificate, QC_SPAN_HALF, QC_CELL_TIME, g_date_time_format(time, "%F %T"))
            ->time_us = time_us;
}

void
qc_certificate_add_flag(QcCertificate *certificate, QcTone tone, const char *label,
                        const char *text)
{
    qc_certificate_add_field(certificate, QC_SPAN_WHOLE, label, text)->tone = tone;
}

void
qc_certificate_add_note(QcCertificate *certificate, const char *text)
{
    qc_certificate_start_row(certificate, QC_ROW_NOTE);
    qc_certificate_add_text(certificate, QC_CERTIFICATE_COLUMNS, text);
}

guint
qc_certificate_count_shown(const QcCertificate *certificate, guint n, guint room)
{
    return certificate->length == QC_CERTIFICATE_ONE_PAGE ? MIN(n, room) : n;
}

QcTone
qc_decision_get_tone(QcDecision decision)
{
    static const QcTone tones[] = {
        [QC_DECISION_PENDING] = QC_TONE_OPEN,
        [QC_DECISION_ACCEPT] = QC_TONE_GOOD,
        [QC_DECISION_REJECT] = QC_TONE_BAD,
    };

    return tones[decision];
}
