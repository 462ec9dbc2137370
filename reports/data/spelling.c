#include "reports/data/spelling.h"

#include <time.h>

/* A reading is a whole number of billionths, which is spelled many times faster than by printf. */
#define DECIMALS 9
#define BILLION 1000000000
#define MAX_FAST_MAGNITUDE 1e6

/* With zeros in front, up to @min_digits. Returns the end. */
static char *
write_digits(char *start, guint64 value, int min_digits)
{
    int n_digits = 1;

    for (guint64 rest = value; rest >= 10; rest /= 10)
        n_digits++;
    n_digits = MAX(n_digits, min_digits);
    for (int i = n_digits - 1; i >= 0; i--, value /= 10)
        start[i] = (char)('0' + value % 10);
    return start + n_digits;
}

QcNumberText
qc_spell_int(gint64 value)
{
    QcNumberText number = {"-"};

    write_digits(number.text + (value < 0), value < 0 ? -(guint64)value : (guint64)value, 1);
    return number;
}

static QcNumberText
spell_billionths(gboolean negative, guint64 billionths)
{
    QcNumberText number = {"-"};
    char *end = write_digits(number.text + (negative ? 1 : 0), billionths / BILLION, 1);

    if (billionths % BILLION != 0) {
        *end++ = '.';
        for (end = write_digits(end, billionths % BILLION, DECIMALS); end[-1] == '0'; end--)
            end[-1] = '\0';
    }
    return number;
}

QcNumberText
qc_spell_number(double value)
{
    static const char *const formats[] = {"%.15g", "%.16g", "%.17g"};
    double billionths = round(fabs(value) * BILLION);
    QcNumberText number = {""};

    /* The division rounds just as a reader of the decimal does. */
    if (fabs(value) < MAX_FAST_MAGNITUDE && billionths / BILLION == fabs(value))
        return spell_billionths(value < 0, (guint64)billionths);
    for (size_t i = 0; isfinite(value) && i < G_N_ELEMENTS(formats); i++) {
        g_ascii_formatd(number.text, sizeof number.text, formats[i], value);
        if (g_ascii_strtod(number.text, NULL) == value)
            break;
    }
    return number;
}

static char *
write_field(char *start, int value, int n_digits, char separator)
{
    char *end = write_digits(start, value, n_digits);

    *end = separator;
    return end + 1;
}

QcTimeText
qc_spell_time(gint64 microseconds)
{
    time_t seconds = microseconds / G_USEC_PER_SEC;
    QcTimeText time = {""};
    char *end = time.text;
    struct tm utc;

    if (microseconds <= 0 || gmtime_r(&seconds, &utc) == NULL)
        return time;
    end = write_field(end, utc.tm_year + 1900, 4, '-');
    end = write_field(end, utc.tm_mon + 1, 2, '-');
    end = write_field(end, utc.tm_mday, 2, 'T');
    end = write_field(end, utc.tm_hour, 2, ':');
    end = write_field(end, utc.tm_min, 2, ':');
    end = write_field(end, utc.tm_sec, 2, '.');
    write_field(end, (int)(microseconds % G_USEC_PER_SEC), 6, 'Z');
    return time;
}
