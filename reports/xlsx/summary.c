/* The first sheet: the certificate, laid out on one page. */
#include "reports/certificate.h"
#include "reports/xlsx/contents.h"
#include "reports/xlsx/letterhead.h"

#define SIGNATURE_HEIGHT_PT 46
#define TITLE_SPAN 5

/* The plan's table sets the grid. */
static const QcColumn grid[QC_CERTIFICATE_COLUMNS + 1] = {
    {"", 11}, {"", 11}, {"", 11}, {"", 11}, {"", 11}, {"", 11},
    {"", 11}, {"", 11}, {"", 11}, {"", 11}, {NULL},
};

static const struct {
    QcStyle headline;
    QcStyle centred;
    QcStyle left;
} tones[] = {
    [QC_TONE_PLAIN] = {QC_STYLE_BIG_OPEN, QC_STYLE_CENTRED, QC_STYLE_CELL},
    [QC_TONE_GOOD] = {QC_STYLE_BIG_GOOD, QC_STYLE_GOOD, QC_STYLE_GOOD_TEXT},
    [QC_TONE_OPEN] = {QC_STYLE_BIG_OPEN, QC_STYLE_OPEN, QC_STYLE_OPEN_TEXT},
    [QC_TONE_BAD] = {QC_STYLE_BIG_BAD, QC_STYLE_BAD, QC_STYLE_BAD_TEXT},
};

static void
write_cell(QcSheet *sheet, const QcCertificateCell *cell)
{
    QcStyle style = cell->centred ? tones[cell->tone].centred : tones[cell->tone].left;

    qc_sheet_span(sheet, cell->span);
    switch (cell->kind) {
    case QC_CELL_LABEL:
        qc_sheet_text(sheet, QC_STYLE_LABEL, cell->text);
        break;
    case QC_CELL_HEADING:
        qc_sheet_text(sheet, QC_STYLE_HEADER, cell->text);
        break;
    case QC_CELL_TEXT:
        qc_sheet_text(sheet, style, cell->text);
        break;
    case QC_CELL_NUMBER:
        qc_sheet_number(sheet, style, cell->number);
        break;
    case QC_CELL_AQL:
        qc_sheet_number(sheet, QC_STYLE_AQL, cell->number);
        break;
    case QC_CELL_PERCENT:
        qc_sheet_number(sheet, cell->centred ? QC_STYLE_PERCENT : QC_STYLE_PERCENT_FIELD,
                        cell->number);
        break;
    case QC_CELL_TIME:
        qc_sheet_time(sheet, cell->time_us);
        break;
    case QC_CELL_DATE:
        qc_sheet_date(sheet, cell->text);
        break;
    }
}

static void
write_row(QcSheet *sheet, const QcCertificateRow *row)
{
    if (row->kind == QC_ROW_NOTE) {
        qc_sheet_line(sheet, QC_STYLE_NOTE, row->cells[0].text);
        return;
    }
    if (row->kind == QC_ROW_SIGNATURES)
        sheet->height_pt = SIGNATURE_HEIGHT_PT;
    for (int i = 0; i < row->n_cells; i++)
        write_cell(sheet, &row->cells[i]);
    qc_sheet_end_row(sheet);
}

static void
write_section(QcSheet *sheet, const QcCertificateSection *section)
{
    if (section->title != NULL)
        qc_sheet_section(sheet, section->title);
    for (guint i = 0; i < section->rows->len; i++)
        write_row(sheet, section->rows->pdata[i]);
}

void
qc_book_add_summary(QcBook *book, const QcReport *report)
{
    g_autoptr(QcCertificate) certificate = qc_certificate_new(report, QC_CERTIFICATE_ONE_PAGE);
    QcSheet sheet = qc_sheet_new_blank_page(book, "Summary", grid);

    sheet.tight = TRUE;
    qc_sheet_letterhead(&sheet, certificate->title, TITLE_SPAN, certificate->letterhead);
    qc_sheet_status(&sheet);
    qc_sheet_end_row(&sheet);
    qc_sheet_line(&sheet, tones[certificate->tone].headline, certificate->headline);
    qc_sheet_line(&sheet, QC_STYLE_CENTRED, certificate->explanation);
    for (guint i = 0; i < certificate->sections->len; i++)
        write_section(&sheet, certificate->sections->pdata[i]);
}
