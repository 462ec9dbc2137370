#include "reports/pdf/page.h"

#define LABEL_WIDTH (QC_PDF_WIDTH / 5)
#define TITLE_INSET 3.0

static double
get_width(const QcPdfColumn *columns, int index)
{
    double total = 0;

    for (int i = 0; columns[i].title != NULL; i++)
        total += columns[i].share;
    return QC_PDF_WIDTH * columns[index].share / total;
}

void
qc_table_begin(QcPdf *pdf, QcPdfRow *titles)
{
    QcPdfRow repeated;

    titles->rule = 0;
    titles->padding = TITLE_INSET;
    titles->above = pdf->leads[QC_LEAD_HEADING].waiting.n_cells > 0 ? 0 : 5;
    repeated = *titles;
    for (int i = 0; i < repeated.n_cells; i++)
        g_object_ref(repeated.cells[i].layout);
    qc_lead_set(pdf, QC_LEAD_COLUMNS, titles, &repeated);
}

void
qc_pdf_begin_table(QcPdf *pdf, const QcPdfColumn *columns)
{
    QcPdfRow titles = qc_row_new_ruled();

    for (int i = 0; columns[i].title != NULL; i++)
        qc_row_add(pdf, &titles, qc_cell_new_title(get_width(columns, i), columns[i].alignment),
                   columns[i].title);
    qc_table_begin(pdf, &titles);
    pdf->columns = columns;
    pdf->row = qc_row_new_ruled();
}

void
qc_pdf_cell(QcPdf *pdf, QcPdfTone tone, const char *text)
{
    int index = pdf->row.n_cells;

    qc_row_add(
        pdf, &pdf->row,
        qc_cell_new_toned(tone, get_width(pdf->columns, index), pdf->columns[index].alignment),
        text);
    if (pdf->columns[index + 1].title == NULL)
        qc_row_place(pdf, &pdf->row);
}

void
qc_pdf_cellf(QcPdf *pdf, QcPdfTone tone, const char *format, ...)
{
    g_autofree char *text = NULL;
    va_list arguments;

    va_start(arguments, format);
    text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    qc_pdf_cell(pdf, tone, text);
}

static QcPdfRow
new_group_row(QcPdf *pdf, const char *title, const char *note)
{
    QcPdfRow row = qc_row_new_ruled();
    QcPdfCell cell = qc_cell_new_label(QC_PDF_WIDTH * 0.3);

    cell.face = QC_FACE_BOLD;
    cell.ink = QC_INK_ACCENT;
    qc_row_add(pdf, &row, cell, title);
    cell = qc_cell_new_label(QC_PDF_WIDTH - cell.width);
    cell.alignment = PANGO_ALIGN_RIGHT;
    qc_row_add(pdf, &row, cell, note);
    return row;
}

void
qc_pdf_group(QcPdf *pdf, const char *title, const char *note)
{
    QcPdfRow row = new_group_row(pdf, title, note);
    QcPdfRow repeated = new_group_row(pdf, title, "continued");

    qc_lead_set(pdf, QC_LEAD_GROUP, &row, &repeated);
}

void
qc_pdf_end_table(QcPdf *pdf)
{
    qc_row_clear(&pdf->row);
    qc_leads_end(pdf);
    pdf->columns = NULL;
}

static void
add_field(QcPdf *pdf, QcPdfRow *row, const QcPdfField *field, double width)
{
    qc_row_add(pdf, row, qc_cell_new_label(LABEL_WIDTH), field->label);
    qc_row_add(pdf, row, qc_cell_new_toned(field->tone, width - LABEL_WIDTH, PANGO_ALIGN_LEFT),
               field->text != NULL ? field->text : "–");
}

void
qc_pdf_fields(QcPdf *pdf, const QcPdfField *left, const QcPdfField *right)
{
    QcPdfRow row = qc_row_new_ruled();

    add_field(pdf, &row, left, right != NULL ? QC_PDF_WIDTH / 2 : QC_PDF_WIDTH);
    if (right != NULL)
        add_field(pdf, &row, right, QC_PDF_WIDTH / 2);
    qc_row_place(pdf, &row);
}
