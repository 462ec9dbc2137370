/* What instruments send. */
#include "fixtures/instruments/remote/bm7a-reply.h"
#include "fixtures/instruments/remote/scpi-model.h"
#include "fixtures/instruments/remote/scpi-reply.h"
#include "tests/fuzz/target.h"

#define MAX_MESSAGE_BYTES 200

/* An instrument that talks nonsense is the station's fault, and never the module's. */
static gboolean
is_read(gboolean done, GError **error)
{
    if (done) {
        g_assert_no_error(*error);
        return TRUE;
    }
    if (*error == NULL)
        g_error("a reply is refused without a cause");
    if (!g_error_matches(*error, QC_ERROR, QC_ERROR_RANGE))
        g_assert_error(*error, QC_ERROR, QC_ERROR_STATION);
    g_assert_true(g_str_is_ascii((*error)->message));
    g_assert_cmpuint(strlen((*error)->message), <=, MAX_MESSAGE_BYTES);
    g_clear_error(error);
    return FALSE;
}

static GStrv
take_lines(const char *input, gsize size, gsize bytes_at_once)
{
    g_autoptr(GStrvBuilder) lines = g_strv_builder_new();
    g_autoptr(GString) received = g_string_new(NULL);

    for (gsize at = 0; at < size; at += bytes_at_once) {
        char *line;

        g_string_append_len(received, input + at, (gssize)MIN(bytes_at_once, size - at));
        while ((line = qc_reply_take_line(received)) != NULL) {
            g_strv_builder_add(lines, line);
            g_free(line);
        }
    }
    return g_strv_builder_end(lines);
}

static gboolean
check_line(const char *line, int channel)
{
    g_autofree char *model = qc_scpi_parse_identity(line);
    g_autoptr(GError) error = NULL;
    gboolean limiting, is_number;
    double value = NAN, milli = NAN;
    char *end;
    int code;

    for (const char *c = line; *c != '\0'; c++)
        g_assert_true(g_ascii_isprint(*c));
    is_number = is_read(qc_reply_parse_number(line, 0, &value, &error), &error);
    if (is_number) {
        g_assert_cmpfloat(value, ==, g_ascii_strtod(line, &end));
        g_assert_cmpstr(end, ==, "");
        g_assert_cmpfloat(fabs(value), <, 9.9e37);
        g_assert_true(qc_reply_parse_number(line, 3, &milli, NULL) && isfinite(milli));
        g_assert_null(model);
    }
    if (is_read(qc_scpi_parse_error(line, &code, &error), &error)) {
        g_assert_cmpint(code, ==, g_ascii_strtoll(line, NULL, 10));
        g_assert_null(model);
    }
    for (QcScpiStatusFormat format = 0; qc_scpi_status_format_names[format] != NULL; format++)
        is_read(qc_scpi_parse_limiting(line, format, channel, &limiting, &error), &error);
    is_read(qc_bm7a_check_line(line, &error), &error);
    return is_number;
}

static void
check_bm7a(const char *const *lines)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *identity = qc_bm7a_parse_identity(lines, &error);
    double luminance = NAN;
    QcColour colour;

    is_read(identity != NULL, &error);
    if (is_read(qc_bm7a_parse_luminance(lines, &luminance, &error), &error)) {
        g_assert_true(identity != NULL && isfinite(luminance) && luminance >= 0);
        g_assert_cmpstr(lines[0], ==, "D0");
    }
    if (is_read(qc_bm7a_parse_colour(lines, &colour, &error), &error)) {
        g_assert_cmpfloat(colour.luminance_cd_m2, ==, luminance);
        g_assert_true(colour.x >= 0 && colour.x <= 1 && colour.y >= 0 && colour.y <= 1);
    }
}

static gboolean
check_replies(const char *input, gsize size)
{
    g_auto(GStrv) lines = take_lines(input, size, size);
    g_auto(GStrv) trickled = take_lines(input, size, 1 + size % 3);
    gboolean has_reading = FALSE;

    g_assert_cmpstrv(trickled, lines);
    for (int i = 0; lines[i] != NULL; i++)
        has_reading |= check_line(lines[i], 1 + i % QC_SCPI_MAX_CHANNELS);
    check_bm7a((const char *const *)lines);
    return has_reading;
}

static void
add_replies(GPtrArray *seeds)
{
    static const char bm7a[] =
        "D0\r\nTF\r\nMA\r\nX3\r\nY3\r\nZ3\r\nUC\r\nF4\r\nK0\r\nFG0\r\nGK0\r\n"
        "1.000E+02\r\n9.375E+01\r\n1.000E+02\r\n1.188E+02\r\n0.3000\r\n0.3200\r\n"
        "0.1923\r\n0.4615\r\n7400\r\n0.0050\r\n";

    seeds_add_texts(
        seeds,
        (const char *[]){"+1.50000000E-03\r\n9.9E37\n-.5\n", "CV\nCC\n0x31\n+1\n6\n",
                         "Maker,DP832,1234,00.01\n-222,\"Data out of range\"\n+0,\"No error\"\n",
                         bm7a, NULL});
}

const Target reply_target = {
    "reply",
    check_replies,
    add_replies,
    "\\n \\r \\t \\040 , + - . E e 9.91E37 E-999 0x UR NO E004 D1 D2 F1 ***** NAN INF",
    "fixtures/instruments/remote/.*reply",
    600,
};
