#include "station/line/json/syntax.h"

#include <math.h>

typedef struct {
    const char *at; /* in a terminated copy; where the fault is, after a failure */
    guint n_members;
    const char *problem;
} Scanner;

static gboolean scan_value(Scanner *scanner, int depth);

static gboolean
stop(Scanner *scanner, const char *problem)
{
    scanner->problem = problem;
    return FALSE;
}

static gboolean
take(Scanner *scanner, const char *word)
{
    size_t length = strlen(word);

    if (strncmp(scanner->at, word, length) != 0)
        return FALSE;
    scanner->at += length;
    return TRUE;
}

static gboolean
take_one_of(Scanner *scanner, const char *characters)
{
    if (*scanner->at == '\0' || strchr(characters, *scanner->at) == NULL)
        return FALSE;
    scanner->at++;
    return TRUE;
}

static gboolean
take_digits(Scanner *scanner)
{
    size_t length = strspn(scanner->at, "0123456789");

    scanner->at += length;
    return length > 0;
}

static void
skip_space(Scanner *scanner)
{
    scanner->at += strspn(scanner->at, " \t\r\n");
}

static gboolean
take_after_space(Scanner *scanner, const char *word)
{
    skip_space(scanner);
    return take(scanner, word);
}

/* The four digits after \u; 0 if they are none. */
static guint
take_code_unit(Scanner *scanner)
{
    guint unit = 0;

    for (int i = 0; i < 4; i++, scanner->at++) {
        if (!g_ascii_isxdigit(*scanner->at))
            return 0;
        unit = unit * 16 + (guint)g_ascii_xdigit_value(*scanner->at);
    }
    return unit;
}

static gboolean
is_high_surrogate(guint unit)
{
    return unit >= 0xd800 && unit < 0xdc00;
}

static gboolean
is_low_surrogate(guint unit)
{
    return unit >= 0xdc00 && unit < 0xe000;
}

static gboolean
take_escape(Scanner *scanner)
{
    guint unit;

    if (!take(scanner, "u"))
        return take_one_of(scanner, "\"\\/bfnrt");
    unit = take_code_unit(scanner);
    if (is_high_surrogate(unit))
        return take(scanner, "\\u") && is_low_surrogate(take_code_unit(scanner));
    return unit != 0 && !is_low_surrogate(unit);
}

static gboolean
scan_rest_of_string(Scanner *scanner)
{
    while (!take(scanner, "\"")) {
        if ((guchar)*scanner->at < ' ')
            return stop(scanner, "the string is not closed, or holds a control character");
        if (*scanner->at++ == '\\' && !take_escape(scanner))
            return stop(scanner, "the escape stands for no character of a text");
    }
    return TRUE;
}

static gboolean
scan_number(Scanner *scanner)
{
    const char *start = scanner->at;
    g_autofree char *number = NULL;

    take(scanner, "-");
    if (!take(scanner, "0") && !take_digits(scanner))
        return stop(scanner, "a value is expected");
    if (take(scanner, ".") && !take_digits(scanner))
        return stop(scanner, "a digit is expected");
    if (take_one_of(scanner, "eE")) {
        take_one_of(scanner, "+-");
        if (!take_digits(scanner))
            return stop(scanner, "a digit is expected");
    }
    number = g_strndup(start, (gsize)(scanner->at - start));
    if (strpbrk(number, ".eE") != NULL
            ? isfinite(g_ascii_strtod(number, NULL))
            : g_ascii_string_to_signed(number, 10, -G_MAXINT64, G_MAXINT64, NULL, NULL))
        return TRUE;
    return stop(scanner, "the number is too large");
}

static gboolean
scan_name(Scanner *scanner)
{
    scanner->n_members++;
    if (!take_after_space(scanner, "\""))
        return stop(scanner, "a name in double quotes is expected");
    return scan_rest_of_string(scanner) &&
           (take_after_space(scanner, ":") || stop(scanner, "a colon is expected"));
}

static gboolean
scan_items(Scanner *scanner, gboolean named, int depth)
{
    const char *end = named ? "}" : "]";

    if (depth > QC_JSON_MAX_DEPTH)
        return stop(scanner, "the values are nested too deeply");
    if (take_after_space(scanner, end))
        return TRUE;
    do {
        if ((named && !scan_name(scanner)) || !scan_value(scanner, depth))
            return FALSE;
    } while (take_after_space(scanner, ","));
    return take(scanner, end) || stop(scanner, "a comma or a closing bracket is expected");
}

static gboolean
scan_value(Scanner *scanner, int depth)
{
    if (take_after_space(scanner, "{"))
        return scan_items(scanner, TRUE, depth + 1);
    if (take(scanner, "["))
        return scan_items(scanner, FALSE, depth + 1);
    if (take(scanner, "\""))
        return scan_rest_of_string(scanner);
    return take(scanner, "true") || take(scanner, "false") || take(scanner, "null") ||
           scan_number(scanner);
}

static gboolean
scan_text(Scanner *scanner)
{
    if (!scan_value(scanner, 0))
        return FALSE;
    skip_space(scanner);
    return *scanner->at == '\0' || stop(scanner, "the line goes on after its value");
}

static void
count_members(guint *count, JsonObject *object, JsonParser *parser)
{
    *count += json_object_get_size(object);
}

JsonNode *
qc_json_parse_strictly(const char *text, gsize length, GError **error)
{
    g_autofree char *copy = g_strndup(text, length);
    g_autoptr(JsonParser) parser = json_parser_new();
    Scanner scanner = {.at = copy};
    guint n_distinct = 0;

    g_signal_connect_swapped(parser, "object-end", G_CALLBACK(count_members), &n_distinct);
    if (!g_utf8_validate_len(text, length, NULL))
        qc_fail(error, QC_ERROR_INPUT, "the line is not UTF-8 text; send one JSON object a line");
    else if (!scan_text(&scanner))
        qc_fail(error, QC_ERROR_INPUT, "byte %d: %s; send one JSON object a line",
                (int)(scanner.at - copy) + 1, scanner.problem);
    else if (!json_parser_load_from_data(parser, copy, (gssize)length, NULL) ||
             json_parser_get_root(parser) == NULL)
        qc_fail(error, QC_ERROR_INPUT, "the line cannot be read; send one JSON object a line");
    else if (n_distinct != scanner.n_members)
        qc_fail(error, QC_ERROR_INPUT, "a member is given twice; give each once");
    else
        return json_node_ref(json_parser_get_root(parser));
    return NULL;
}
