#include "reports/pdf/sections.h"

#include "reports/pdf/page.h"

QcPdfTone
qc_pdf_get_tone(QcTone tone)
{
    static const QcPdfTone tones[] = {
        [QC_TONE_PLAIN] = QC_PDF_PLAIN,
        [QC_TONE_GOOD] = QC_PDF_GOOD,
        [QC_TONE_OPEN] = QC_PDF_OPEN,
        [QC_TONE_BAD] = QC_PDF_BAD,
    };

    return tones[tone];
}

/* A heading is aligned as the cell under it, which @below holds. */
static QcPdfRow
set_row(QcPdf *pdf, const QcCertificateRow *source, const QcCertificateRow *below)
{
    QcPdfRow row = qc_row_new_ruled();

    if (below->n_cells != source->n_cells)
        below = source;
    for (int i = 0; i < source->n_cells; i++) {
        const QcCertificateCell *cell = &source->cells[i];
        double width = QC_PDF_WIDTH * cell->span / QC_CERTIFICATE_COLUMNS;
        const QcCertificateCell *model = *below->cells[i].text != '\0' ? &below->cells[i] : cell;
        PangoAlignment alignment = model->centred ? PANGO_ALIGN_CENTER : PANGO_ALIGN_LEFT;
        gboolean blank = source->kind == QC_ROW_FIELDS && *cell->text == '\0';
        QcPdfCell look = qc_cell_new_toned(qc_pdf_get_tone(cell->tone), width, alignment);

        if (cell->kind == QC_CELL_LABEL)
            look = qc_cell_new_label(width);
        else if (cell->kind == QC_CELL_HEADING)
            look = qc_cell_new_title(width, alignment);
        /* The grid is narrow, and a centred word needs no room to its sides. */
        if (alignment == PANGO_ALIGN_CENTER)
            look.tight = TRUE;
        qc_row_add(pdf, &row, look, blank && cell->kind != QC_CELL_LABEL ? "–" : cell->text);
    }
    return row;
}

static void
put_signatures(QcPdf *pdf, const QcCertificateRow *row)
{
    g_autoptr(GPtrArray) roles = g_ptr_array_new_null_terminated(0, g_free, TRUE);

    for (int i = 0; i < row->n_cells; i++) {
        if (row->cells[i].kind == QC_CELL_LABEL)
            g_ptr_array_add(roles, g_strdelimit(g_strdup(row->cells[i].text), "\n", ' '));
    }
    qc_pdf_signatures(pdf, (const char *const *)roles->pdata);
}

void
qc_pdf_section(QcPdf *pdf, const QcCertificateSection *section)
{
    const GPtrArray *rows = section->rows;

    if (section->title != NULL)
        qc_pdf_heading(pdf, section->title);
    for (guint i = 0; i < rows->len; i++) {
        const QcCertificateRow *source = rows->pdata[i];
        gboolean last = i + 1 == rows->len;
        const QcCertificateRow *next = last ? source : rows->pdata[i + 1];
        QcPdfRow row;

        if (source->kind == QC_ROW_NOTE) {
            qc_pdf_note(pdf, source->cells[0].text);
        } else if (source->kind == QC_ROW_SIGNATURES) {
            put_signatures(pdf, source);
        } else if (source->kind == QC_ROW_HEADINGS) {
            row = set_row(pdf, source, next);
            qc_table_begin(pdf, &row);
        } else {
            row = set_row(pdf, source, source);
            qc_row_place(pdf, &row);
        }
        if (last || next->kind != QC_ROW_TABLE)
            qc_pdf_end_table(pdf);
    }
}
