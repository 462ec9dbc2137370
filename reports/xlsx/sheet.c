#include "reports/xlsx/sheet.h"

#include "reports/xlsx/package.h"

#include <errno.h>
#include <math.h>

#define PAPER_A4 9
#define TABLE_HEADER_ROW 2
#define MAX_CELL_CHARS 32767
#define MAX_ROW_HEIGHT_PT 409
#define MAX_FOOTER_SUBJECT_CHARS 30 /* escaped, it must stay within a footer's 255 */
#define BODY_PT 10
#define GAP_PT 10
#define CELL_PADDING_PT 5
#define CELL_INDENT_CHARS 1
#define UNIX_EPOCH_DAY 25569 /* in a spreadsheet's count of days */

#define NAVY 0x1F3864
#define GREY 0x595959
#define PALE_GREY 0xF2F2F2
#define RULE_GREY 0xBFBFBF
#define GREEN 0x006100
#define PALE_GREEN 0xC6EFCE
#define RED 0x9C0006
#define PALE_RED 0xFFC7CE
#define AMBER 0x7F4F00
#define PALE_AMBER 0xFFEB9C

typedef struct {
    double size_pt;
    guint8 align;
    lxw_color_t ink;  /* 0 for the default */
    lxw_color_t fill; /* 0 for none */
    gboolean bold;
    gboolean bare; /* no border */
    const char *number_format;
} Style;

static const Style styles[QC_N_STYLES] = {
    [QC_STYLE_CELL] = {BODY_PT, LXW_ALIGN_LEFT},
    [QC_STYLE_CENTRED] = {BODY_PT, LXW_ALIGN_CENTER},
    [QC_STYLE_NUMBER] = {BODY_PT, LXW_ALIGN_RIGHT},
    [QC_STYLE_OVER] = {BODY_PT, LXW_ALIGN_RIGHT, .number_format = "\"> \"General;\"> -\"General"},
    [QC_STYLE_UNDER] = {BODY_PT, LXW_ALIGN_RIGHT, .number_format = "\"< \"General;\"< -\"General"},
    [QC_STYLE_SECONDS] = {BODY_PT, LXW_ALIGN_RIGHT, .number_format = "0.00"},
    [QC_STYLE_AQL] = {BODY_PT, LXW_ALIGN_CENTER, .number_format = "[<1]0.00#;[<10]0.0;0"},
    [QC_STYLE_TIME] = {BODY_PT, LXW_ALIGN_LEFT, .number_format = "yyyy-mm-dd hh:mm:ss"},
    [QC_STYLE_GOOD] = {BODY_PT, LXW_ALIGN_CENTER, GREEN, PALE_GREEN},
    [QC_STYLE_BAD] = {BODY_PT, LXW_ALIGN_CENTER, RED, PALE_RED, .bold = TRUE},
    [QC_STYLE_BAD_NUMBER] = {BODY_PT, LXW_ALIGN_RIGHT, RED, PALE_RED, .bold = TRUE},
    [QC_STYLE_OPEN] = {BODY_PT, LXW_ALIGN_CENTER, AMBER, PALE_AMBER},
    [QC_STYLE_HEADER] = {BODY_PT, LXW_ALIGN_CENTER, LXW_COLOR_WHITE, NAVY, .bold = TRUE},
    [QC_STYLE_LABEL] = {BODY_PT, LXW_ALIGN_LEFT, GREY, PALE_GREY},
    [QC_STYLE_TITLE] = {16, LXW_ALIGN_LEFT, NAVY, .bold = TRUE, .bare = TRUE},
    [QC_STYLE_SECTION] = {11, LXW_ALIGN_LEFT, NAVY, .bold = TRUE, .bare = TRUE},
    [QC_STYLE_STATUS] = {11, LXW_ALIGN_LEFT, AMBER, PALE_AMBER, .bold = TRUE, .bare = TRUE},
    [QC_STYLE_NOTE] = {9, LXW_ALIGN_LEFT, GREY, .bare = TRUE},
    [QC_STYLE_BIG_GOOD] = {20, LXW_ALIGN_CENTER, GREEN, PALE_GREEN, .bold = TRUE},
    [QC_STYLE_BIG_BAD] = {20, LXW_ALIGN_CENTER, RED, PALE_RED, .bold = TRUE},
    [QC_STYLE_BIG_OPEN] = {20, LXW_ALIGN_CENTER, AMBER, PALE_AMBER, .bold = TRUE},
};

static lxw_format *
add_format(lxw_workbook *workbook, const Style *style)
{
    lxw_format *format = workbook_add_format(workbook);

    format_set_font_name(format, "Arial");
    format_set_font_size(format, style->size_pt);
    format_set_align(format, style->align);
    format_set_align(format, LXW_ALIGN_VERTICAL_CENTER);
    format_set_text_wrap(format);
    if (style->align != LXW_ALIGN_CENTER && !style->bare)
        format_set_indent(format, 1);
    if (style->ink != 0)
        format_set_font_color(format, style->ink);
    if (style->fill != 0)
        format_set_bg_color(format, style->fill);
    if (style->bold)
        format_set_bold(format);
    if (!style->bare) {
        format_set_border(format, LXW_BORDER_THIN);
        format_set_border_color(format, RULE_GREY);
    }
    if (style->number_format != NULL)
        format_set_num_format(format, style->number_format);
    return format;
}

static void
keep_error(QcBook *book, lxw_error error)
{
    if (book->error == LXW_NO_ERROR)
        book->error = error;
}

gboolean
qc_book_open(QcBook *book, const char *path, const char *subject, const char *status,
             GError **error)
{
    /* Scratch files go beside the workbook, as the system's folder for them may be in memory. */
    g_autofree char *folder = g_path_get_dirname(path);
    lxw_workbook_options options = {.constant_memory = LXW_TRUE, .tmpdir = folder};

    *book = (QcBook){.path = path, .subject = subject, .status = status};
    book->workbook = workbook_new_opt(path, &options);
    if (book->workbook == NULL)
        return qc_fail(error, QC_ERROR_STORAGE, "cannot start the workbook: %s", g_strerror(errno));
    for (int i = 0; i < QC_N_STYLES; i++)
        book->formats[i] = add_format(book->workbook, &styles[i]);
    /* The library prints numbers with the locale's decimal mark. */
    book->caller_locale = uselocale(newlocale(LC_ALL_MASK, "C", (locale_t)0));
    return TRUE;
}

/* The library ignores failed writes to its scratch files, and would pack sheets that are cut short.
 * Those that hold the rows can be asked; those made while closing show only in the result. */
static gboolean
close_workbook(QcBook *book)
{
    gboolean whole = TRUE;
    lxw_worksheet *worksheet;

    LXW_FOREACH_WORKSHEET(worksheet, book->workbook)
    {
        if (fflush(worksheet->optimize_tmpfile) != 0 || ferror(worksheet->optimize_tmpfile))
            whole = FALSE;
    }
    keep_error(book, workbook_close(book->workbook));
    return whole && qc_package_is_whole(book->path);
}

gboolean
qc_book_close(QcBook *book, GError **error)
{
    gboolean whole = close_workbook(book);

    freelocale(uselocale(book->caller_locale));
    if (!whole)
        return qc_fail(error, QC_ERROR_STORAGE,
                       "cannot write the workbook; check the disk and its free space");
    if (book->error == LXW_ERROR_WORKSHEET_INDEX_OUT_OF_RANGE)
        return qc_fail(error, QC_ERROR_STORAGE, "the lot has more rows than a sheet holds");
    if (book->error != LXW_NO_ERROR)
        return qc_fail(error, QC_ERROR_STORAGE, "cannot write the workbook: %s",
                       lxw_strerror(book->error));
    return TRUE;
}

static char *
make_valid(const char *text, glong max_chars)
{
    char *valid = g_utf8_make_valid(text, -1);

    if (g_utf8_strlen(valid, -1) > max_chars)
        g_strlcpy(g_utf8_offset_to_pointer(valid, max_chars - 3), "...", sizeof "...");
    return valid;
}

/* In a footer "&" starts a code, and "&&" is itself. The library takes "&&G" and "&&[Picture]" for
 * a picture all the same, so bold is switched on and off in between. */
static char *
escape_for_footer(const char *text)
{
    g_autofree char *valid = make_valid(text, MAX_FOOTER_SUBJECT_CHARS);
    GString *escaped = g_string_new(NULL);

    for (const char *c = valid; *c != '\0'; c++) {
        if (*c == '&')
            g_string_append(escaped, c[1] == 'G' || c[1] == '[' ? "&&&B&B" : "&&");
        else
            g_string_append_c(escaped, g_ascii_iscntrl(*c) ? ' ' : *c);
    }
    return g_string_free(escaped, FALSE);
}

static void
set_up_printing(QcSheet *sheet)
{
    QcBook *book = sheet->book;
    g_autofree char *subject = escape_for_footer(book->subject);
    g_autofree char *header = g_strconcat("&C&\"Arial,Bold\"", book->status, NULL);
    g_autofree char *footer = g_strconcat("&L", subject, "&C&A&RPage &P of &N", NULL);

    worksheet_set_paper(sheet->worksheet, PAPER_A4);
    worksheet_set_margins(sheet->worksheet, 0.6, 0.6, 0.75, 0.75);
    worksheet_center_horizontally(sheet->worksheet);
    keep_error(book, worksheet_set_header(sheet->worksheet, header));
    keep_error(book, worksheet_set_footer(sheet->worksheet, footer));
}

void
qc_sheet_line(QcSheet *sheet, QcStyle style, const char *text)
{
    qc_sheet_span(sheet, sheet->n_columns);
    qc_sheet_text(sheet, style, text);
    qc_sheet_end_row(sheet);
}

QcSheet
qc_sheet_new_page(QcBook *book, const char *name, const char *title, const QcColumn *columns)
{
    QcSheet sheet = {.book = book, .columns = columns, .span = 1};

    sheet.worksheet = workbook_add_worksheet(book->workbook, name);
    if (sheet.worksheet == NULL) {
        keep_error(book, LXW_ERROR_CREATING_TMPFILE);
        return sheet;
    }
    for (; columns[sheet.n_columns].title != NULL; sheet.n_columns++)
        worksheet_set_column(sheet.worksheet, sheet.n_columns, sheet.n_columns,
                             columns[sheet.n_columns].width, NULL);
    worksheet_gridlines(sheet.worksheet, LXW_HIDE_ALL_GRIDLINES);
    worksheet_fit_to_pages(sheet.worksheet, 1, 1);
    set_up_printing(&sheet);

    qc_sheet_line(&sheet, QC_STYLE_TITLE, title);
    if (*book->status != '\0')
        qc_sheet_line(&sheet, QC_STYLE_STATUS, book->status);
    else
        qc_sheet_end_row(&sheet);
    return sheet;
}

QcSheet
qc_sheet_new_table(QcBook *book, const char *name, const QcColumn *columns)
{
    g_autofree char *title = g_strdup_printf("%s: %s", name, book->subject);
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
    sheet.height_pt = 3.5 * BODY_PT;
    qc_sheet_header(&sheet);
    return sheet;
}

void
qc_sheet_end_table(QcSheet *sheet, const char *if_empty)
{
    if (sheet->book->error != LXW_NO_ERROR)
        return;
    keep_error(sheet->book, worksheet_autofilter(sheet->worksheet, TABLE_HEADER_ROW, 0,
                                                 sheet->row - 1, sheet->n_columns - 1));
    if (sheet->row == TABLE_HEADER_ROW + 1)
        qc_sheet_line(sheet, QC_STYLE_NOTE, if_empty);
}

void
qc_sheet_span(QcSheet *sheet, int n_columns)
{
    sheet->span = n_columns;
}

/* Spreadsheets do not fit a row to merged cells, so the lines are estimated, on the safe side. */
static int
count_lines(const QcSheet *sheet, const Style *style, const char *text)
{
    double width = -CELL_INDENT_CHARS;
    double used = 0;
    int lines = 1;

    for (int i = 0; i < sheet->span; i++)
        width += sheet->columns[sheet->column + i].width * BODY_PT / style->size_pt;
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
    double height_pt =
        count_lines(sheet, &styles[style], text) * styles[style].size_pt * 1.3 + CELL_PADDING_PT;

    sheet->height_pt = MAX(sheet->height_pt, height_pt);
    if (sheet->span > 1)
        keep_error(sheet->book, worksheet_merge_range(sheet->worksheet, sheet->row, column,
                                                      sheet->row, column + sheet->span - 1, "",
                                                      sheet->book->formats[style]));
    sheet->column += sheet->span;
    sheet->span = 1;
    return column;
}

void
qc_sheet_text(QcSheet *sheet, QcStyle style, const char *text)
{
    QcBook *book = sheet->book;

    if (book->error != LXW_NO_ERROR)
        return;

    g_autofree char *valid = make_valid(text != NULL ? text : "", MAX_CELL_CHARS);
    lxw_col_t column = take_cell(sheet, style, valid);

    keep_error(book, worksheet_write_string(sheet->worksheet, sheet->row, column, valid,
                                            book->formats[style]));
}

void
qc_sheet_number(QcSheet *sheet, QcStyle style, double number)
{
    QcBook *book = sheet->book;

    if (!isfinite(number) || book->error != LXW_NO_ERROR) {
        qc_sheet_text(sheet, style, NULL);
        return;
    }

    lxw_col_t column = take_cell(sheet, style, "");

    keep_error(book, worksheet_write_number(sheet->worksheet, sheet->row, column, number,
                                            book->formats[style]));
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
qc_sheet_header(QcSheet *sheet)
{
    for (int i = 0; i < sheet->n_columns; i++)
        qc_sheet_text(sheet, QC_STYLE_HEADER, sheet->columns[i].title);
    qc_sheet_end_row(sheet);
}

void
qc_sheet_end_row(QcSheet *sheet)
{
    double height_pt = CLAMP(sheet->height_pt, GAP_PT, MAX_ROW_HEIGHT_PT);

    if (sheet->book->error == LXW_NO_ERROR)
        keep_error(sheet->book, worksheet_set_row(sheet->worksheet, sheet->row, height_pt, NULL));
    sheet->row++;
    sheet->column = 0;
    sheet->height_pt = 0;
}
