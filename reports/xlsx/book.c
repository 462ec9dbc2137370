#include "reports/xlsx/book.h"

#include "reports/xlsx/package.h"

#include <errno.h>

#define BODY_PT QC_BOOK_BODY_PT

#define PALE_GREY 0xF2F2F2
#define GREEN 0x006100
#define PALE_GREEN 0xC6EFCE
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
    const char *font; /* NULL for the book's */
} Style;

static const Style styles[QC_N_STYLES] = {
    [QC_STYLE_CELL] = {BODY_PT, LXW_ALIGN_LEFT},
    [QC_STYLE_CENTRED] = {BODY_PT, LXW_ALIGN_CENTER},
    [QC_STYLE_NUMBER] = {BODY_PT, LXW_ALIGN_RIGHT},
    [QC_STYLE_COUNT] = {BODY_PT, LXW_ALIGN_RIGHT, .number_format = "#,##0"},
    [QC_STYLE_OVER] = {BODY_PT, LXW_ALIGN_RIGHT, .number_format = "\"> \"General;\"> -\"General"},
    [QC_STYLE_UNDER] = {BODY_PT, LXW_ALIGN_RIGHT, .number_format = "\"< \"General;\"< -\"General"},
    [QC_STYLE_SECONDS] = {BODY_PT, LXW_ALIGN_RIGHT, .number_format = "0.00"},
    [QC_STYLE_AQL] = {BODY_PT, LXW_ALIGN_CENTER, .number_format = "[<1]0.00#;[<10]0.0;0"},
    [QC_STYLE_TIME] = {BODY_PT, LXW_ALIGN_LEFT, .number_format = "yyyy-mm-dd hh:mm:ss"},
    [QC_STYLE_DATE] = {BODY_PT, LXW_ALIGN_LEFT, .number_format = "yyyy-mm-dd"},
    [QC_STYLE_PERCENT] = {BODY_PT, LXW_ALIGN_CENTER, .number_format = "0.0%"},
    [QC_STYLE_PERCENT_FIELD] = {BODY_PT, LXW_ALIGN_LEFT, .number_format = "0.0%"},
    [QC_STYLE_INDEX] = {BODY_PT, LXW_ALIGN_CENTER, .number_format = "0.00"},
    [QC_STYLE_BAD_INDEX] = {BODY_PT, LXW_ALIGN_CENTER, QC_BOOK_RED, PALE_RED, .bold = TRUE,
                            .number_format = "0.00"},
    [QC_STYLE_OPEN_INDEX] = {BODY_PT, LXW_ALIGN_CENTER, AMBER, PALE_AMBER, .number_format = "0.00"},
    [QC_STYLE_STATISTIC] = {BODY_PT, LXW_ALIGN_RIGHT,
                            .number_format = "[>=100]0.0;[>=1]0.000;0.0000##"},
    [QC_STYLE_DIGITS] = {8, LXW_ALIGN_LEFT, .font = "Courier New"},
    [QC_STYLE_GOOD] = {BODY_PT, LXW_ALIGN_CENTER, GREEN, PALE_GREEN},
    [QC_STYLE_BAD] = {BODY_PT, LXW_ALIGN_CENTER, QC_BOOK_RED, PALE_RED, .bold = TRUE},
    [QC_STYLE_BAD_NUMBER] = {BODY_PT, LXW_ALIGN_RIGHT, QC_BOOK_RED, PALE_RED, .bold = TRUE},
    [QC_STYLE_OPEN] = {BODY_PT, LXW_ALIGN_CENTER, AMBER, PALE_AMBER},
    [QC_STYLE_GOOD_TEXT] = {BODY_PT, LXW_ALIGN_LEFT, GREEN, PALE_GREEN},
    [QC_STYLE_BAD_TEXT] = {BODY_PT, LXW_ALIGN_LEFT, QC_BOOK_RED, PALE_RED},
    [QC_STYLE_OPEN_TEXT] = {BODY_PT, LXW_ALIGN_LEFT, AMBER, PALE_AMBER},
    [QC_STYLE_HEADER] = {BODY_PT, LXW_ALIGN_CENTER, LXW_COLOR_WHITE, QC_BOOK_NAVY, .bold = TRUE},
    [QC_STYLE_LABEL] = {BODY_PT, LXW_ALIGN_LEFT, QC_BOOK_GREY, PALE_GREY},
    [QC_STYLE_TITLE] = {16, LXW_ALIGN_LEFT, QC_BOOK_NAVY, .bold = TRUE, .bare = TRUE},
    [QC_STYLE_LETTERHEAD] = {BODY_PT, LXW_ALIGN_RIGHT, QC_BOOK_NAVY, .bare = TRUE},
    [QC_STYLE_SECTION] = {11, LXW_ALIGN_LEFT, QC_BOOK_NAVY, .bold = TRUE, .bare = TRUE},
    [QC_STYLE_STATUS] = {11, LXW_ALIGN_LEFT, AMBER, PALE_AMBER, .bold = TRUE, .bare = TRUE},
    [QC_STYLE_NOTE] = {9, LXW_ALIGN_LEFT, QC_BOOK_GREY, .bare = TRUE},
    [QC_STYLE_BIG_GOOD] = {20, LXW_ALIGN_CENTER, GREEN, PALE_GREEN, .bold = TRUE},
    [QC_STYLE_BIG_BAD] = {20, LXW_ALIGN_CENTER, QC_BOOK_RED, PALE_RED, .bold = TRUE},
    [QC_STYLE_BIG_OPEN] = {20, LXW_ALIGN_CENTER, AMBER, PALE_AMBER, .bold = TRUE},
};

static lxw_format *
add_format(lxw_workbook *workbook, const Style *style)
{
    lxw_format *format = workbook_add_format(workbook);

    format_set_font_name(format, style->font != NULL ? style->font : QC_BOOK_FONT);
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
        format_set_border_color(format, QC_BOOK_RULE_GREY);
    }
    if (style->number_format != NULL)
        format_set_num_format(format, style->number_format);
    return format;
}

double
qc_style_get_size_pt(QcStyle style)
{
    return styles[style].size_pt;
}

void
qc_book_keep_error(QcBook *book, lxw_error error)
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

    *book = (QcBook){.path = path, .subject = subject, .status = status, .max_rows = LXW_ROW_MAX};
    book->workbook = workbook_new_opt(path, &options);
    if (book->workbook == NULL)
        return qc_fail(error, QC_ERROR_STORAGE, "cannot start the workbook: %s", g_strerror(errno));
    /* Column widths count the digits of the first format's font. */
    format_set_font_name(STAILQ_FIRST(book->workbook->formats), QC_BOOK_FONT);
    format_set_font_size(STAILQ_FIRST(book->workbook->formats), BODY_PT);
    for (int i = 0; i < QC_N_STYLES; i++)
        book->formats[i] = add_format(book->workbook, &styles[i]);
    book->cells = g_string_new(NULL);
    /* The library prints numbers with the locale's decimal mark. */
    book->caller_locale = uselocale(newlocale(LC_ALL_MASK, "C", (locale_t)0));
    return TRUE;
}

/* The library ignores failed writes to its scratch files, and would pack sheets that are cut short.
 * Those that hold the rows can be asked; those made while closing show only in the result. */
static gboolean
close_workbook(QcBook *book)
{
    g_autoptr(GArray) row_bytes = g_array_new(FALSE, FALSE, sizeof(long));
    gboolean whole = TRUE;
    lxw_worksheet *worksheet;

    LXW_FOREACH_WORKSHEET(worksheet, book->workbook)
    {
        lxw_worksheet_write_single_row(worksheet);
        if (fflush(worksheet->optimize_tmpfile) != 0 || ferror(worksheet->optimize_tmpfile))
            whole = FALSE;

        long length = ftell(worksheet->optimize_tmpfile);

        g_array_append_val(row_bytes, length);
    }
    qc_book_keep_error(book, workbook_close(book->workbook));
    return whole && qc_package_is_whole(book->path, row_bytes);
}

gboolean
qc_book_close(QcBook *book, GError **error)
{
    gboolean whole = close_workbook(book);

    g_string_free(book->cells, TRUE);
    freelocale(uselocale(book->caller_locale));
    if (!whole)
        return qc_fail(error, QC_ERROR_STORAGE,
                       "cannot write the workbook; check the disk and its free space");
    if (book->error != LXW_NO_ERROR)
        return qc_fail(error, QC_ERROR_STORAGE, "cannot write the workbook: %s",
                       lxw_strerror(book->error));
    return TRUE;
}
