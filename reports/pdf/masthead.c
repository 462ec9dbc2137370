/* What stands around a page's content: letterhead, title, status, running head and foot. */
#include "reports/pdf/page.h"
#include "reports/pdf/picture.h"

#define TOP 34.0
#define LOGO_WIDTH 130.0
#define LOGO_HEIGHT 40.0
#define STATUS_HEIGHT 16.0
#define PAGE_NUMBER_WIDTH 90.0
#define FOOT_Y (QC_PAGE_HEIGHT - 42)
#define MAX_LINES 3

static void
show_line(const QcPdf *pdf, QcFace face, int ink, PangoAlignment alignment, const char *text,
          double x, double y, double width)
{
    g_autoptr(PangoLayout) layout = NULL;

    if (pdf->cr == NULL || text == NULL)
        return;
    layout = qc_type_set_line(pdf->type, face, text, width);
    qc_ink_use(pdf->cr, ink);
    qc_type_show(pdf->cr, layout, face, alignment, x, y, 0, 1);
}

/* Moves down by its lines. The body of a report has in full whatever is too long for here. */
static void
put_text(QcPdf *pdf, QcFace face, int ink, const char *text, double width)
{
    g_autoptr(PangoLayout) layout = NULL;
    int lines;

    if (text == NULL)
        return;
    layout = qc_type_set(pdf->type, face, text, width);
    lines = pango_layout_get_line_count(layout);
    if (lines > MAX_LINES) {
        lines = 1;
        show_line(pdf, face, ink, PANGO_ALIGN_LEFT, text, 0, pdf->y, width);
    } else if (pdf->cr != NULL) {
        qc_ink_use(pdf->cr, ink);
        qc_type_show(pdf->cr, layout, face, PANGO_ALIGN_LEFT, 0, pdf->y, 0, lines);
    }
    pdf->y += lines * qc_face_get_pitch(face);
}

static void
put_status(QcPdf *pdf)
{
    const char *status = pdf->masthead->status;

    if (status == NULL || *status == '\0')
        return;
    if (pdf->cr != NULL)
        qc_ink_fill(pdf->cr, qc_tone_get_fill(QC_PDF_OPEN), 0, pdf->y, QC_PDF_WIDTH, STATUS_HEIGHT);
    show_line(pdf, QC_FACE_BOLD, qc_tone_get_ink(QC_PDF_OPEN), PANGO_ALIGN_CENTER, status, 0,
              pdf->y + (STATUS_HEIGHT - qc_face_get_pitch(QC_FACE_BOLD)) / 2, QC_PDF_WIDTH);
    pdf->y += STATUS_HEIGHT + 8;
}

static void
paint_foot(const QcPdf *pdf)
{
    g_autofree char *number = g_strdup_printf("Page %d of %d", pdf->page, pdf->n_pages);
    double left = QC_PDF_WIDTH - PAGE_NUMBER_WIDTH;

    qc_ink_fill(pdf->cr, QC_INK_RULE, 0, FOOT_Y - 3, QC_PDF_WIDTH, 0.5);
    show_line(pdf, QC_FACE_SMALL, QC_INK_MUTED, PANGO_ALIGN_LEFT, pdf->masthead->reference, 0,
              FOOT_Y, left);
    show_line(pdf, QC_FACE_SMALL, QC_INK_MUTED, PANGO_ALIGN_RIGHT, number, left, FOOT_Y,
              PAGE_NUMBER_WIDTH);
}

static void
take_sheet(QcPdf *pdf)
{
    if (pdf->cr != NULL && pdf->page > 0)
        cairo_show_page(pdf->cr);
    pdf->page++;
    pdf->y = TOP;
    if (pdf->cr != NULL)
        paint_foot(pdf);
    put_status(pdf);
}

void
qc_page_begin(QcPdf *pdf)
{
    const double half = QC_PDF_WIDTH / 2;

    take_sheet(pdf);
    show_line(pdf, QC_FACE_BOLD, QC_INK_ACCENT, PANGO_ALIGN_LEFT, pdf->title, 0, pdf->y, half);
    show_line(pdf, QC_FACE_BODY, QC_INK_MUTED, PANGO_ALIGN_RIGHT, pdf->masthead->subject,
              half * 0.6, pdf->y, half * 1.4);
    pdf->y += qc_face_get_pitch(QC_FACE_BODY) + 8;
    pdf->top = pdf->y;
}

void
qc_page_begin_part(QcPdf *pdf)
{
    const QcPdfMasthead *masthead = pdf->masthead;
    double width = QC_PDF_WIDTH - (masthead->logo != NULL ? LOGO_WIDTH + 12 : 0);
    double top;

    take_sheet(pdf);
    top = pdf->y;
    if (masthead->logo != NULL && pdf->cr != NULL)
        qc_picture_paint_logo(
            pdf->cr, masthead->logo,
            &(cairo_rectangle_t){QC_PDF_WIDTH - LOGO_WIDTH, top, LOGO_WIDTH, LOGO_HEIGHT});
    put_text(pdf, QC_FACE_HEADING, QC_INK, masthead->company, width);
    put_text(pdf, QC_FACE_SMALL, QC_INK_MUTED, masthead->address, width);
    if (pdf->y > top)
        pdf->y += 4;
    put_text(pdf, QC_FACE_TITLE, QC_INK_ACCENT, pdf->title, width);
    put_text(pdf, QC_FACE_BODY, QC_INK_MUTED, masthead->subject, width);
    pdf->y = MAX(pdf->y, masthead->logo != NULL ? top + LOGO_HEIGHT : 0) + 8;
    pdf->top = pdf->y;
}
