#include "station/line/log.h"

#include <limits.h>
#include <poll.h>
#include <unistd.h>

#define CLIENT_LINES_A_MINUTE 60
/* A pipe that is ready takes PIPE_BUF bytes without blocking, and a character has up to four. */
#define MAX_CHARACTERS (PIPE_BUF / 4 - 32)

static guint n_dropped;

static void write_line(const char *format, va_list arguments) G_GNUC_PRINTF(1, 0);

static void
write_line(const char *format, va_list arguments)
{
    g_autofree char *raw = g_strdup_vprintf(format, arguments);
    g_autofree char *text = g_utf8_make_valid(raw, -1);
    g_autoptr(GString) line = g_string_new(NULL);
    struct pollfd log = {.fd = STDERR_FILENO, .events = POLLOUT};

    if (g_utf8_strlen(text, -1) > MAX_CHARACTERS)
        *g_utf8_offset_to_pointer(text, MAX_CHARACTERS) = '\0';
    for (char *c = text; *c != '\0'; c++)
        *c = g_ascii_iscntrl(*c) ? ' ' : *c;
    if (n_dropped > 0)
        g_string_append_printf(line, "lcdqc: %u lines were left out of the log\n", n_dropped);
    g_string_append_printf(line, "lcdqc: %s\n", text);

    if (poll(&log, 1, 0) == 1 && write(log.fd, line->str, line->len) > 0)
        n_dropped = 0;
    else
        n_dropped++;
}

void
qc_line_log(const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    write_line(format, arguments);
    va_end(arguments);
}

void
qc_line_log_client(const char *format, ...)
{
    static gint64 minute_ends_us;
    static guint n_lines;
    gint64 now_us = g_get_monotonic_time();
    va_list arguments;

    if (now_us >= minute_ends_us) {
        minute_ends_us = now_us + G_TIME_SPAN_MINUTE;
        n_lines = 0;
    }
    if (++n_lines > CLIENT_LINES_A_MINUTE) {
        n_dropped++;
        return;
    }
    va_start(arguments, format);
    write_line(format, arguments);
    va_end(arguments);
}
