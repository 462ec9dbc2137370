/* Breaks rows into pages. */
#include "reports/pdf/page.h"

#define RULE_WIDTH 0.5
/* A row up to this height moves to the next page whole; a taller one is split between lines. */
#define MAX_UNSPLIT 180.0
/* A title that is taller would leave further pages too little room. */
#define MAX_REPEATED 80.0

QcPdfRow
qc_row_new_ruled(void)
{
    return (QcPdfRow){.padding = 2.1, .inset = QC_CELL_INSET, .rule = QC_INK_RULE};
}

QcPdfCell
qc_cell_new_toned(QcPdfTone tone, double width, PangoAlignment alignment)
{
    gboolean light = tone == QC_PDF_PLAIN || tone == QC_PDF_MUTED;

    return (QcPdfCell){width, light ? QC_FACE_BODY : QC_FACE_BOLD, alignment, qc_tone_get_ink(tone),
                       qc_tone_get_fill(tone)};
}

QcPdfCell
qc_cell_new_label(double width)
{
    return (QcPdfCell){width, QC_FACE_BODY, PANGO_ALIGN_LEFT, QC_INK_MUTED, QC_INK_SHADE};
}

QcPdfCell
qc_cell_new_title(double width, PangoAlignment alignment)
{
    return (QcPdfCell){width, QC_FACE_SMALL_BOLD, alignment, QC_INK_PAPER, QC_INK_ACCENT};
}

static double
get_inset(const QcPdfRow *row, const QcPdfCell *cell)
{
    return cell->tight ? 1 : row->inset;
}

void
qc_row_add(QcPdf *pdf, QcPdfRow *row, QcPdfCell cell, const char *text)
{
    g_return_if_fail(row->n_cells < QC_PDF_MAX_COLUMNS);
    cell.layout = qc_type_set(pdf->type, cell.face, text, cell.width - 2 * get_inset(row, &cell));
    row->cells[row->n_cells++] = cell;
}

void
qc_row_clear(QcPdfRow *row)
{
    for (int i = 0; i < row->n_cells; i++)
        g_object_unref(row->cells[i].layout);
    row->n_cells = 0;
}

static int
count_lines(const QcPdfRow *row)
{
    int most = 0;

    for (int i = 0; i < row->n_cells; i++)
        most = MAX(most, pango_layout_get_line_count(row->cells[i].layout));
    return most;
}

static double
get_pitch(const QcPdfRow *row)
{
    double most = 1;

    for (int i = 0; i < row->n_cells; i++)
        most = MAX(most, qc_face_get_pitch(row->cells[i].face));
    return most;
}

double
qc_row_get_height(const QcPdfRow *row)
{
    return row->n_cells > 0 ? count_lines(row) * get_pitch(row) + 2 * row->padding : 0;
}

/* Neighbours of one colour are filled at once, or a viewer would show the seam. */
static void
paint_fills(cairo_t *cr, const QcPdfRow *row, double y, double height)
{
    double left = 0;
    double right = 0;

    for (int i = 0; i < row->n_cells; i++) {
        int fill = row->cells[i].fill;

        right += row->cells[i].width;
        if (i + 1 < row->n_cells && row->cells[i + 1].fill == fill)
            continue;
        if (fill != 0)
            qc_ink_fill(cr, fill, left, y, right - left, height);
        left = right;
    }
    if (row->rule != 0)
        qc_ink_fill(cr, row->rule, 0, y + height - RULE_WIDTH, QC_PDF_WIDTH, RULE_WIDTH);
}

static void
put_lines(QcPdf *pdf, const QcPdfRow *row, int first, int count)
{
    double height = count * get_pitch(row) + 2 * row->padding;
    double x = 0;

    if (pdf->y > pdf->top)
        pdf->y += row->above;
    if (pdf->cr != NULL) {
        paint_fills(pdf->cr, row, pdf->y, height);
        for (int i = 0; i < row->n_cells; i++) {
            const QcPdfCell *cell = &row->cells[i];

            qc_ink_use(pdf->cr, cell->ink);
            qc_type_show(pdf->cr, cell->layout, cell->face, cell->alignment,
                         x + get_inset(row, cell), pdf->y + row->padding, first, count);
            x += cell->width;
        }
    }
    pdf->y += height + row->below;
}

static void
turn_page(QcPdf *pdf)
{
    qc_page_begin(pdf);
    for (int i = 0; i < QC_N_LEADS; i++) {
        const QcPdfRow *row = &pdf->leads[i].repeated;

        if (pdf->leads[i].waiting.n_cells == 0 && row->n_cells > 0)
            put_lines(pdf, row, 0, count_lines(row));
    }
}

static void
put_row(QcPdf *pdf, QcPdfRow *row)
{
    int total = count_lines(row);

    for (int done = 0; done < total;) {
        double room = QC_PAGE_BOTTOM - pdf->y - row->above - 2 * row->padding;
        int count = CLAMP((int)(room / get_pitch(row) + 1e-6), 1, total - done);

        put_lines(pdf, row, done, count);
        done += count;
        if (done < total)
            turn_page(pdf);
    }
    qc_row_clear(row);
}

void
qc_pdf_keep(QcPdf *pdf, double height)
{
    for (int i = 0; i < QC_N_LEADS; i++) {
        const QcPdfRow *row = &pdf->leads[i].waiting;

        if (row->n_cells > 0)
            height += row->above + row->below + MIN(qc_row_get_height(row), MAX_UNSPLIT);
    }
    if (pdf->y + height > QC_PAGE_BOTTOM && pdf->y > pdf->top)
        turn_page(pdf);
}

static void
make_room(QcPdf *pdf, double height)
{
    qc_pdf_keep(pdf, height);
    for (int i = 0; i < QC_N_LEADS; i++)
        put_row(pdf, &pdf->leads[i].waiting);
    qc_pdf_keep(pdf, height);
}

void
qc_row_place(QcPdf *pdf, QcPdfRow *row)
{
    make_room(pdf, row->above + MIN(qc_row_get_height(row), MAX_UNSPLIT));
    put_row(pdf, row);
}

double
qc_page_take(QcPdf *pdf, double height)
{
    make_room(pdf, height);
    pdf->y += height;
    return pdf->y - height;
}

void
qc_lead_set(QcPdf *pdf, QcLeadKind kind, QcPdfRow *row, QcPdfRow *repeated)
{
    QcLead *lead = &pdf->leads[kind];

    if (lead->waiting.n_cells > 0)
        make_room(pdf, 0);
    qc_row_clear(&lead->repeated);
    lead->waiting = *row;
    if (repeated != NULL)
        lead->repeated = *repeated;
    if (qc_row_get_height(&lead->repeated) > MAX_REPEATED)
        qc_row_clear(&lead->repeated);
}

void
qc_leads_end(QcPdf *pdf)
{
    for (int i = 0; i < QC_N_LEADS; i++)
        qc_row_clear(&pdf->leads[i].repeated);
    make_room(pdf, 0);
}

void
qc_pdf_space(QcPdf *pdf, double height)
{
    if (pdf->y > pdf->top)
        pdf->y = MIN(pdf->y + height, QC_PAGE_BOTTOM);
}

void
qc_pdf_new_page(QcPdf *pdf)
{
    if (pdf->y > pdf->top)
        turn_page(pdf);
}
