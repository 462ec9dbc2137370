#include "reports/data/spelling.h"

#include <time.h>

QcNumberText
qc_spell_number(double value)
{
    static const char *const formats[] = {"%.15g", "%.16g", "%.17g"};
    QcNumberText number = {""};

    for (size_t i = 0; isfinite(value) && i < G_N_ELEMENTS(formats); i++) {
        /* Adding zero turns -0 into 0. */
        g_ascii_formatd(number.text, sizeof number.text, formats[i], value + 0.0);
        if (g_ascii_strtod(number.text, NULL) == value)
            break;
    }
    return number;
}

QcTimeText
qc_spell_time(gint64 microseconds)
{
    time_t seconds = microseconds / G_USEC_PER_SEC;
    QcTimeText time = {""};
    struct tm utc;

    if (microseconds > 0 && gmtime_r(&seconds, &utc) != NULL) {
        size_t length = strftime(time.text, sizeof time.text, "%Y-%m-%dT%H:%M:%S", &utc);

        g_snprintf(time.text + length, sizeof time.text - length, ".%06dZ",
                   (int)(microseconds % G_USEC_PER_SEC));
    }
    return time;
}
