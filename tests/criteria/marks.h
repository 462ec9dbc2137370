/* A unit's findings in one line: "2*spot 0.15; line B 3x0.05 @4,2; chip-edge 1x0.2 depth=0.3".
 * A mark lies in zone A and 20 mm from the one before it, unless it says otherwise. "?" leaves the
 * zone out and "@?" the position; "harmful" is the inspector's word on it. */
#pragma once

#include "criteria/defects/grade.h"

#include <stdlib.h>
#include <string.h>

#define PYC2002 "PYC2002D2W-SYL"
#define C162 "C162EXBSYLY6WT"
#define PC2004 "PC2004LRU-AWT-H-Q"
#define PG9732 "PG9732LRS"
#define TFT "PT0322432T-A601"

static inline QcPart *
load_part(const char *number)
{
    g_autoptr(GError) error = NULL;
    QcPart *part = qc_part_load(number, &error);

    g_assert_no_error(error);
    return part;
}

static inline double
parse_number(const char *text)
{
    return *text == '?' ? NAN : g_ascii_strtod(text, NULL);
}

/* One number stands for both. */
static inline void
parse_pair(const char *text, char separator, double *first, double *second)
{
    const char *middle = strchr(text, separator);

    *first = parse_number(text);
    *second = middle ? parse_number(middle + 1) : *first;
}

static inline void
apply_word(QcFinding *finding, const char *word)
{
    g_auto(GStrv) sides = g_strsplit(word, "=", 2);

    if (sides[1] != NULL)
        qc_finding_set(finding, sides[0], parse_number(sides[1]));
    else if (g_str_equal(word, "harmful"))
        finding->harms_use = TRUE;
    else if (*word == '@')
        parse_pair(word + 1, ',', &finding->x_mm, &finding->y_mm);
    else if (g_ascii_isdigit(*word))
        parse_pair(word, 'x', &finding->length_mm, &finding->width_mm);
    else if (strlen(word) == 1)
        finding->zone = *word == '?' ? 0 : *word;
    else
        g_error("unknown word '%s' in a test's marks", word);
}

static inline GPtrArray *
parse_marks(const char *text)
{
    g_auto(GStrv) marks = g_strsplit(text, "; ", -1);
    GPtrArray *findings = qc_findings_new();

    for (char **mark = marks; *mark != NULL; mark++) {
        const char *star = strchr(*mark, '*');
        g_auto(GStrv) words = g_strsplit(star ? star + 1 : *mark, " ", -1);

        for (long n = star ? strtol(*mark, NULL, 10) : 1; n > 0; n--) {
            QcFinding *finding = qc_finding_new(words[0]);

            finding->zone = 'A';
            finding->x_mm = 20.0 * findings->len;
            finding->y_mm = 0;
            for (char **word = words + 1; *word != NULL; word++)
                apply_word(finding, *word);
            g_ptr_array_add(findings, finding);
        }
    }
    return findings;
}

static inline QcGrade *
grade_marks(const QcPart *part, const char *text)
{
    g_autoptr(GPtrArray) findings = parse_marks(text);
    g_autoptr(GError) error = NULL;

    for (guint i = 0; i < findings->len; i++) {
        qc_finding_check(findings->pdata[i], part, &error);
        g_assert_no_error(error);
    }
    return qc_grade_findings(part, findings);
}

/* Holds the marks to the same class with each of them first, and read from either end. */
static inline void
assert_class(const QcPart *part, const char *text, const char *expected)
{
    g_autoptr(GPtrArray) findings = parse_marks(text);

    qc_grade_free(grade_marks(part, text));
    for (guint turn = 0; turn < MAX(2 * findings->len, 1); turn++) {
        g_autoptr(GPtrArray) turned = g_ptr_array_new();
        g_autoptr(QcGrade) grade = NULL;
        const char *found;

        for (guint i = 0; i < findings->len; i++)
            g_ptr_array_insert(turned, turn < findings->len ? -1 : 0,
                               findings->pdata[(turn + i) % findings->len]);
        grade = qc_grade_findings(part, turned);
        found = grade->incomplete ? "incomplete" : qc_class_names[grade->defect_class];
        if (!g_str_equal(found, expected)) {
            g_test_message("%s, order %u: '%s' is %s, not %s", part->number, turn, text, found,
                           expected);
            g_test_fail();
            return;
        }
    }
}
