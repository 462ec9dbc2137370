#include "reports/pdf/table.h"
#include "reports/scorecard/contents.h"
#include "reports/scorecard/drawing.h"
#include "reports/scorecard/wording.h"
#include "reports/scorecard/writers.h"

#define CHART_PT 122
#define CAPTION_PT 28
#define GAP_PT 6
#define CELL_LETTER_PT 5.1
#define TITLE_LETTER_PT 4.5
#define PADDING_PT 10.5
#define LEAST_SHARE 0.8 /* of the width that a column has in the workbook */

static const QcPdfTone tones[] = {
    [QC_TONE_PLAIN] = QC_PDF_PLAIN,
    [QC_TONE_GOOD] = QC_PDF_GOOD,
    [QC_TONE_OPEN] = QC_PDF_OPEN,
    [QC_TONE_BAD] = QC_PDF_BAD,
};

static PangoAlignment
align(QcScoreFormat format)
{
    if (format == QC_SCORE_TEXT)
        return PANGO_ALIGN_LEFT;
    return format == QC_SCORE_WORD || format == QC_SCORE_DAY ? PANGO_ALIGN_CENTER
                                                             : PANGO_ALIGN_RIGHT;
}

/* Enough for every cell in one line, and for each word of the title. */
static double
estimate_width(const QcScoreTable *table, guint column)
{
    g_auto(GStrv) words = g_strsplit(table->columns[column].title, " ", -1);
    double width = 0;

    for (char **word = words; *word != NULL; word++)
        width = fmax(width, TITLE_LETTER_PT * (double)strlen(*word));
    for (guint row = 0; row < qc_score_table_count_rows(table); row++)
        width = fmax(width,
                     CELL_LETTER_PT * (double)strlen(qc_score_table_get(table, row, column)->text));
    return width + PADDING_PT;
}

/* A figure, a date or a word never breaks. Texts give way to them, and wrap. */
static void
fit_columns(const QcScoreTable *table, guint first_column, QcPdfColumn *columns)
{
    double all = 0, of_texts = 0, left_pt = QC_PDF_WIDTH;

    for (guint i = first_column; i < table->n_columns; i++)
        all += table->columns[i].width;
    for (guint i = first_column; i < table->n_columns; i++) {
        const QcScoreColumn *column = &table->columns[i];
        double width = column->width;

        if (column->format == QC_SCORE_TEXT) {
            of_texts += width;
        } else {
            width = fmax(estimate_width(table, i), QC_PDF_WIDTH * width / all * LEAST_SHARE);
            left_pt -= width;
        }
        columns[i - first_column] = (QcPdfColumn){column->title, width, align(column->format)};
    }
    for (guint i = first_column; i < table->n_columns; i++) {
        if (table->columns[i].format == QC_SCORE_TEXT)
            columns[i - first_column].share *= fmax(left_pt, QC_PDF_WIDTH / 8) / of_texts;
    }
}

static void
add_rows(QcPdf *pdf, const QcScoreTable *table, guint first_column)
{
    QcPdfColumn columns[QC_PDF_MAX_COLUMNS + 1] = {0};

    if (qc_score_table_count_rows(table) == 0) {
        qc_pdf_paragraph(pdf, QC_PDF_MUTED, table->if_empty);
        return;
    }
    fit_columns(table, first_column, columns);
    qc_pdf_begin_table(pdf, columns);
    for (guint row = 0; row < qc_score_table_count_rows(table); row++) {
        for (guint i = first_column; i < table->n_columns; i++) {
            const QcScoreCell *cell = qc_score_table_get(table, row, i);

            qc_pdf_cell(pdf, tones[cell->tone], cell->text);
        }
    }
    qc_pdf_end_table(pdf);
}

static void
add_summary(QcPdf *pdf, const QcScorecard *card)
{
    g_autofree char *period = qc_scorecard_describe_period(card);
    g_autofree char *lots = qc_score_describe_lots(&card->score);
    g_autofree char *units = qc_score_describe_units(&card->score);
    QcScoreTable *tables[] = {
        qc_score_tabulate_classes(&card->score),
        qc_scorecard_tabulate(card, QC_SCORE_TABLE_PARTS, NULL),
        qc_scorecard_tabulate(card, QC_SCORE_TABLE_CONTROL, NULL),
    };

    qc_pdf_banner(pdf, tones[qc_score_get_tone(&card->score)], lots, units);
    qc_pdf_fields(pdf, &(QcPdfField){"Supplier", card->supplier}, NULL);
    qc_pdf_fields(pdf, &(QcPdfField){"Period", period}, NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(tables); i++) {
        qc_pdf_heading(pdf, tables[i]->title);
        add_rows(pdf, tables[i], 0);
        qc_score_table_free(tables[i]);
    }
    qc_pdf_heading(pdf, "Method");
    for (const char *const *note = qc_scorecard_method; *note != NULL; note++)
        qc_pdf_paragraph(pdf, QC_PDF_MUTED, *note);
    qc_pdf_space(pdf, GAP_PT);
    qc_pdf_signatures(pdf, (const char *const[]){"Quality manager", "For the supplier", NULL});
}

typedef struct {
    const PangoFontDescription *font;
    const QcLotChart *chart;
    const GPtrArray *pareto; /* in place of the chart */
} Figure;

static void
paint(cairo_t *cr, double width, double height, gconstpointer data)
{
    const Figure *figure = data;
    const QcCanvas canvas = {cr, figure->font, width, height};

    if (figure->chart != NULL)
        qc_lot_chart_draw(figure->chart, &canvas);
    else
        qc_pareto_draw(figure->pareto, &canvas);
}

static void
add_chart(QcPdf *pdf, const QcLotChart *chart)
{
    g_autofree char *limits = qc_lot_chart_describe_limits(chart);
    g_autofree char *named = g_strdup_printf("%s: %s", chart->title, limits);

    /* One point makes no chart. */
    if (chart->points->len < 2) {
        qc_pdf_paragraph(pdf, QC_PDF_MUTED, named);
        return;
    }
    qc_pdf_keep(pdf, CHART_PT + CAPTION_PT);
    qc_pdf_figure(pdf, CHART_PT, paint, &(Figure){qc_pdf_get_font(pdf), chart});
    qc_pdf_paragraph(pdf, QC_PDF_MUTED, limits);
}

static void
add_part_table(QcPdf *pdf, const QcScorecard *card, const QcPartScore *part, QcScoreTableKind kind)
{
    g_autoptr(QcScoreTable) table = qc_scorecard_tabulate(card, kind, part);
    g_autofree char *title = g_strdup_printf("%s: %s", part->standing->part_number, table->title);
    gboolean drawn = kind == QC_SCORE_TABLE_PARETO && part->pareto->len > 0;

    if (drawn)
        qc_pdf_keep(pdf, CHART_PT + 3 * CAPTION_PT);
    qc_pdf_heading(pdf, title);
    if (drawn)
        qc_pdf_figure(pdf, CHART_PT, paint, &(Figure){qc_pdf_get_font(pdf), NULL, part->pareto});
    add_rows(pdf, table, 1);
}

static void
add_part(QcPdf *pdf, const QcScorecard *card, const QcPartScore *part)
{
    g_autofree char *lots = qc_score_describe_lots(&part->score);
    g_autofree char *units = qc_score_describe_units(&part->score);
    g_autofree char *title = g_strdup_printf("%s: %s", part->standing->part_number, lots);

    qc_pdf_new_page(pdf);
    qc_pdf_heading(pdf, title);
    qc_pdf_paragraph(pdf, QC_PDF_PLAIN, units);
    for (guint i = 0; i < part->charts->len; i++)
        add_chart(pdf, part->charts->pdata[i]);
    add_part_table(pdf, card, part, QC_SCORE_TABLE_PARETO);
    add_part_table(pdf, card, part, QC_SCORE_TABLE_SIGNALS);
    add_part_table(pdf, card, part, QC_SCORE_TABLE_SEVERITY);
    add_part_table(pdf, card, part, QC_SCORE_TABLE_LOTS);
}

static gboolean
compose(QcPdf *pdf, gconstpointer data, GError **error)
{
    const QcScorecard *card = data;

    add_summary(pdf, card);
    for (guint i = 0; i < card->parts->len; i++)
        add_part(pdf, card, card->parts->pdata[i]);
    return TRUE;
}

gboolean
qc_scorecard_write_pdf(const QcScorecard *card, const char *path, GError **error)
{
    g_autofree char *status = qc_scorecard_describe_status(card);
    g_autofree char *period = qc_scorecard_describe_period(card);
    g_autofree char *making = qc_scorecard_describe_making(card);
    g_autofree char *reference = g_strdup_printf("%s  ·  Made %s", period, making);
    const QcPdfMasthead masthead = {
        .title = QC_SCORECARD_TITLE,
        .subject = card->supplier,
        .company = card->letterhead.company,
        .address = card->letterhead.address,
        .logo = card->letterhead.logo,
        .status = *status != '\0' ? status : NULL,
        .reference = reference,
    };

    return qc_pdf_write(path, &masthead, compose, card, error);
}
