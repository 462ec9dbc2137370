#include <cairo-pdf.h>
#include <errno.h>
#include <stdio.h>

#include "reports/pdf/page.h"

#define GAP 10.0
#define BOX_HEIGHT 52.0
#define BANNER_INSET 12.0

typedef struct {
    FILE *file;
    int cause; /* the errno of the first write that failed */
} Output;

static int
add_bookmark(const QcPdf *pdf, int parent, const char *name)
{
    g_autofree char *link = g_strdup_printf("page=%d", pdf->page);

    if (pdf->cr == NULL)
        return 0;
    return cairo_pdf_surface_add_outline(cairo_get_target(pdf->cr), parent, name, link, 0);
}

void
qc_pdf_part(QcPdf *pdf, const char *title)
{
    qc_leads_end(pdf);
    pdf->title = title;
    qc_page_begin_part(pdf);
    add_bookmark(pdf, CAIRO_PDF_OUTLINE_ROOT, title);
}

void
qc_pdf_heading(QcPdf *pdf, const char *text)
{
    QcPdfRow row = {.above = 8, .below = 1.5, .padding = 2, .rule = QC_INK_ACCENT};

    qc_row_add(pdf, &row, (QcPdfCell){QC_PDF_WIDTH, QC_FACE_HEADING, .ink = QC_INK_ACCENT}, text);
    qc_lead_set(pdf, QC_LEAD_HEADING, &row, NULL);
}

void
qc_pdf_paragraph(QcPdf *pdf, QcPdfTone tone, const char *text)
{
    QcPdfRow row = {.padding = 3, .inset = QC_CELL_INSET};

    qc_row_add(pdf, &row, qc_cell_new_toned(tone, QC_PDF_WIDTH, PANGO_ALIGN_LEFT), text);
    qc_row_place(pdf, &row);
}

void
qc_pdf_note(QcPdf *pdf, const char *text)
{
    QcPdfRow row = {.padding = 2.5, .inset = QC_CELL_INSET};

    qc_row_add(pdf, &row, (QcPdfCell){QC_PDF_WIDTH, QC_FACE_SMALL, .ink = QC_INK_MUTED}, text);
    qc_row_place(pdf, &row);
}

void
qc_pdf_banner(QcPdf *pdf, QcPdfTone tone, const char *headline, const char *detail)
{
    int fill = qc_tone_get_fill(tone) != 0 ? qc_tone_get_fill(tone) : QC_INK_SHADE;
    QcPdfRow row = {.padding = 8, .inset = BANNER_INSET};
    g_autoptr(PangoLayout) natural = qc_type_set(pdf->type, QC_FACE_TITLE, headline, QC_PDF_WIDTH);
    g_autoptr(PangoLayout) small = NULL;
    double width, lines, height, top;
    int units;

    /* Side by side, unless the detail is so long that it may have to be split. */
    pango_layout_get_size(natural, &units, NULL);
    width = pango_units_to_double(units) + 2 * BANNER_INSET + 4;
    small = qc_type_set(pdf->type, QC_FACE_BODY, detail, QC_PDF_WIDTH - width - BANNER_INSET);
    lines = pango_layout_get_line_count(small);
    if (width > QC_PDF_WIDTH * 0.65 || lines > 5) {
        qc_row_add(pdf, &row,
                   (QcPdfCell){QC_PDF_WIDTH, QC_FACE_TITLE, .ink = qc_tone_get_ink(tone), fill},
                   headline);
        qc_row_place(pdf, &row);
        qc_pdf_paragraph(pdf, QC_PDF_PLAIN, detail);
        return;
    }
    height = MAX(qc_face_get_pitch(QC_FACE_TITLE), lines * qc_face_get_pitch(QC_FACE_BODY)) + 14;
    top = qc_page_take(pdf, height);
    qc_pdf_space(pdf, 2);
    if (pdf->cr == NULL)
        return;
    qc_ink_fill(pdf->cr, fill, 0, top, QC_PDF_WIDTH, height);
    qc_ink_fill(pdf->cr, qc_tone_get_ink(tone), 0, top, 3, height);
    qc_type_show(pdf->cr, natural, QC_FACE_TITLE, PANGO_ALIGN_LEFT, BANNER_INSET + 2,
                 top + (height - qc_face_get_pitch(QC_FACE_TITLE)) / 2, 0, 1);
    qc_ink_use(pdf->cr, QC_INK);
    qc_type_show(pdf->cr, small, QC_FACE_BODY, PANGO_ALIGN_LEFT, width,
                 top + (height - lines * qc_face_get_pitch(QC_FACE_BODY)) / 2, 0, (int)lines);
}

void
qc_pdf_signatures(QcPdf *pdf, const char *const *roles)
{
    int count = (int)g_strv_length((char **)roles);
    double width = (QC_PDF_WIDTH + GAP) / count - GAP;
    double top = qc_page_take(pdf, BOX_HEIGHT + GAP / 2) + GAP / 2;

    for (int i = 0; i < count && pdf->cr != NULL; i++) {
        g_autoptr(PangoLayout) label =
            qc_type_set(pdf->type, QC_FACE_SMALL, roles[i], width - 2 * QC_CELL_INSET);
        double x = i * (width + GAP);

        qc_ink_use(pdf->cr, QC_INK_MUTED);
        qc_type_show(pdf->cr, label, QC_FACE_SMALL, PANGO_ALIGN_LEFT, x + QC_CELL_INSET, top + 3, 0,
                     G_MAXINT);
        cairo_set_line_width(pdf->cr, 0.5);
        cairo_rectangle(pdf->cr, x, top, width, BOX_HEIGHT);
        cairo_stroke(pdf->cr);
    }
}

void
qc_pdf_answer_box(QcPdf *pdf, const char *label)
{
    qc_pdf_signatures(pdf, (const char *const[]){label, NULL});
}

void
qc_pdf_figure(QcPdf *pdf, double height, QcPdfPainter paint, gconstpointer data)
{
    double top = qc_page_take(pdf, height);

    if (pdf->cr == NULL)
        return;
    cairo_save(pdf->cr);
    cairo_translate(pdf->cr, 0, top);
    qc_ink_use(pdf->cr, QC_INK);
    paint(pdf->cr, QC_PDF_WIDTH, height, data);
    cairo_new_path(pdf->cr);
    cairo_restore(pdf->cr);
}

const PangoFontDescription *
qc_pdf_get_font(const QcPdf *pdf)
{
    return qc_type_case_get_font(pdf->type, QC_FACE_SMALL);
}

static gboolean
lay_out(QcPdf *pdf, QcPdfComposer compose, gconstpointer data, GError **error)
{
    gboolean composed;

    pdf->page = 0;
    pdf->y = pdf->top = 0;
    qc_pdf_part(pdf, pdf->masthead->title);
    composed = compose(pdf, data, error);
    qc_pdf_end_table(pdf);
    pdf->n_pages = pdf->page;
    return composed;
}

static cairo_status_t
write_bytes(void *closure, const unsigned char *bytes, unsigned int length)
{
    Output *output = closure;

    /* Cairo is told of no failure: it would leave its cleaning up half done. */
    if (output->cause == 0 && fwrite(bytes, 1, length, output->file) != length)
        output->cause = errno;
    return CAIRO_STATUS_SUCCESS;
}

static void
set_metadata(cairo_surface_t *surface, cairo_pdf_metadata_t key, const char *text)
{
    g_autofree char *valid = text != NULL && *text != '\0' ? g_utf8_make_valid(text, -1) : NULL;

    if (valid != NULL)
        cairo_pdf_surface_set_metadata(surface, key, valid);
}

static gboolean
draw(QcPdf *pdf, Output *output, QcPdfComposer compose, gconstpointer data, GError **error)
{
    cairo_surface_t *surface =
        cairo_pdf_surface_create_for_stream(write_bytes, output, QC_PAGE_WIDTH, QC_PAGE_HEIGHT);
    cairo_status_t status;
    gboolean composed;

    set_metadata(surface, CAIRO_PDF_METADATA_TITLE, pdf->masthead->title);
    set_metadata(surface, CAIRO_PDF_METADATA_SUBJECT, pdf->masthead->subject);
    set_metadata(surface, CAIRO_PDF_METADATA_AUTHOR, pdf->masthead->company);
    set_metadata(surface, CAIRO_PDF_METADATA_KEYWORDS, pdf->masthead->status);
    set_metadata(surface, CAIRO_PDF_METADATA_CREATOR, "lcdqc " QC_VERSION);
    pdf->cr = cairo_create(surface);
    cairo_translate(pdf->cr, QC_PAGE_MARGIN, 0);
    composed = lay_out(pdf, compose, data, error);
    status = cairo_status(pdf->cr);
    cairo_destroy(pdf->cr);
    cairo_surface_finish(surface);
    if (status == CAIRO_STATUS_SUCCESS)
        status = cairo_surface_status(surface);
    cairo_surface_destroy(surface);
    if (composed && status != CAIRO_STATUS_SUCCESS)
        return qc_fail(error, QC_ERROR_STORAGE, "cannot draw the PDF: %s",
                       cairo_status_to_string(status));
    return composed;
}

gboolean
qc_pdf_write(const char *path, const QcPdfMasthead *masthead, QcPdfComposer compose,
             gconstpointer data, GError **error)
{
    Output output = {fopen(path, "wbe")};
    QcPdf pdf = {masthead};
    gboolean drawn;

    if (output.file == NULL)
        return qc_fail(error, QC_ERROR_STORAGE, "cannot write the PDF: %s", g_strerror(errno));
    pdf.type = qc_type_case_new();
    drawn = lay_out(&pdf, compose, data, error) && draw(&pdf, &output, compose, data, error);
    qc_type_case_free(pdf.type);
    if (fclose(output.file) != 0 && output.cause == 0)
        output.cause = errno;
    if (drawn && output.cause != 0)
        return qc_fail(error, QC_ERROR_STORAGE, "cannot write the PDF: %s",
                       g_strerror(output.cause));
    return drawn;
}
