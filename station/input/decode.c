#include "station/input/decode.h"

#include <string.h>

#define WESTERN "WINDOWS-1252"
#define WESTERN_SIGNS "\u00a0°±×²³§®©™€£½¼¾·–—‘’‚“”„…«»´"

static const struct {
    const char *bytes;
    gsize length;
    const char *encoding;
} marks[] = {
    {"\xef\xbb\xbf", 3, "UTF-8"}, {"\xff\xfe\0\0", 4, "UTF-32LE"}, {"\0\0\xfe\xff", 4, "UTF-32BE"},
    {"\xff\xfe", 2, "UTF-16LE"},  {"\xfe\xff", 2, "UTF-16BE"},
};

/* Every ASCII character of UTF-16 has a zero byte, always on the same side. */
static const char *
guess_encoding(const char *data, gsize size)
{
    gsize zeros[2] = {0};

    for (gsize i = 0; i < size; i++)
        zeros[i % 2] += data[i] == '\0';
    if (zeros[0] + zeros[1] > size / 8)
        return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
    return g_utf8_validate_len(data, size, NULL) ? "UTF-8" : WESTERN;
}

/* Western text has its accents singly, or in pairs inside a word. Chinese or Cyrillic text that is
 * read as Western has them in runs, mixed with rare signs. Returns where that starts, or NULL. */
static const char *
find_foreign_run(const char *text)
{
    for (const char *c = text; *c != '\0';) {
        const char *start = c;
        int letters = 0, signs = 0, others = 0;
        gboolean in_word;

        for (; (guchar)*c >= 0x80; c = g_utf8_next_char(c)) {
            gunichar character = g_utf8_get_char(c);

            if (g_unichar_isalpha(character))
                letters++;
            else if (g_utf8_strchr(WESTERN_SIGNS, -1, character) != NULL)
                signs++;
            else
                others++;
        }
        in_word = g_ascii_isalpha(*c) || (start > text && g_ascii_isalpha(start[-1]));
        if (others > 0 || (letters > 0 && letters + signs > (in_word ? 2 : 1)))
            return start;
        c += c == start;
    }
    return NULL;
}

static int
count_lines(const char *text, const char *end)
{
    int line = 1;

    for (; text < end; text++)
        line += *text == '\n';
    return line;
}

static char *
refuse_code_page(int line, GError **error)
{
    qc_fail(error, QC_ERROR_INPUT,
            "line %d is neither UTF-8 nor Western text; name its code page, as in --encoding big5, "
            "gbk or windows-1252",
            line);
    return NULL;
}

char *
qc_decode_text(GBytes *bytes, const char *encoding, GError **error)
{
    gsize size, taken = 0, written = 0;
    const char *data = g_bytes_get_data(bytes, &size);
    g_autoptr(GError) failure = NULL;
    g_autofree char *text = NULL;
    gboolean guessed;

    if (size == 0)
        return g_strdup("");
    for (gsize i = 0; i < G_N_ELEMENTS(marks); i++) {
        if (size >= marks[i].length && memcmp(data, marks[i].bytes, marks[i].length) == 0) {
            encoding = marks[i].encoding;
            data += marks[i].length;
            size -= marks[i].length;
            break;
        }
    }
    guessed = encoding == NULL;
    if (guessed)
        encoding = guess_encoding(data, size);
    text = g_convert(data, (gssize)size, "UTF-8", encoding, &taken, &written, &failure);

    if (g_error_matches(failure, G_CONVERT_ERROR, G_CONVERT_ERROR_NO_CONVERSION)) {
        qc_fail(error, QC_ERROR_INPUT, "the encoding \"%s\" is unknown; try big5, gbk or utf-8",
                encoding);
        return NULL;
    }
    if (memchr(data, '\0', size) != NULL && (text == NULL || strlen(text) != written)) {
        qc_fail(error, QC_ERROR_INPUT, "this is not a text file; save the sheet as CSV");
        return NULL;
    }
    if (text == NULL || taken != size || !g_utf8_validate_len(text, written, NULL)) {
        if (guessed)
            return refuse_code_page(count_lines(data, data + taken), error);
        qc_fail(error, QC_ERROR_INPUT, "line %d is not valid %s", count_lines(data, data + taken),
                encoding);
        return NULL;
    }
    if (guessed && g_str_equal(encoding, WESTERN) && find_foreign_run(text) != NULL)
        return refuse_code_page(count_lines(text, find_foreign_run(text)), error);
    return g_steal_pointer(&text);
}
