/* Limits on a number, and the one spelling of numbers, which no locale changes. */
#pragma once

#include <glib.h>
#include <math.h>

/* An end that is NAN is open. A value equal to an end is inside, unless that end is exclusive. */
typedef struct {
    double min;
    double max;
    gboolean min_exclusive;
    gboolean max_exclusive;
} QcRange;

#define QC_RANGE_OPEN ((QcRange){.min = NAN, .max = NAN})

/* A value that is not finite is inside no range. */
gboolean qc_range_contains(const QcRange *range, double value);
gboolean qc_range_is_open(const QcRange *range);

/* "4 to 4.4 V", "at most 1.5 mA", "over 0 mm", "no limit". The caller frees it. */
char *qc_range_describe(const QcRange *range, const char *unit);

/* Returned by value, so that QC_NUMBER() can stand among the arguments of a printf. */
typedef struct {
    char text[G_ASCII_DTOSTR_BUF_SIZE];
} QcNumberText;

/* Nine significant digits at most, with a point as the decimal mark. */
QcNumberText qc_number_format(double value);
#define QC_NUMBER(value) (qc_number_format(value).text)

/* Six significant digits, more than any meter here can vouch for. Readings are rounded so before
 * they are judged: 0.0015 A scaled to mA is then exactly the limit 1.5, and the value shown is the
 * value judged. */
double qc_number_round(double value);
