/* From an inspector's answers to the verdict of a check by eye, during a run or after it. */
#pragma once

#include "station/client.h"

#define QC_NOT_ANSWERED "nobody has looked yet"

/* Refuses, as bad input, findings that @part's rules cannot take and photos that cannot be kept. */
gboolean qc_judge_check_findings(const QcPart *part, const GPtrArray *findings, GError **error);

/* Gives @step its graded findings, verdict, class and detail. Its marks are graded together with
 * those in the other steps of @run. Without a yes or a no, or while a figure is missing, it is
 * pending. */
gboolean qc_judge_appearance(QcStep *step, const QcRun *run, const QcPart *part,
                             const QcAnswer *answer, GError **error);

/* Shows a page, if there is a glass to show it on, and asks about it. */
typedef gboolean (*QcPageAsker)(QcQuestion *question, QcAnswer *answer, gpointer data,
                                GError **error);

typedef struct {
    QcStep *step;
    const QcRun *run;
    const QcPart *part;
    GPtrArray *marks;     /* QcFinding: those that the answers so far have given */
    gboolean can_go_back; /* from the first page to the check before */
    gboolean went_back;
} QcPatternCheck;

/* Judges the step likewise by one answer for all its pages. A no without marks, or with a class,
 * means a wrong pattern, which is major. */
gboolean qc_judge_pattern(QcPatternCheck *check, const QcAnswer *answer, GError **error);
/* The same by asking about each page. After an error the step is pending, and keeps its marks. */
gboolean qc_judge_pages(QcPatternCheck *check, QcPageAsker ask, gpointer data, GError **error);
gboolean qc_answer_says_wrong_pattern(const QcAnswer *answer);

/* Without its part and step. */
QcQuestion qc_question_on_appearance(const QcRun *run, const QcStep *step);
