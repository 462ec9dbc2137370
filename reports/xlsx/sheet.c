#include "reports/xlsx/sheet.h"

#include "reports/xlsx/rows.h"
#include "reports/xlsx/text.h"

#include <math.h>

#define PAPER_A4 9
#define TABLE_HEADER_ROW 2
#define MAX_ROW_HEIGHT_PT 409
#define GAP_PT 10
#define TIGHT_GAP_PT 7
#define CELL_PADDING_PT 5
#define TIGHT_PADDING_PT 1.25
#define CELL_INDENT_CHARS 1
#define CHAR_PX 7
#define COLUMN_PADDING_PX 5
#define UNIX_EPOCH_DAY 25569 /* in a spreadsheet's count of days */

static void
set_up_printing(QcSheet *sheet)
{
    QcBook *book = sheet->book;
    g_autofree char *subject = qc_text_for_footer(book->subject);
    g_autofree char *header = g_strconcat("&C&\"Arial,Bold\"", book->status, NULL);
    g_autofree char *footer = g_strconcat("&L", subject, "&C&A&RPage &P of &N", NULL);

    worksheet_set_paper(sheet->worksheet, PAPER_A4);
    worksheet_set_margins(sheet->worksheet, 0.6, 0.6, 0.6, 0.6);
    worksheet_center_horizontally(sheet->worksheet);
    qc_book_keep_error(book, worksheet_set_header(sheet->worksheet, header));
    qc_book_keep_error(book, worksheet_set_footer(sheet->worksheet, footer));
}

void
qc_sheet_line(QcSheet *sheet, QcStyle style, const char *text)
{
    qc_sheet_span(sheet, sheet->n_columns);
    qc_sheet_text(sheet, style, text);
    qc_sheet_end_row(sheet);
}

void
qc_sheet_section(QcSheet *sheet, const char *title)
{
    qc_sheet_end_row(sheet);
    qc_sheet_line(sheet, QC_STYLE_SECTION, title);
}

void
qc_sheet_status(QcSheet *sheet)
{
    if (*sheet->book->status != '\0')
        qc_sheet_line(sheet, QC_STYLE_STATUS, sheet->book->status);
    else
        qc_sheet_end_row(sheet);
}

QcSheet
qc_sheet_new_blank_page(QcBook *book, const char *name, const QcColumn *columns)
{
    QcSheet sheet = {.book = book, .columns = columns, .span = 1};

    sheet.worksheet = workbook_add_worksheet(book->workbook, name);
    if (sheet.worksheet == NULL) {
        qc_book_keep_error(book, LXW_ERROR_CREATING_TMPFILE);
        return sheet;
    }
    for (; columns[sheet.n_columns].title != NULL; sheet.n_columns++)
        worksheet_set_column(sheet.worksheet, sheet.n_columns, sheet.n_columns,
                             columns[sheet.n_columns].width, NULL);
    worksheet_gridlines(sheet.worksheet, LXW_HIDE_ALL_GRIDLINES);
    worksheet_fit_to_pages(sheet.worksheet, 1, 1);
    set_up_printing(&sheet);
    return sheet;
}

QcSheet
qc_sheet_new_page(QcBook *book, const char *name, const char *title, const QcColumn *columns)
{
    QcSheet sheet = qc_sheet_new_blank_page(book, name, columns);

    qc_sheet_line(&sheet, QC_STYLE_TITLE, title);
    qc_sheet_status(&sheet);
    return sheet;
}

QcSheet
qc_sheet_new_named_page(QcBook *book, const char *name, const QcColumn *columns)
{
    g_autofree char *title = g_strdup_printf("%s: %s", name, book->subject);

    return qc_sheet_new_page(book, name, title, columns);
}

void
qc_sheet_end_page(QcSheet *sheet)
{
    if (sheet->book->error == LXW_NO_ERROR)
        qc_book_keep_error(sheet->book, worksheet_print_area(sheet->worksheet, 0, 0, sheet->row - 1,
                                                             sheet->n_columns - 1));
}

static QcSheet
new_table_part(QcBook *book, const char *table, int part, const QcColumn *columns)
{
    g_autofree char *name = part > 1 ? g_strdup_printf("%s %d", table, part) : g_strdup(table);
    g_autofree char *title =
        g_strdup_printf("%s%s: %s", table, part > 1 ? ", continued" : "", book->subject);
    QcSheet sheet = qc_sheet_new_page(book, name, title, columns);

    if (book->error != LXW_NO_ERROR)
        return sheet;
    worksheet_set_landscape(sheet.worksheet);
    worksheet_fit_to_pages(sheet.worksheet, 1, 0);
    worksheet_freeze_panes(sheet.worksheet, TABLE_HEADER_ROW + 1, 0);
    worksheet_repeat_rows(sheet.worksheet, TABLE_HEADER_ROW, TABLE_HEADER_ROW);
    /* Serials such as 007 are text on purpose. */
    worksheet_ignore_errors(sheet.worksheet, LXW_IGNORE_NUMBER_STORED_AS_TEXT, "A1:XFD1048576");
    /* A second line keeps the filter buttons off the titles. */
    sheet.height_pt = 3.5 * QC_BOOK_BODY_PT;
    qc_sheet_header(&sheet);
    sheet.table = table;
    sheet.part = part;
    return sheet;
}

QcSheet
qc_sheet_new_table(QcBook *book, const char *name, const QcColumn *columns)
{
    return new_table_part(book, name, 1, columns);
}

void
qc_sheet_end_table(QcSheet *sheet, const char *if_empty)
{
    if (sheet->book->error != LXW_NO_ERROR)
        return;
    qc_book_keep_error(sheet->book, worksheet_autofilter(sheet->worksheet, TABLE_HEADER_ROW, 0,
                                                         sheet->row - 1, sheet->n_columns - 1));
    if (sheet->row == TABLE_HEADER_ROW + 1)
        qc_sheet_line(sheet, QC_STYLE_NOTE, if_empty);
}

/* A sheet's last row is kept for saying where the table goes on. */
static void
continue_if_full(QcSheet *sheet)
{
    if (sheet->table == NULL || sheet->row + 1 < sheet->book->max_rows ||
        sheet->book->error != LXW_NO_ERROR)
        return;

    QcSheet full = *sheet;
    g_autofree char *note =
        g_strdup_printf("Continued on the sheet '%s %d'.", full.table, full.part + 1);

    *sheet = new_table_part(full.book, full.table, full.part + 1, full.columns);
    sheet->span = full.span;
    full.table = NULL;
    qc_sheet_end_table(&full, NULL);
    qc_sheet_line(&full, QC_STYLE_STATUS, note);
}

int
qc_sheet_get_width_px(const QcSheet *sheet, int first_column, int n_columns)
{
    int width_px = 0;

    for (int i = first_column; i < first_column + n_columns; i++)
        width_px += (int)lround(sheet->columns[i].width * CHAR_PX) + COLUMN_PADDING_PX;
    return width_px;
}

void
qc_sheet_span(QcSheet *sheet, int n_columns)
{
    sheet->span = n_columns;
}

/* Spreadsheets do not fit a row to merged cells, so the lines are estimated, on the safe side. */
static int
count_lines(const QcSheet *sheet, double size_pt, const char *text)
{
    double width = -CELL_INDENT_CHARS;
    double used = 0;
    int lines = 1;

    for (int i = 0; i < sheet->span; i++)
        width += sheet->columns[sheet->column + i].width * QC_BOOK_BODY_PT / size_pt;
    /* No character is wider than it has bytes. */
    if ((double)strlen(text) <= width && strchr(text, '\n') == NULL)
        return 1;
    for (const char *c = text; *c != '\0'; c = g_utf8_next_char(c)) {
        used += g_unichar_iswide(g_utf8_get_char(c)) ? 2 : 1;
        if (*c == '\n' || used > width) {
            lines++;
            /* The word that did not fit moves down whole. */
            used = *c == '\n' ? 0 : MIN(6, width / 2);
        }
    }
    return lines;
}

/* @text is valid UTF-8 and stands for what the cell shows. Returns the cell's column. */
static lxw_col_t
take_cell(QcSheet *sheet, QcStyle style, const char *text)
{
    lxw_col_t column = sheet->column;
    double size_pt = qc_style_get_size_pt(style);
    double height_pt = count_lines(sheet, size_pt, text) * size_pt * 1.3 +
                       (sheet->tight ? TIGHT_PADDING_PT : CELL_PADDING_PT);

    sheet->height_pt = MAX(sheet->height_pt, height_pt);
    if (sheet->span > 1)
        qc_book_keep_error(sheet->book, worksheet_merge_range(sheet->worksheet, sheet->row, column,
                                                              sheet->row, column + sheet->span - 1,
                                                              "", sheet->book->formats[style]));
    sheet->column += sheet->span;
    sheet->span = 1;
    return column;
}

static gboolean
is_table_cell(const QcSheet *sheet)
{
    g_assert(sheet->table == NULL || sheet->span == 1 || sheet->span == sheet->n_columns);
    return sheet->table != NULL && sheet->span == 1;
}

void
qc_sheet_text(QcSheet *sheet, QcStyle style, const char *text)
{
    QcBook *book = sheet->book;

    continue_if_full(sheet);
    if (book->error != LXW_NO_ERROR)
        return;

    g_autofree char *valid = qc_text_for_cell(text != NULL ? text : "");
    gboolean in_table = is_table_cell(sheet);
    lxw_col_t column = take_cell(sheet, style, valid);

    if (in_table)
        qc_row_add_text(book->cells, book->formats[style], valid);
    else
        qc_book_keep_error(book, worksheet_write_string(sheet->worksheet, sheet->row, column, valid,
                                                        book->formats[style]));
}

void
qc_sheet_number(QcSheet *sheet, QcStyle style, double number)
{
    QcBook *book = sheet->book;

    continue_if_full(sheet);
    if (!isfinite(number) || book->error != LXW_NO_ERROR) {
        qc_sheet_text(sheet, style, NULL);
        return;
    }

    gboolean in_table = is_table_cell(sheet);
    lxw_col_t column = take_cell(sheet, style, "");

    if (in_table)
        qc_row_add_number(book->cells, book->formats[style], number);
    else
        qc_book_keep_error(book, worksheet_write_number(sheet->worksheet, sheet->row, column,
                                                        number, book->formats[style]));
}

void
qc_sheet_time(QcSheet *sheet, gint64 time_us)
{
    /* Whole seconds, or a spreadsheet would round up where every other output cuts off. */
    double day =
        UNIX_EPOCH_DAY + (double)(time_us - time_us % G_TIME_SPAN_SECOND) / G_TIME_SPAN_DAY;

    qc_sheet_number(sheet, QC_STYLE_TIME, time_us != 0 ? day : NAN);
}

void
qc_sheet_date(QcSheet *sheet, const char *day)
{
    g_autofree char *midnight = g_strconcat(day != NULL ? day : "", "T00:00:00Z", NULL);
    g_autoptr(GDateTime) start = g_date_time_new_from_iso8601(midnight, NULL);

    /* Spreadsheets disagree on the days before March 1900. */
    if (start == NULL || g_date_time_get_year(start) <= 1900)
        qc_sheet_text(sheet, QC_STYLE_CELL, day);
    else
        qc_sheet_number(sheet, QC_STYLE_DATE,
                        UNIX_EPOCH_DAY + (double)g_date_time_to_unix(start) * G_TIME_SPAN_SECOND /
                                             G_TIME_SPAN_DAY);
}

void
qc_sheet_header(QcSheet *sheet)
{
    for (int i = 0; i < sheet->n_columns; i++)
        qc_sheet_text(sheet, QC_STYLE_HEADER, sheet->columns[i].title);
    qc_sheet_end_row(sheet);
}

void
qc_sheet_end_row(QcSheet *sheet)
{
    double height_pt =
        CLAMP(sheet->height_pt, sheet->tight ? TIGHT_GAP_PT : GAP_PT, MAX_ROW_HEIGHT_PT);

    if (sheet->book->error == LXW_NO_ERROR && sheet->book->cells->len > 0)
        qc_row_write(sheet->worksheet, sheet->row, height_pt, sheet->book->cells);
    else if (sheet->book->error == LXW_NO_ERROR)
        qc_book_keep_error(sheet->book,
                           worksheet_set_row(sheet->worksheet, sheet->row, height_pt, NULL));
    sheet->row++;
    sheet->column = 0;
    sheet->height_pt = 0;
}
