#include "reports/scorecard/chart-sheet.h"
#include "reports/scorecard/wording.h"
#include "reports/scorecard/writers.h"
#include "reports/xlsx/letterhead.h"

#define MAX_COLUMNS 16
#define TITLE_SPAN 3
#define SIGNATURE_HEIGHT_PT 40

static QcStyle
choose_style(QcScoreFormat format, QcTone tone)
{
    static const QcStyle plain[] = {
        [QC_SCORE_TEXT] = QC_STYLE_CELL,     [QC_SCORE_WORD] = QC_STYLE_CENTRED,
        [QC_SCORE_COUNT] = QC_STYLE_COUNT,   [QC_SCORE_SHARE] = QC_STYLE_PERCENT,
        [QC_SCORE_DECIMAL] = QC_STYLE_INDEX, [QC_SCORE_READING] = QC_STYLE_STATISTIC,
    };
    static const QcStyle toned[] = {[QC_TONE_GOOD] = QC_STYLE_GOOD,
                                    [QC_TONE_OPEN] = QC_STYLE_OPEN,
                                    [QC_TONE_BAD] = QC_STYLE_BAD};

    if (tone == QC_TONE_BAD && format == QC_SCORE_COUNT)
        return QC_STYLE_BAD_NUMBER;
    return tone != QC_TONE_PLAIN ? toned[tone] : plain[format];
}

/* On the summary, tables share one grid: a column takes as many of its columns as it needs. */
static void
span_column(QcSheet *sheet, const QcScoreColumn *column)
{
    double width = 0;
    int span = 0;

    while (width < column->width && sheet->column + span < sheet->n_columns)
        width += sheet->columns[sheet->column + span++].width;
    qc_sheet_span(sheet, MAX(span, 1));
}

static void
write_rows(QcSheet *sheet, const QcScoreTable *table)
{
    for (guint row = 0; row < qc_score_table_count_rows(table); row++) {
        for (guint i = 0; i < table->n_columns; i++) {
            const QcScoreCell *cell = qc_score_table_get(table, row, i);
            QcScoreFormat format = table->columns[i].format;

            span_column(sheet, &table->columns[i]);
            if (format == QC_SCORE_DAY)
                qc_sheet_date(sheet, cell->text);
            else if (isnan(cell->number))
                qc_sheet_text(sheet, choose_style(format, cell->tone), cell->text);
            else
                qc_sheet_number(sheet, choose_style(format, cell->tone), cell->number);
        }
        qc_sheet_end_row(sheet);
    }
}

static void
write_section(QcSheet *sheet, const QcScoreTable *table)
{
    qc_sheet_section(sheet, table->title);
    for (guint i = 0; i < table->n_columns; i++) {
        span_column(sheet, &table->columns[i]);
        qc_sheet_text(sheet, QC_STYLE_HEADER, table->columns[i].title);
    }
    qc_sheet_end_row(sheet);
    write_rows(sheet, table);
}

static void
write_field(QcSheet *sheet, const char *label, const char *text, double height_pt)
{
    sheet->height_pt = height_pt;
    qc_sheet_text(sheet, QC_STYLE_LABEL, label);
    qc_sheet_span(sheet, sheet->n_columns - 1);
    qc_sheet_text(sheet, QC_STYLE_CELL, text);
    qc_sheet_end_row(sheet);
}

static void
write_head(QcSheet *sheet, const QcScorecard *card)
{
    static const QcStyle headlines[] = {[QC_TONE_GOOD] = QC_STYLE_BIG_GOOD,
                                        [QC_TONE_OPEN] = QC_STYLE_BIG_OPEN,
                                        [QC_TONE_BAD] = QC_STYLE_BIG_BAD};
    g_autofree char *period = qc_scorecard_describe_period(card);
    g_autofree char *making = qc_scorecard_describe_making(card);
    g_autofree char *lots = qc_score_describe_lots(&card->score);
    g_autofree char *units = qc_score_describe_units(&card->score);

    qc_sheet_letterhead(sheet, QC_SCORECARD_TITLE, TITLE_SPAN, &card->letterhead);
    qc_sheet_status(sheet);
    qc_sheet_line(sheet, headlines[qc_score_get_tone(&card->score)], lots);
    qc_sheet_line(sheet, QC_STYLE_CENTRED, units);
    qc_sheet_end_row(sheet);
    write_field(sheet, "Supplier", card->supplier, 0);
    write_field(sheet, "Period", period, 0);
    write_field(sheet, "Made", making, 0);
}

static void
copy_columns(const QcScoreTable *table, QcColumn columns[MAX_COLUMNS + 1])
{
    for (guint i = 0; i <= table->n_columns; i++)
        columns[i] = (QcColumn){table->columns[i].title, table->columns[i].width};
}

static void
add_summary(QcBook *book, const QcScorecard *card, QcScoreTable *const *tables)
{
    g_autoptr(QcScoreTable) classes = qc_score_tabulate_classes(&card->score);
    QcColumn grid[MAX_COLUMNS + 1];

    copy_columns(tables[QC_SCORE_TABLE_PARTS], grid);

    QcSheet sheet = qc_sheet_new_blank_page(book, "Summary", grid);

    if (book->error != LXW_NO_ERROR)
        return;
    write_head(&sheet, card);
    write_section(&sheet, classes);
    write_section(&sheet, tables[QC_SCORE_TABLE_PARTS]);
    write_section(&sheet, tables[QC_SCORE_TABLE_CONTROL]);
    qc_sheet_section(&sheet, "Method");
    for (const char *const *note = qc_scorecard_method; *note != NULL; note++)
        qc_sheet_line(&sheet, QC_STYLE_NOTE, *note);
    qc_sheet_section(&sheet, "Name, signature and date");
    write_field(&sheet, "Quality manager", NULL, SIGNATURE_HEIGHT_PT);
    write_field(&sheet, "For the supplier", NULL, SIGNATURE_HEIGHT_PT);
}

/* Returns the sheet's row that holds the table's first. */
static lxw_row_t
add_table(QcBook *book, const QcScoreTable *table)
{
    QcColumn columns[MAX_COLUMNS + 1];

    copy_columns(table, columns);

    QcSheet sheet = qc_sheet_new_table(book, table->title, columns);
    lxw_row_t first_row = sheet.row;

    write_rows(&sheet, table);
    qc_sheet_end_table(&sheet, table->if_empty);
    return first_row;
}

static void
add_sheets(QcBook *book, const QcScorecard *card, QcScoreTable *const *tables)
{
    g_autofree QcSheet *chart_sheets = g_new(QcSheet, card->parts->len);
    QcChartSource source = {.tables = tables};

    add_summary(book, card, tables);
    for (guint i = 0; i < card->parts->len; i++)
        chart_sheets[i] = qc_chart_sheet_new(book, card, i);
    for (int kind = QC_SCORE_TABLE_LOTS; kind < QC_N_SCORE_TABLES; kind++)
        source.first_rows[kind] = add_table(book, tables[kind]);
    for (guint i = 0; i < card->parts->len && book->error == LXW_NO_ERROR; i++)
        qc_chart_sheet_write(&chart_sheets[i], card->parts->pdata[i], &source);
}

gboolean
qc_scorecard_write_workbook(const QcScorecard *card, const char *path, GError **error)
{
    g_autofree char *status = qc_scorecard_describe_status(card);
    QcScoreTable *tables[QC_N_SCORE_TABLES];
    QcBook book;

    if (!qc_book_open(&book, path, card->supplier, status, error))
        return FALSE;
    for (int kind = 0; kind < QC_N_SCORE_TABLES; kind++)
        tables[kind] = qc_scorecard_tabulate(card, kind, NULL);
    add_sheets(&book, card, tables);
    for (int kind = 0; kind < QC_N_SCORE_TABLES; kind++)
        qc_score_table_free(tables[kind]);
    return qc_book_close(&book, error);
}
