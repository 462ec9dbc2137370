#include "reports/xlsx/rows.h"

#include "reports/data/spelling.h"

static void
append_digits(GString *xml, guint number)
{
    char digits[sizeof "4294967295"];
    char *first = digits + sizeof digits;

    do
        *--first = (char)('0' + number % 10);
    while ((number /= 10) > 0);
    g_string_append_len(xml, first, digits + sizeof digits - first);
}

static void
start_cell(GString *cells, lxw_format *format)
{
    g_string_append(cells, "<c s=\"");
    append_digits(cells, lxw_format_get_xf_index(format));
}

static gboolean
needs_escape(char c)
{
    return c == '&' || c == '<' || c == '>' || ((guchar)c < ' ' && c != '\n' && c != '\t');
}

static void
append_escaped(GString *xml, const char *text)
{
    for (const char *c = text;; text = ++c) {
        while (!needs_escape(*c))
            c++;
        g_string_append_len(xml, text, c - text);
        if (*c == '\0')
            return;
        g_string_append_printf(xml, (guchar)*c < ' ' ? "_x%04X_" : "&#%u;", (guint)*c);
    }
}

void
qc_row_add_text(GString *cells, lxw_format *format, const char *text)
{
    start_cell(cells, format);
    if (*text == '\0') {
        g_string_append(cells, "\"/>");
        return;
    }

    gboolean padded = g_ascii_isspace(*text) || g_ascii_isspace(text[strlen(text) - 1]);

    g_string_append(cells, padded ? "\" t=\"inlineStr\"><is><t xml:space=\"preserve\">"
                                  : "\" t=\"inlineStr\"><is><t>");
    append_escaped(cells, text);
    g_string_append(cells, "</t></is></c>");
}

void
qc_row_add_number(GString *cells, lxw_format *format, double number)
{
    start_cell(cells, format);
    g_string_append(cells, "\"><v>");
    if (number >= 0 && number <= G_MAXUINT && number == floor(number))
        append_digits(cells, (guint)number);
    else
        g_string_append(cells, qc_spell_number(number).text);
    g_string_append(cells, "</v></c>");
}

void
qc_row_write(lxw_worksheet *worksheet, lxw_row_t row, double height_pt, GString *cells)
{
    /* The library holds its latest row back. */
    lxw_worksheet_write_single_row(worksheet);
    fprintf(worksheet->optimize_tmpfile, "<row r=\"%u\" ht=\"%d\" customHeight=\"1\">%s</row>",
            row + 1, (int)ceil(height_pt), cells->str);
    worksheet->dim_rowmax = row;
    g_string_truncate(cells, 0);
}
